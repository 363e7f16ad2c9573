// The order in which faces are painted, from the back to the front.
import { areaVectorOf } from '../geometry/mesh.js';
import { centroid, dot, subtract, times } from '../geometry/vector.js';
import type { Polygon } from '../geometry/vector.js';
import { overlap } from './pile.js';
import type { Size } from './scene.js';
import { ScreenGrid } from './screen-grid.js';

/** Of two faces whose boxes overlap. After so many, the others are left in the order of their centres. */
const MOST_MEETINGS = 3e5;
/** As a share of the larger: what a face may have on the wrong side of another's plane, since none is quite flat. */
const BENT = 0.2;

/** 1 if a face is in front of the plane of another, −1 if it is behind, and 0 if it is on both sides. */
function sideOf(face: Polygon, plane: Polygon): number {
  const [normal, center] = [areaVectorOf(plane), centroid(plane)];
  const heights = face.map((corner) => dot(subtract(corner, center), normal) * Math.sign(normal[2]));
  const [front, back] = [Math.max(...heights), -Math.min(...heights)];
  return back < BENT * front ? 1 : front < BENT * back ? -1 : 0;
}

function nearnessOf(face: Polygon): number {
  let total = 0;
  for (const corner of face) total += corner[2];
  return total / face.length;
}

function areApartInDepth(far: Polygon, near: Polygon): boolean {
  for (const a of far) for (const b of near) if (a[2] > b[2]) return false;
  return true;
}

/** For each of some faces, those of them that it hides a part of. They come in the order of their centres. */
function facesBehind(faces: Polygon[], some: number[], size: Size): Map<number, number[]> {
  const behind = new Map(some.map((face) => [face, [] as number[]]));
  const grid = new ScreenGrid(
    size,
    some.map((face) => faces[face]),
  );
  let meetings = 0;
  for (const face of some) {
    if (meetings > MOST_MEETINGS) break;
    grid.add(faces[face], (earlier) => {
      meetings++;
      const [a, b] = [faces[some[earlier]], faces[face]];
      if (!overlap(a, b)) return;
      const isInOrder = areApartInDepth(a, b) || sideOf(b, a) - sideOf(a, b) >= 0;
      if (isInOrder) behind.get(face)!.push(some[earlier]);
      else behind.get(some[earlier])!.push(face);
    });
  }
  return behind;
}

/**
 * The indices of convex faces, whose corners are x and y in pixels, and nearness. They go by their centres; but of those
 * that need care, each comes after all that it hides.
 */
export function backToFront(faces: Polygon[], needCare: boolean[], size: Size): number[] {
  const nearness = faces.map(nearnessOf);
  const byCenter = times(faces.length, (i) => i).sort((a, b) => nearness[a] - nearness[b]);
  const careful = byCenter.filter((face) => needCare[face]);
  if (!careful.length) return byCenter;
  const behind = facesBehind(faces, careful, size);
  const [order, isMet]: [number[], boolean[]] = [[], faces.map(() => false)];
  for (const start of byCenter) {
    // A chain of faces may be longer than a recursion can be. Where they hide each other in a circle, one has to lose.
    const waiting = isMet[start] ? [] : [start];
    isMet[start] = true;
    while (waiting.length) {
      const next = behind.get(waiting[waiting.length - 1])?.pop();
      if (next === undefined) order.push(waiting.pop()!);
      else if (!isMet[next]) {
        isMet[next] = true;
        waiting.push(next);
      }
    }
  }
  return order;
}
