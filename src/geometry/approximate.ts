import { combine, distance, mix, norm, times } from './vector.js';
import type { Point, Polygon } from './vector.js';

/** Lagrange weights that take a cubic's values at 0, ⅓, ⅔ and 1 to its values at ⅙, ½ and ⅚, times 16. */
const BETWEEN = [
  [5, 15, -5, 1],
  [-1, 9, 9, -1],
  [1, -5, 15, 5],
].map((row) => row.map((weight) => weight / 16));

/** The same four values, to the cubic's inner Bézier points. */
const INNER = [
  [-5 / 6, 3, -1.5, 1 / 3],
  [1 / 3, -1.5, 3, -5 / 6],
];

const MAX_DEPTH = 50;
/** Ends the search where rounding noise, not shape, is what exceeds the tolerance. */
const MAX_SPLITS = 1000;

/**
 * Cubic Bézier pieces that follow `f` from 0 to 1. Each passes through four samples, and is halved until three
 * more lie within `tolerance` of it (or within 1e-5 of their own size, far from the origin).
 * `parts` is how many pieces to start from.
 */
export function approximate(f: (u: number) => Point, parts: number, tolerance: number): Polygon[] {
  const cubics: Polygon[] = [];
  let splits = 0;
  const fit = (from: number, to: number, samples: Polygon, depth: number) => {
    const between = [f(mix(from, to, 1 / 6)), f(mix(from, to, 3 / 6)), f(mix(from, to, 5 / 6))];
    const misses = between.some(
      (point, i) => distance(point, combine(BETWEEN[i], samples)) > Math.max(tolerance, 1e-5 * norm(point)),
    );
    if (misses && depth < MAX_DEPTH && splits++ < MAX_SPLITS) {
      const middle = (from + to) / 2;
      fit(from, middle, [samples[0], between[0], samples[1], between[1]], depth + 1);
      fit(middle, to, [between[1], samples[2], between[2], samples[3]], depth + 1);
    } else {
      cubics.push([samples[0], combine(INNER[0], samples), combine(INNER[1], samples), samples[3]]);
    }
  };
  const samples = times(3 * parts + 1, (i) => f(i / (3 * parts)));
  for (let i = 0; i < parts; i++) fit(i / parts, (i + 1) / parts, samples.slice(3 * i, 3 * i + 4), 0);
  return cubics;
}
