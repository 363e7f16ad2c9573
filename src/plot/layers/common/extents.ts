// What several layers need to have in view.
import { boxOf } from '../../../geometry/box.js';
import { samplesOf } from '../../../geometry/search.js';
import { clamp, distance } from '../../../geometry/vector.js';
import type { Polygon } from '../../../geometry/vector.js';
import type { Extent } from '../../../scene/view.js';
import { fitOf } from '../../../shapes/points.js';
import { isFamily } from '../../../shapes/shape.js';
import type { CurveShape, Shape } from '../../../shapes/shape.js';

/** A polynomial of high degree may go so far out that the points would shrink to a speck. */
export function keptNear({ points }: Shape, others: Polygon): Polygon {
  const [low, high] = boxOf(points);
  const reach = distance(low, high);
  return others.map((point) => point.map((x, k) => clamp(x, low[k] - reach, high[k] + reach)));
}

export const curveSamples = (shape: CurveShape): Polygon => keptNear(shape, samplesOf(shape.curve));

/** The curve, with room for the arrows or the comb that stand on it. */
export function paddedCurve(shape: Shape): Extent {
  const samples = shape.type === 'curve' ? curveSamples(shape) : undefined;
  return { points: samples ?? [], padded: samples };
}

/** The Bézier points of an interpolant. Those of any other curve lie among its own points. */
export const outerBezierPoints = (shape: Shape): Extent => ({
  points: isFamily(shape, 'interpolant') ? keptNear(shape, shape.curve.pieces.flat()) : [],
});

/** The control points of a fit, which may lie far from its data. */
export const fittedPolygon = (shape: Shape): Extent => {
  const fit = fitOf(shape);
  return { points: fit ? keptNear(shape, fit.controlPoints) : [] };
};
