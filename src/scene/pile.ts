// Flat faces that are painted one over another, sorted into few groups that give the same picture.
import type { Polygon } from '../geometry/vector.js';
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

const overlap = (a: Polygon, b: Polygon): boolean => !hasPartingSide(a, b) && !hasPartingSide(b, a);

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
