import { split } from './bezier.js';
import { distanceToSegment } from './segment.js';
import { distance, pairwise, subtract } from './vector.js';
import type { Polygon } from './vector.js';

/** The 2^depth control polygons that `depth` rounds of splitting at `t` give, in order along the curve. */
export const subdivide = (points: Polygon, t: number, depth: number): Polygon[] =>
  depth ? subdivide(points, t, depth - 1).flatMap((polygon) => split(polygon, t)) : [points];

/** The polygons end to end, with each shared point once. */
export const chain = (polygons: Polygon[]): Polygon =>
  polygons.flatMap((polygon, i) => (i ? polygon.slice(1) : polygon));

/**
 * How far the control points stray from their chord. The curve stays in their hull and runs from one end of the
 * chord to the other, so chord and curve are nowhere further apart than this.
 */
export const flatness = (points: Polygon): number =>
  Math.max(...points.map((point) => distanceToSegment(point, points[0], points[points.length - 1])));

/** A bound on the distance between a curve and its control polygon, after Nairn, Peters and Lutterkort. */
export function polygonGap(points: Polygon): number {
  const degree = points.length - 1;
  const legs = pairwise(points, subtract);
  return (Math.floor(degree ** 2 / 4) / (2 * degree || 1)) * Math.max(0, ...pairwise(legs, distance));
}
