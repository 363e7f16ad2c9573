// A tensor-product Bézier patch, as the rows of its control net. `u` runs along a row.
import { bernstein, bezierPoint } from './bezier.js';
import { evenSteps } from './curve.js';
import { pairwise, scale } from './vector.js';
import type { Point, Polygon } from './vector.js';

export const transpose = <T>(rows: T[][]): T[][] => rows[0].map((_, k) => rows.map((row) => row[k]));

/** The control points of the curve on the patch along which `u` is constant. */
export const curveAtU = (rows: Polygon[], u: number): Polygon => rows.map((row) => bezierPoint(row, u));

export const patchPoint = (rows: Polygon[], u: number, v: number): Point => bezierPoint(curveAtU(rows, u), v);

/** 2 · resolution² triangles with their corners on the patch. */
export function tessellate(rows: Polygon[], resolution: number): Polygon[] {
  const steps = evenSteps(resolution);
  const grid = steps.map((u) => {
    const across = curveAtU(rows, u);
    return steps.map((v) => bezierPoint(across, v));
  });
  return pairwise(grid, (near, far) =>
    pairwise(near, (a, b, i) => [
      [a, b, far[i + 1]],
      [a, far[i + 1], far[i]],
    ]),
  ).flat(2);
}

/** A vector at right angles to a triangle in space. */
export function normalOf([origin, ...others]: Polygon): Point {
  const [a, b] = others.map((corner) => corner.map((x, k) => x - origin[k]));
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Each net point's weight in the point at `u`, `v`, row by row. */
export function patchBasis(rows: Polygon[], u: number, v: number): number[] {
  const along = bernstein(rows[0].length - 1, u);
  return bernstein(rows.length - 1, v).flatMap((across) => scale(along, across));
}
