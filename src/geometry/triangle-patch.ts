// A triangular Bézier patch, as rows that get shorter. Point i of row j has the weight of u^i v^j (1 − u − v)^(n − i − j).
import { binomial, elevate } from './bezier.js';
import { clamp, combine, pairwise, times } from './vector.js';
import type { Polygon } from './vector.js';

/** It is no whole number for a count that makes no triangle. */
export const degreeOfTriangle = (count: number): number => (Math.sqrt(8 * count + 1) - 3) / 2;

export function rowsOfTriangle<T>(list: T[]): T[][] {
  const degree = degreeOfTriangle(list.length);
  let start = 0;
  return times(degree + 1, (j) => list.slice(start, (start += degree + 1 - j)));
}

/** The small triangles that point as the whole does. De Casteljau's algorithm makes a point in each. */
export const uprightTriangles = <T>(rows: T[][]): T[][][] =>
  pairwise(rows, (row, above) => above.map((top, i) => [row[i], row[i + 1], top]));

/** De Casteljau's levels, from the net to the single point. */
export function triangleLevels(rows: Polygon[], u: number, v: number): Polygon[][] {
  const levels = [rows];
  while (rows.length > 1) {
    rows = uprightTriangles(rows).map((row) => row.map((corners) => combine([1 - u - v, u, v], corners)));
    levels.push(rows);
  }
  return levels;
}

/** Row by row. */
export function triangleBasis(degree: number, u: number, v: number): number[] {
  const w = Math.max(1 - u - v, 0);
  return times(degree + 1, (j) =>
    times(
      degree + 1 - j,
      (i) => binomial(degree, j) * binomial(degree - j, i) * u ** i * v ** j * w ** (degree - i - j),
    ),
  ).flat();
}

/** The nearest parameters that are in the triangle. */
export function withinTriangle(u: number, v: number): [number, number] {
  if (u + v <= 1) return [clamp(u, 0, 1), clamp(v, 0, 1)];
  const along = clamp((1 + u - v) / 2, 0, 1);
  return [along, 1 - along];
}

/** The lines of a triangular grid, in its three directions. */
export function linesOfTriangle<T>(rows: T[][]): T[][] {
  const lines = times(rows.length, (k) => [
    rows[k],
    rows.slice(0, rows.length - k).map((row) => row[k]),
    rows.slice(0, k + 1).map((row, j) => row[k - j]),
  ]);
  return lines.flat().filter(({ length }) => length > 1);
}

/** The net of the same surface as a tensor product, whose last row is one point. */
export function asSquareNet(rows: Polygon[]): Polygon[] {
  return rows.map((row) => {
    while (row.length < rows.length) row = elevate(row);
    return row;
  });
}
