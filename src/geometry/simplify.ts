// The method of Ramer, Douglas and Peucker.
import { distanceToSegment } from './segment.js';
import type { Polygon } from './vector.js';

/** It takes so many legs at a time. On a whole zigzag, its time would be quadratic. */
const STRETCH = 200;

/** Some of a polyline's points, among them its ends, which leave none of the others further away than `tolerance`. */
export function simplified(line: Polygon, tolerance: number): Polygon {
  const kept = line.slice(0, 1);

  function keepUpTo(from: number, to: number): void {
    let [farthest, most] = [from, tolerance];
    for (let i = from + 1; i < to; i++) {
      const gap = distanceToSegment(line[i], line[from], line[to]);
      if (gap <= most) continue;
      farthest = i;
      most = gap;
    }
    if (farthest === from) return void kept.push(line[to]);
    keepUpTo(from, farthest);
    keepUpTo(farthest, to);
  }

  const last = line.length - 1;
  for (let from = 0; from < last; from += STRETCH) keepUpTo(from, Math.min(from + STRETCH, last));
  return kept;
}
