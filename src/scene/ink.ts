// Marks the cells that a path is drawn in. It runs in every frame, so its loops work on numbers and allocate nothing.
import type { Point, Polygon } from '../geometry/vector.js';
import { CELL, cellOf } from './cell-grid.js';
import type { CellGrid } from './cell-grid.js';
import { isShaded } from './scene.js';
import type { Path } from './scene.js';

/** Bounds the work for a line that runs far outside the picture. */
const MAX_STEPS = 600;
/** Across a face, in pixels. */
const SMALL_FACE = 24;

const leg = (a: Point, b: Point): number => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);

const stepsFor = (length: number): number => Math.min(Math.ceil(length / CELL) + 1, MAX_STEPS);

/** As much of it as is inside the picture. */
export function markBox(grid: CellGrid, x: number, y: number, halfWidth: number, halfHeight: number): void {
  const left = Math.max(cellOf(x - halfWidth), 0);
  const right = Math.min(cellOf(x + halfWidth), grid.columns - 1);
  const top = Math.max(cellOf(y - halfHeight), 0);
  const bottom = Math.min(cellOf(y + halfHeight), grid.rows - 1);
  if (left <= right && top <= bottom) grid.setBox(left, top, right, bottom);
}

function markLine(grid: CellGrid, a: Point, b: Point): void {
  const steps = stepsFor(leg(a, b));
  for (let i = 0; i <= steps; i++) {
    const t = i / steps;
    grid.set(cellOf((1 - t) * a[0] + t * b[0]), cellOf((1 - t) * a[1] + t * b[1]));
  }
}

/** A Bézier curve of degree 2 or 3. */
function markCurve(grid: CellGrid, a: Point, b: Point, c: Point, d?: Point): void {
  const steps = stepsFor(leg(a, b) + leg(b, c) + (d ? leg(c, d) : 0));
  for (let i = 0; i <= steps; i++)
    grid.set(cellOf(coordinateAt(i / steps, 0, a, b, c, d)), cellOf(coordinateAt(i / steps, 1, a, b, c, d)));
}

function coordinateAt(t: number, k: number, a: Point, b: Point, c: Point, d?: Point): number {
  const s = 1 - t;
  if (!d) return s * s * a[k] + 2 * s * t * b[k] + t * t * c[k];
  return s * s * (s * a[k] + 3 * t * b[k]) + t * t * (3 * s * c[k] + t * d[k]);
}

const isSmallFace = (corners: Polygon): boolean =>
  corners.every((corner) => leg(corner, corners[0]) <= SMALL_FACE);

/** By its corners and the middles of its sides. No label fits between those. */
function markSmallFace(grid: CellGrid, corners: Polygon): void {
  let previous = corners[corners.length - 1];
  for (const corner of corners) {
    grid.set(cellOf(corner[0]), cellOf(corner[1]));
    grid.set(cellOf((corner[0] + previous[0]) / 2), cellOf((corner[1] + previous[1]) / 2));
    previous = corner;
  }
}

export function markPath(grid: CellGrid, path: Path): void {
  const { form, runs, width } = path;
  const areFaces = isShaded(path);
  for (const run of runs) {
    if (areFaces && isSmallFace(run)) {
      markSmallFace(grid, run);
      continue;
    }
    // A face also covers its middle.
    if (areFaces) markCurve(grid, run[0], run[1], run[2]);
    if (form === 'dots') for (const point of run) markBox(grid, point[0], point[1], width * 0.4, width * 0.4);
    else if (form !== 'beziers' || run.length < 3)
      for (let i = 1; i < run.length; i++) markLine(grid, run[i - 1], run[i]);
    else markCurve(grid, run[0], run[1], run[2], run[3]);
  }
}
