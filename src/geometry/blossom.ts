// The polar form: de Casteljau's algorithm with a parameter of its own at each level.
import { cutCorners } from './bezier.js';
import { locate } from './curve.js';
import type { Curve } from './curve.js';
import { project } from './rational.js';
import { last, sum, times } from './vector.js';
import type { Point, Polygon } from './vector.js';

const blossom = (points: Polygon, values: number[]): Point =>
  last(cutCorners(points, (level) => values[level - 1]))[0];

/** That of the piece which holds the mean of the values; nothing if its degree is not their count. */
export function blossomAt({ breaks, pieces, lifted }: Curve, values: number[]): Point | undefined {
  const [piece] = locate(breaks, sum(values) / values.length);
  if (pieces[piece].length !== values.length + 1) return undefined;
  const own = values.map((value) => (value - breaks[piece]) / (breaks[piece + 1] - breaks[piece]));
  return lifted ? project(blossom(lifted[piece], own)) : blossom(pieces[piece], own);
}

/** The Bézier points of the same polynomial from `a` to `b`, which may lie anywhere. */
export function bezierBetween(points: Polygon, a: number, b: number): Polygon {
  // The levels at `a` are the blossoms with that value so many times, and the apex of each at `b` has the rest.
  const levels = cutCorners(points, () => a);
  return times(points.length, (i) =>
    blossom(
      levels[points.length - 1 - i],
      times(i, () => b),
    ),
  );
}
