// The faces that a surface is drawn with.
import { areaVectorOf, nextOf, weld } from '../geometry/mesh.js';
import type { Mesh } from '../geometry/mesh.js';
import { centroid, distance, dot, pairwise, transpose, unit } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import type { Face } from './shape.js';

/** The cosine of the most that the halves of a quadrilateral may be bent, for it to be drawn as one face. */
const FLAT = Math.cos((22 * Math.PI) / 180);
/** As a share of a polygon's longest side. A shorter side has collapsed, as at a pole. */
const COLLAPSED = 1e-9;

function withoutCollapsedSides(corners: Polygon): Polygon {
  const sides = corners.map((corner, i) => distance(corner, nextOf(corners, i)));
  const least = COLLAPSED * Math.max(...sides);
  return corners.filter((_, i) => sides[i] > least);
}

/** Nothing for a polygon without area. Its size is taken out first, so that no product leaves the range of numbers. */
function normalOf(corners: Polygon): Point | undefined {
  const area = areaVectorOf(corners);
  const largest = Math.max(...area.map(Math.abs));
  return largest ? unit(area.map((x) => x / largest)) : undefined;
}

/** In space, a polygon without a normal makes none. */
function faceOf(corners: Polygon, patch: number | undefined): Face[] {
  const isInSpace = corners[0].length > 2;
  const normal = isInSpace ? normalOf(corners) : undefined;
  return normal || !isInSpace ? [{ corners, normal, patch }] : [];
}

export const trianglesOfQuad = ([a, b, c, d]: Polygon): Polygon[] => [
  [a, b, c],
  [a, c, d],
];

/** A quadrilateral is one face where it is nearly flat, and else its two triangles. A larger polygon is a fan round its centre. */
export function facesOfPolygon(given: Polygon, patch?: number): Face[] {
  const corners = withoutCollapsedSides(given);
  if (corners.length < 4) return corners.length < 3 ? [] : faceOf(corners, patch);
  if (corners.length > 4) {
    const [center, normal] = [centroid(corners), faceOf(corners, patch).at(0)?.normal];
    const fan = corners.flatMap((corner, i) => faceOf([center, corner, nextOf(corners, i)], patch));
    return fan.map((face) => ({ ...face, normal: normal ?? face.normal }));
  }
  const halves = trianglesOfQuad(corners).flatMap((triangle) => faceOf(triangle, patch));
  const [first, second] = halves.map(({ normal }) => normal);
  return first && second && dot(first, second) > FLAT ? faceOf(corners, patch) : halves;
}

/** Those between rows of points. Each looks along (a row's direction) × (from row to row). */
export const quadsOf = (grid: Polygon[]): Polygon[] =>
  pairwise(grid, (row, next) => pairwise(row, (a, b, i) => [a, b, next[i + 1], next[i]])).flat();

export const facesOfGrid = (grid: Polygon[], patch?: number): Face[] =>
  quadsOf(grid).flatMap((quad) => facesOfPolygon(quad, patch));

/** Each diagonal points to the grid's middle. So no triangle lies all on its edge, where that of a neighbour may lie too. */
function trianglesOfGrid(grid: Polygon[]): Polygon[] {
  const [rows, columns] = [grid.length - 1, grid[0].length - 1];
  return quadsOf(grid).flatMap(([a, b, c, d], i) => {
    const [isLeft, isLow] = [i % columns < columns / 2, Math.floor(i / columns) < rows / 2];
    return trianglesOfQuad(isLeft === isLow ? [a, b, c, d] : [b, c, d, a]);
  });
}

export const meshOfGrids = (grids: Polygon[][]): Mesh => weld(grids.flatMap(trianglesOfGrid));

/** The first and the last row, and then the first and the last column. */
export const sidesOf = (grid: Polygon[]): Polygon[] =>
  [grid, transpose(grid)].flatMap((lines) => [lines[0], lines[lines.length - 1]]);
