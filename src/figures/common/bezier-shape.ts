// One Bézier curve: what `bezier-curve`, `decasteljau-steps` and `bezier-subdivision` have in common.
import { checkCount } from '../../attributes/lists.js';
import { bernstein } from '../../geometry/bezier.js';
import { construct } from '../../geometry/construction.js';
import { locate, makeCurve } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { lift, weigh } from '../../geometry/rational.js';
import type { Polygon } from '../../geometry/vector.js';
import { MAX_BEZIER_DEGREE } from '../../limits.js';
import * as errors from '../../messages/errors.js';
import { message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import { InputError } from '../../notation/input-error.js';
import type { BezierShape, CurveShape } from '../../shapes/shape.js';
import { checkDenominator } from './weights.js';

export const SAMPLE_CUBIC = [
  [0, 0],
  [1, 3],
  [4.5, 3.25],
  [5.75, 0.25],
];

export function checkDegree({ length }: Polygon): void {
  if (length > MAX_BEZIER_DEGREE + 1)
    throw new InputError(errors.degreeTooHigh(length, MAX_BEZIER_DEGREE), 'points');
}

/** De Casteljau's construction on the piece that holds `t`. */
export const deCasteljauOn = (curve: Curve) => (t: number) => {
  const [piece, u] = locate(curve.breaks, t);
  return construct((curve.lifted ?? curve.pieces)[piece], curve.lifted && curve.pieces[piece], () => u);
};

export function bezierShape(points: Polygon, weights?: number[]): BezierShape {
  checkDegree(points);
  checkCount(weights, 'weights', points.length);
  const curve = makeCurve([lift(points, weights)], [0, 1], !!weights);
  checkDenominator(curve);
  if (weights?.includes(0)) curve.pieces = [points];
  return {
    type: 'curve',
    family: 'bezier',
    points,
    weights,
    closed: false,
    curve,
    basisAt: (t) => weigh(bernstein(points.length - 1, t), weights),
    influences: () => true,
    constructionAt: deCasteljauOn(curve),
    conversionOf: () => points.map((_, i) => new Map([[i, 1]])),
  };
}

export const bezierTitle = ({ points, weights }: CurveShape): Message =>
  message('bezierTitle', points.length - 1, !!weights);
