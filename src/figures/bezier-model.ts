import { bernstein, elevate } from '../geometry/bezier.js';
import { construct } from '../geometry/construction.js';
import { locate, makeCurve } from '../geometry/curve.js';
import type { Curve } from '../geometry/curve.js';
import { lift, unlift } from '../geometry/rational.js';
import { scale, sum } from '../geometry/vector.js';
import type { Polygon } from '../geometry/vector.js';
import { MAX_BEZIER_DEGREE } from '../limits.js';
import { InputError } from '../notation/input-error.js';
import * as say from '../strings.js';
import type { Model } from './figure.js';
import { checkCount } from './lists.js';

export const SAMPLE_CUBIC = [
  [0, 0],
  [1, 3],
  [4.5, 3.25],
  [5.75, 0.25],
];

export function checkDegree({ length }: Polygon): void {
  if (length > MAX_BEZIER_DEGREE + 1)
    throw new InputError(say.degreeTooHigh(length, MAX_BEZIER_DEGREE), 'points');
}

/** The rational basis that `weights` make of a polynomial one. */
export function weigh(basis: number[], weights?: number[]): number[] {
  if (!weights) return basis;
  const weighted = basis.map((value, i) => value * weights[i]);
  return scale(weighted, 1 / sum(weighted));
}

/** De Casteljau's construction on the piece that holds `t`. */
export const deCasteljauOn = (curve: Curve) => (t: number) => {
  const [piece, u] = locate(curve.breaks, t);
  return construct((curve.lifted ?? curve.pieces)[piece], !!curve.lifted, () => u);
};

/** One Bézier curve: what `bezier-curve`, `decasteljau-steps` and `bezier-subdivision` have in common. */
export function bezierModel(points: Polygon, weights?: number[]): Model & { curve: Curve } {
  checkDegree(points);
  checkCount(weights, 'weights', points.length);
  const degree = points.length - 1;
  const curve = makeCurve([lift(points, weights)], [0, 1], !!weights);
  return {
    title: say.bezierTitle(degree, weights),
    points,
    weights,
    curve,
    basisAt: (t) => weigh(bernstein(degree, t), weights),
    constructionAt: deCasteljauOn(curve),
  };
}

export const degreeElevation = (points: Polygon, weights?: number[]): Model['refinement'] => ({
  name: say.ELEVATE_DEGREE,
  possible: () => points.length <= MAX_BEZIER_DEGREE,
  at: () => ({ index: 1, patch: unlift(elevate(lift(points, weights)), weights) }),
});
