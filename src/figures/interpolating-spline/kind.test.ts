import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { expectClose, forAll, polygon } from '../../../test/numbers.js';
import { derivativeAt, pointAt } from '../../geometry/curve.js';
import { figureOf } from '../../standalone.js';

const shapeOf = (attributes) => figureOf('interpolating-spline', attributes).shape;
const SPACINGS = ['uniform', 'chord', 'centripetal'];

describe('interpolating-spline', () => {
  it('has a constant second derivative on parabolic end pieces', () => {
    forAll(polygon(3, 8), fc.constantFrom(...SPACINGS), (points, spacing) => {
      const { pieces } = shapeOf({ points, spacing, ends: 'parabolic' }).curve;
      for (const [a, b, c, d] of [pieces[0], pieces.at(-1)]) {
        expectClose(
          [0, 1].map((k) => d[k] - 3 * c[k] + 3 * b[k] - a[k]),
          [0, 0],
          1e-7,
        );
      }
    });
  });

  it('gives a closed Catmull-Rom curve half the chord between neighbours as each tangent', () => {
    forAll(polygon(3, 8), (points) => {
      const count = points.length;
      shapeOf({ points, method: 'catmull-rom', closed: true }).curve.pieces.forEach(([start, next], i) => {
        const [before, after] = [points[(i + count - 1) % count], points[(i + 1) % count]];
        expectClose(
          [0, 1].map((k) => 3 * (next[k] - start[k])),
          [0, 1].map((k) => (after[k] - before[k]) / 2),
        );
      });
    });
  });

  it('joins two points by a line, at even speed', () => {
    for (const method of ['cubic', 'catmull-rom', 'lagrange']) {
      for (const ends of ['natural', 'not-a-knot', 'parabolic']) {
        expectClose(pointAt(shapeOf({ points: '0,0 4,8', method, ends }).curve, 0.25), [1, 2]);
      }
    }
  });

  it('gives three points their parabola, where the ends allow one', () => {
    for (const attributes of [{ ends: 'not-a-knot' }, { ends: 'parabolic' }, { method: 'lagrange' }]) {
      expectClose(pointAt(shapeOf({ points: '0,0 1,1 2,4', ...attributes }).curve, 0.75), [1.5, 2.25]);
    }
  });

  it('keeps a given derivative at one end, and `ends` at the other', () => {
    const { curve } = shapeOf({ points: '0,0 1,1', 'start-derivative': '3,0' });
    expectClose(
      [derivativeAt(curve, 0, 1), derivativeAt(curve, 1, 2)],
      [
        [3, 0],
        [0, 0],
      ],
    );
  });

  it('passes through repeated points', () => {
    for (const method of ['cubic', 'catmull-rom', 'lagrange']) {
      for (const spacing of ['chord', 'centripetal']) {
        for (const closed of [false, true]) {
          const repeated = shapeOf({ points: '0,0 0,0 1,2 1,2 3,1 0,0', method, spacing, closed });
          const plain = shapeOf({
            points: closed ? '0,0 1,2 3,1' : '0,0 1,2 3,1 0,0',
            method,
            spacing,
            closed,
          });
          expectClose(repeated.curve.pieces, plain.curve.pieces);
          expectClose(
            repeated.basisAt(0.9).reduce((a, b) => a + b),
            1,
          );
        }
      }
    }
  });

  it('still meets its points as a polynomial of degree 100', () => {
    const points = Array.from({ length: 101 }, (_, i) => [i, i % 3]);
    const { curve } = shapeOf({ points, method: 'lagrange' });
    points.forEach((point, i) => expectClose(pointAt(curve, i / 100), point));
  });

  it('has the derivative of that polynomial at degree 60', () => {
    const { curve } = shapeOf({
      points: Array.from({ length: 61 }, (_, i) => [i / 60, (i / 60) ** 3]),
      method: 'lagrange',
    });
    expectClose(
      [1, 2, 3].map((order) => derivativeAt(curve, 0.5, order)),
      [
        [1, 0.75],
        [0, 3],
        [0, 6],
      ],
      1e-7,
    );
  });

  it('solves 10,000 points on a parabola exactly', () => {
    const { curve } = shapeOf({
      points: Array.from({ length: 10_000 }, (_, i) => [i, (i / 100) ** 2]),
      ends: 'not-a-knot',
    });
    const [x, y] = pointAt(curve, 0.12345);
    expect(y).to.be.closeTo((x / 100) ** 2, 1e-8);
  });
});
