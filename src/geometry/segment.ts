import { clamp } from './vector.js';
import type { Point } from './vector.js';

/** It runs for every sample of a graph, so it makes no vectors. */
export function distanceToSegment(point: Point, start: Point, end: Point): number {
  let along = 0;
  let lengthSquared = 0;
  for (let k = 0; k < point.length; k++) {
    along += (point[k] - start[k]) * (end[k] - start[k]);
    lengthSquared += (end[k] - start[k]) ** 2;
  }
  const t = clamp(along / lengthSquared || 0, 0, 1);
  let squares = 0;
  for (let k = 0; k < point.length; k++) squares += (point[k] - (start[k] + t * (end[k] - start[k]))) ** 2;
  return Math.sqrt(squares);
}
