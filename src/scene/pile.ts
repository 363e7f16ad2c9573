// Flat faces that are painted one over another, sorted into few groups that give the same picture.
import type { Point, Polygon } from '../geometry/vector.js';
import type { Size } from './scene.js';
import { ScreenGrid } from './screen-grid.js';

/** Faces that overlap by less, in pixels, only touch. */
const TOUCH = 0.01;
/** Of two faces whose boxes overlap. After so many, each further face has a turn to itself. */
const MOST_MEETINGS = 2e6;

/** The least of `across · x + down · y` over the corners. */
function lowest(corners: Polygon, across: number, down: number): number {
  let low = Infinity;
  for (let i = 0; i < corners.length; i++) {
    const reach = across * corners[i][0] + down * corners[i][1];
    if (reach < low) low = reach;
  }
  return low;
}

/** Whether the line along some side of `a` has all of `a` on one hand and all of `b` on the other. */
function hasPartingSide(a: Polygon, b: Polygon): boolean {
  let from = a[a.length - 1];
  for (const to of a) {
    const across = to[1] - from[1];
    const down = from[0] - to[0];
    const touch = TOUCH * (Math.abs(across) + Math.abs(down));
    if (lowest(b, across, down) + lowest(a, -across, -down) > -touch) return true;
    if (lowest(a, across, down) + lowest(b, -across, -down) > -touch) return true;
    from = to;
  }
  return false;
}

export const overlap = (a: Polygon, b: Polygon): boolean => !hasPartingSide(a, b) && !hasPartingSide(b, a);

/**
 * When to paint each convex face. They are given in pixels, from the back to the front, and each has one of `lookCount`
 * looks. A coat has a turn for each look, and a face takes the first turn of its look that comes after every face under it.
 * So the faces of one turn look alike and do not overlap.
 */
export function turnsOf(faces: Polygon[], looks: number[], lookCount: number, size: Size): number[] {
  const grid = new ScreenGrid(size, faces);
  const turns = [...looks];
  let [meetings, latest] = [0, 0];
  faces.forEach((face, index) => {
    const comeAfter = (turn: number) =>
      (turns[index] += lookCount * (Math.floor((turn - turns[index]) / lookCount) + 1));
    if (meetings > MOST_MEETINGS) comeAfter(latest);
    else {
      grid.add(face, (other) => {
        meetings++;
        if (turns[other] >= turns[index] && overlap(face, faces[other])) comeAfter(turns[other]);
      });
    }
    latest = Math.max(latest, turns[index]);
  });
  return turns;
}

/** Twice the area of the triangle on three corners. It is above 0 where they run clockwise on the screen. */
const turnAt = (a: Point, b: Point, c: Point): number =>
  (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]);

/** Whether a quadrilateral turns the same way at each corner, and so is convex. */
export function turnsRound([a, b, c, d]: Polygon): boolean {
  const first = turnAt(a, b, c);
  return first * turnAt(b, c, d) > 0 && first * turnAt(c, d, a) > 0 && first * turnAt(d, a, b) > 0;
}

/** In pixels: how far faces reach over each other, so that no background shows between two smoothed edges. */
const OVERLAP = 0.45;
/** As a multiple of that, at a sharp corner. */
const LONGEST_TIP = 2;

/**
 * A convex polygon with each side moved outwards, which is quicker to draw than an outline. It runs clockwise, since
 * two in one path that ran opposite ways would leave a hole where they overlap.
 */
export function widened(polygon: Polygon, by = OVERLAP): Polygon {
  const count = polygon.length;
  let area = 0;
  for (let i = 2; i < count; i++) area += turnAt(polygon[0], polygon[i - 1], polygon[i]);
  const corners = area < 0 ? polygon.toReversed() : polygon;
  const made: Polygon = [];
  let [inX, inY] = [0, 0];
  for (let i = -1; i < count; i++) {
    const corner = corners[(i + count) % count];
    const next = corners[(i + 1) % count];
    const length = Math.sqrt((next[0] - corner[0]) ** 2 + (next[1] - corner[1]) ** 2) || 1;
    const outX = (next[1] - corner[1]) / length;
    const outY = (corner[0] - next[0]) / length;
    // The sum of the two sides' normals, at the length that moves both sides equally far.
    const squared = (inX + outX) ** 2 + (inY + outY) ** 2;
    const reach = by * Math.min(2 / squared, LONGEST_TIP / Math.sqrt(squared), 1e6);
    if (i >= 0) made.push([corner[0] + (inX + outX) * reach, corner[1] + (inY + outY) * reach]);
    inX = outX;
    inY = outY;
  }
  return made;
}
