import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { expectClose, forAll, point, polygon } from '../../../test/numbers.js';
import { moveEdit } from '../../model/edits.js';
import { figureOf } from '../../standalone.js';

const itemOf = (tag, attributes) => figureOf(tag, attributes);
const RANKS = ['C0', 'G1', 'C1', 'C2'];
const jointsOf = (attributes) => itemOf('piecewise-bezier', attributes).shape.joints;

/** The Bézier points of a B-spline, whose joints are C^(degree − 1). */
function smoothChain(points, degree, closed) {
  const { pieces } = itemOf('deboor-spline', { points, degree, closed }).shape.curve;
  return [...pieces.flatMap((piece) => piece.slice(0, -1)), ...(closed ? [] : [pieces.at(-1).at(-1)])];
}

describe('piecewise-bezier', () => {
  it('names the best continuity at a joint, at any scale', () => {
    const cases = {
      C0: [
        [4, 3],
        [5, 0],
      ],
      G1: [
        [5, 2],
        [6, 0],
      ],
      C1: [
        [4, 2],
        [6, 0],
      ],
      C2: [
        [4, 2],
        [5, 1],
      ],
    };
    for (const [expected, next] of Object.entries(cases)) {
      for (const scale of [1, 1e-9, 1e9]) {
        const points = [[0, 0], [1, 1], [2, 2], [3, 2], ...next, [7, 1]].map(([x, y]) => [
          x * scale,
          y * scale,
        ]);
        expect(jointsOf({ points })).to.deep.equal([expected]);
      }
    }
  });

  it('calls a reversal no better than C0, and looks past a repeated point for G1', () => {
    expect(jointsOf({ points: '0,0 1,0 0,0', degree: 1 })).to.deep.equal(['C0']);
    expect(jointsOf({ points: '0,1 1,0 2,0 2,0 3,0 4,0 5,1' })).to.deep.equal(['G1']);
  });

  it('lists the closing joint last', () => {
    expect(jointsOf({ points: '0,0 1,0 2,0 1,1', degree: 1, closed: true })).to.deep.equal([
      'C2',
      'C0',
      'C0',
      'C0',
    ]);
  });

  it("leaves the author's points alone", () => {
    const points = [
      [0, 0],
      [1, 1],
      [2, 2],
      [3, 2],
      [4, 3],
      [5, 0],
      [7, 1],
    ];
    expect(itemOf('piecewise-bezier', { points, continuity: 'C2' }).points).to.deep.equal(points);
  });

  for (const [continuity, degree] of [
    ['G1', 2],
    ['C1', 2],
    ['G1', 3],
    ['C1', 3],
    ['C2', 3],
    ['C1', 4],
    ['C2', 4],
    ['C2', 5],
  ]) {
    it(`keeps ${continuity} at degree ${degree} when any point is moved`, () => {
      forAll(polygon(8), fc.boolean(), fc.nat(), point, (net, closed, pick, [x, y]) => {
        const points = smoothChain(
          net.map(([a, b], i) => [a + i / 7, b + i ** 2 / 13]),
          degree,
          closed,
        );
        const [index, to] = [pick % points.length, [x + 0.003, y + 0.007]];
        const { change } = moveEdit(
          itemOf('piecewise-bezier', { points, degree, closed, continuity }),
          index,
          to,
        );
        expect(change.points[index]).to.deep.equal(to);
        for (const joint of jointsOf({ ...change, degree, closed }))
          expect(RANKS.indexOf(joint)).to.be.at.least(RANKS.indexOf(continuity));
      });
    });
  }

  it('moves a C² joint by one cubic B-spline basis function', () => {
    const points = Array.from({ length: 31 }, (_, i) => [i, 0]);
    const { change } = moveEdit(itemOf('piecewise-bezier', { points, continuity: 'C2' }), 15, [15, 4]);
    expectClose(
      change.points.map(([, y]) => y),
      [...Array(12).fill(0), 1, 2, 4, 4, 4, 2, 1, ...Array(12).fill(0)],
    );
  });

  it('never moves a locked point to keep a joint smooth', () => {
    const attributes = { points: '0,0 1,1 2,2 3,2 4,2 6,0 7,1', continuity: 'C1' };
    const { change } = moveEdit(itemOf('piecewise-bezier', { ...attributes, locked: '4' }), 2, [2, 4]);
    expectClose(change.points.slice(2, 5), [
      [2, 4],
      [3, 3],
      [4, 2],
    ]);
    expect(moveEdit(itemOf('piecewise-bezier', { ...attributes, locked: '3 4' }), 2, [2, 4])).to.equal(
      undefined,
    );
  });
});
