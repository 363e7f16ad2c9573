// Where one surface passes through another, no order of their faces is right. Cut along each other's planes, the parts have one.
import { boxOf, diagonalOf } from './box.js';
import type { Box } from './box.js';
import { areaVectorOf } from './mesh.js';
import { centroid, distance, dot, lerp, subtract, unit } from './vector.js';
import type { Polygon } from './vector.js';

/** As a share of a face's size. Faces that only touch are no deeper in each other. */
const LEAST_DEPTH = 1e-3;
/** Bounds the parts of one face, and the work on surfaces that are in each other everywhere. */
const MOST_PARTS = 64;
const MOST_TESTS = 5e6;
const MOST_CUTS = 4000;

const meet = ([low, high]: Box, [otherLow, otherHigh]: Box): boolean =>
  low[0] <= otherHigh[0] &&
  otherLow[0] <= high[0] &&
  low[1] <= otherHigh[1] &&
  otherLow[1] <= high[1] &&
  low[2] <= otherHigh[2] &&
  otherLow[2] <= high[2];

/** How far each corner is above the plane of a face; nothing unless they are on both sides. */
function heightsOver(corners: Polygon, face: Polygon): number[] | undefined {
  const [normal, center] = [unit(areaVectorOf(face)), centroid(face)];
  const heights = corners.map((corner) => dot(subtract(corner, center), normal));
  const least = LEAST_DEPTH * diagonalOf(corners);
  return Math.min(...heights) < -least && Math.max(...heights) > least ? heights : undefined;
}

/** The parts of a convex polygon on the two sides of a face's plane. */
function cut(corners: Polygon, face: Polygon): Polygon[] {
  const heights = meet(boxOf(corners), boxOf(face)) && heightsOver(corners, face);
  if (!heights) return [corners];
  return [1, -1].map((side) =>
    corners.flatMap((corner, i) => {
      const next = (i + 1) % corners.length;
      const crossing =
        heights[i] * heights[next] < 0
          ? [lerp(corner, corners[next], heights[i] / (heights[i] - heights[next]))]
          : [];
      return side * heights[i] >= 0 ? [corner, ...crossing] : crossing;
    }),
  );
}

/** Along a seam, two bent faces would seem to be in each other. */
function shareCorner(a: Polygon, b: Polygon): boolean {
  const near = LEAST_DEPTH * distance(a[0], a[1]);
  return a.some((corner) => b.some((other) => distance(corner, other) <= near));
}

/** The parts of each face that a face of another group passes through, by its index. */
export function partsOf(faces: Polygon[], groups: unknown[]): Map<number, Polygon[]> {
  const boxes = faces.map(boxOf);
  const parts = new Map<number, Polygon[]>();
  const cutBy = (index: number, other: number) => {
    const present = parts.get(index) ?? [faces[index]];
    if (present.length < MOST_PARTS)
      parts.set(
        index,
        present.flatMap((part) => cut(part, faces[other])),
      );
  };
  // A sweep along x meets each face only with those that start before it ends.
  const order = [...faces.keys()].sort((a, b) => boxes[a][0][0] - boxes[b][0][0]);
  let [tests, cuts] = [0, 0];
  for (let i = 0; i < order.length && tests < MOST_TESTS && cuts < MOST_CUTS; i++) {
    const a = order[i];
    for (let k = i + 1; k < order.length && boxes[order[k]][0][0] <= boxes[a][1][0]; k++, tests++) {
      const b = order[k];
      if (groups[a] === groups[b] || !meet(boxes[a], boxes[b]) || shareCorner(faces[a], faces[b])) continue;
      if (!heightsOver(faces[a], faces[b]) || !heightsOver(faces[b], faces[a])) continue;
      cuts++;
      cutBy(a, b);
      cutBy(b, a);
    }
  }
  return parts;
}
