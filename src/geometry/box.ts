import { distance, times } from './vector.js';
import type { Point, Polygon } from './vector.js';

/** An upright box, as its lowest and highest corner. */
export type Box = [Point, Point];

export function boxOf(points: Polygon): Box {
  const low = points[0].slice();
  const high = points[0].slice();
  for (let i = 1; i < points.length; i++) {
    const point = points[i];
    for (let k = 0; k < low.length; k++) {
      if (point[k] < low[k]) low[k] = point[k];
      if (point[k] > high[k]) high[k] = point[k];
    }
  }
  return [low, high];
}

/** That of the box around the points, as a measure of their size. */
export const diagonalOf = (points: Polygon): number => distance(...boxOf(points));

/** The corners; bit `k` of a corner's index says whether it is high in coordinate `k`. */
export const cornersOf = (box: Box): Polygon =>
  times(2 ** box[0].length, (bits) => box[0].map((_, k) => box[(bits >> k) & 1][k]));

export const edgesOf = (box: Box): Polygon[] =>
  cornersOf(box).flatMap((corner, bits, corners) =>
    corner.flatMap((_, k) => ((bits >> k) & 1 ? [] : [[corner, corners[bits | (1 << k)]]])),
  );
