// Polygons that share their vertices.
import { diagonalOf } from './box.js';
import { cross, dot, subtract } from './vector.js';
import type { Point, Polygon } from './vector.js';

/** The indices of each face's vertices, in order round it. */
export type Faces = number[][];

export interface Mesh {
  vertices: Polygon;
  faces: Faces;
}

export interface Edge {
  /** As the first of its faces runs. */
  from: number;
  to: number;
  /** One on a boundary, and two inside. */
  faces: number[];
}

export interface Edges {
  all: Edge[];
  /** For each face, the index of the edge from each corner to the next. */
  ofFaces: number[][];
}

export const nextOf = <T>(ring: T[], index: number): T => ring[(index + 1) % ring.length];

export function edgesOfFaces(faces: Faces): Edges {
  const all: Edge[] = [];
  const indices = new Map<number, number>();
  const ofFaces = faces.map((face, f) =>
    face.map((from, corner) => {
      const to = nextOf(face, corner);
      const [low, high] = from < to ? [from, to] : [to, from];
      const key = (high * (high + 1)) / 2 + low;
      if (!indices.has(key)) indices.set(key, all.push({ from, to, faces: [] }) - 1);
      all[indices.get(key)!].faces.push(f);
      return indices.get(key)!;
    }),
  );
  return { all, ofFaces };
}

/** Faces that hang together by edges which just two of them share. */
export interface Shell {
  faces: number[];
  /** Whether it has no boundary, and an inside and an outside. */
  isClosed: boolean;
}

/** The faces, each turned to run the same way round as the first of its shell, where that is possible. */
export function oriented(faces: Faces): { faces: Faces; shells: Shell[] } {
  const { all, ofFaces } = edgesOfFaces(faces);
  const runsAlong = (face: number, edge: number) =>
    faces[face][ofFaces[face].indexOf(edge)] === all[edge].from;
  const isTurned: (boolean | undefined)[] = faces.map(() => undefined);
  const shells: Shell[] = [];
  faces.forEach((_, start) => {
    if (isTurned[start] !== undefined) return;
    const shell = { faces: [start], isClosed: true };
    shells.push(shell);
    isTurned[start] = false;
    // Iteration also visits what is added on the way.
    for (const face of shell.faces) {
      for (const edge of ofFaces[face]) {
        const other = all[edge].faces.length === 2 ? all[edge].faces.find((one) => one !== face) : undefined;
        // Two neighbours agree if they run along their edge in opposite directions.
        const needed =
          other !== undefined && isTurned[face] !== (runsAlong(face, edge) === runsAlong(other, edge));
        if (other !== undefined && isTurned[other] === undefined) {
          isTurned[other] = needed;
          shell.faces.push(other);
        }
        shell.isClosed &&= other !== undefined && isTurned[other] === needed;
      }
    }
  });
  return { faces: faces.map((face, f) => (isTurned[f] ? face.toReversed() : face)), shells };
}

/** That within some faces, which is positive if they run anticlockwise as seen from outside. */
export function volumeOf(vertices: Polygon, faces: Faces): number {
  const origin = vertices[faces[0][0]];
  let volume = 0;
  for (const face of faces) {
    const [first, ...others] = face.map((i) => subtract(vertices[i], origin));
    for (let k = 1; k < others.length; k++) volume += dot(first, cross(others[k - 1], others[k])) / 6;
  }
  return volume;
}

/** With the faces of each closed shell turned outwards. The vertices are in space. */
export function turnedOutwards({ vertices, faces: given }: Mesh): Mesh {
  const { faces, shells } = oriented(given);
  for (const shell of shells.filter(({ isClosed }) => isClosed)) {
    const own = shell.faces.map((f) => faces[f]);
    if (volumeOf(vertices, own) < 0) for (const f of shell.faces) faces[f] = faces[f].toReversed();
  }
  return { vertices, faces };
}

/** As a share of the whole's size. Corners that are closer are one vertex. */
const COINCIDENT = 1e-9;
/** In steps of that distance. A corner seldom lies so near a wall of its cell that the next cell has to be searched. */
const CELL = 1000;

/** The mesh of some polygons. One that collapses to a line is left out. */
export function weld(polygons: Polygon[]): Mesh {
  const vertices: Polygon = [];
  const origin = polygons[0]?.[0];
  const near = (origin && COINCIDENT * diagonalOf(polygons.flat())) || 1;
  const cells = new Map<string, number[]>();
  const cellOf = (x: number, k: number) => Math.round((x - origin[k]) / near / CELL);
  const indexOf = (corner: Point): number => {
    const keys = corner.reduce(
      (some, x, k) =>
        [...new Set([x - near, x + near].map((end) => cellOf(end, k)))].flatMap((cell) =>
          some.map((key) => `${key} ${cell}`),
        ),
      [''],
    );
    const isSame = (i: number) => vertices[i].every((x, k) => Math.abs(x - corner[k]) <= near);
    const found = keys.flatMap((key) => cells.get(key) ?? []).find(isSame);
    if (found !== undefined) return found;
    for (const key of keys) cells.set(key, [...(cells.get(key) ?? []), vertices.length]);
    return vertices.push(corner) - 1;
  };
  const faces = polygons
    .map((corners) => [...new Set(corners.map(indexOf))])
    .filter(({ length }) => length > 2);
  return { vertices, faces };
}

/** Twice a polygon's area, at right angles to it. It has its corners in space. */
export function areaVectorOf(corners: Polygon): Point {
  const [origin] = corners;
  const area = [0, 0, 0];
  for (let i = 2; i < corners.length; i++) {
    const part = cross(subtract(corners[i - 1], origin), subtract(corners[i], origin));
    for (let k = 0; k < 3; k++) area[k] += part[k];
  }
  return area;
}
