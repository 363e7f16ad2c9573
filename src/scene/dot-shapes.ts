// The outlines of dots that are no discs, around a pixel.
import { add } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';

/** Clockwise on the screen. */
const CORNERS = [[-1, -1], [1, -1], [1, 1], [-1, 1]]; // prettier-ignore
const SIDES = [[0, -1], [1, 0], [0, 1], [-1, 0]]; // prettier-ignore
/** The length of the handles of a cubic that follows a quarter of the unit circle. */
const HANDLE = 0.5523;

export const squareAround = (center: Point, radius: number): Polygon =>
  CORNERS.map((corner) => add(center, corner, radius));

export function crossAround(center: Point, radius: number): Polygon[] {
  const [a, b, c, d] = squareAround(center, radius);
  return [[a, c], [b, d]]; // prettier-ignore
}

/** As four cubics. */
export const ringAround = (center: Point, radius: number): Polygon[] =>
  SIDES.map((from, i) => {
    const to = SIDES[(i + 1) % 4];
    return [from, add(from, to, HANDLE), add(to, from, HANDLE), to].map((point) =>
      add(center, point, radius),
    );
  });
