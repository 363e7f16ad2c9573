// The quick ways for high degrees and many samples, against the plain ones and closed forms.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { expectClose, forAll, parameter, polygon } from '../../test/numbers.js';
import { MAX_SOLVED_SAMPLES } from '../limits.js';
import { evenParameters } from '../model/sampling.js';
import { bezierPoint, quickBezierPoint } from './bezier.js';
import { makeCurve, pointAt } from './curve.js';
import { evaluatorOf } from './evaluation.js';
import { lagrangeBasis, lagrangeDerivatives } from './interpolation.js';
import { lift, project } from './rational.js';
import { combine, times } from './vector.js';

describe('at a high degree', () => {
  it('a point is the apex of the triangle, even beside a huge weight', () => {
    forAll(polygon(9, 40), parameter, (points, t) => {
      expectClose(quickBezierPoint(points, t), bezierPoint(points, t));
      const lifted = lift(
        points,
        points.map((_, i) => (i ? 1 : 1e12)),
      );
      expectClose(project(quickBezierPoint(lifted, t, true)), project(bezierPoint(lifted, t)));
    });
  });

  it('the polynomial through points of (t, t³) is that curve, with its derivatives', () => {
    const nodes = times(12, (i) => (i / 11) ** 1.2);
    const points = nodes.map((t) => [t, t ** 3]);
    forAll(parameter, (t) => {
      expectClose(combine(lagrangeBasis(nodes, t), points), [t, t ** 3]);
      expectClose(lagrangeDerivatives(points, nodes, t, 2), [[t, t ** 3], [1, 3 * t * t], [0, 6 * t]], 1e-7); // prettier-ignore
    });
  });

  it('every method gives the curve for the most samples', () => {
    const line = times(21, (i) => [i, 2 * i]);
    for (const method of ['bernstein', 'decasteljau', 'horner', 'matrix'])
      expectClose(evaluatorOf(method, line, 100_000)(0.3), [6, 12]);
  });

  it('only some of many samples by length are solved for, also where the curve starts with a line', () => {
    const curve = makeCurve([[[-1, 0], [0, 0]], times(10, (i) => [i + i * i, 0])], [0, 0.5, 1]); // prettier-ignore
    const [before, between, after] = evenParameters(curve, 2 * MAX_SOLVED_SAMPLES + 1, 'length').slice(100);
    expect(between).to.be.closeTo((before + after) / 2, 1e-12);
  });

  it('many samples by length are evenly spaced', () => {
    const curve = makeCurve([times(10, (i) => [i + i * i, 0])], [0, 1]);
    const places = evenParameters(curve, 9001, 'length').map((t) => pointAt(curve, t)[0]);
    expect(Math.max(...places.map((x, i) => Math.abs(x - i / 100)))).to.be.below(1e-5 * 90);
  });
});
