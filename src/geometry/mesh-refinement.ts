// One round of each subdivision scheme. It depends on the faces alone, so it holds wherever the points go.
import { edgesOfFaces, nextOf } from './mesh.js';
import type { Edge, Edges, Faces } from './mesh.js';
import { times } from './vector.js';
import type { Polygon } from './vector.js';

/** A new vertex, as a weighted sum of old ones. An old one may come more than once. */
export interface Stencil {
  indices: number[];
  weights: number[];
}

export interface Round {
  stencils: Stencil[];
  faces: Faces;
  /** What a line along old edges becomes, in a scheme that keeps them. */
  refineLine?(line: number[]): number[];
}

/** Each part is a weight, and the vertices that share it equally. */
function stencil(...parts: [weight: number, indices: number[]][]): Stencil {
  const made: Stencil = { indices: [], weights: [] };
  for (const [weight, indices] of parts) {
    for (const index of indices) {
      made.indices.push(index);
      made.weights.push(weight / indices.length);
    }
  }
  return made;
}

interface Surroundings {
  vertex: number;
  faces: number[];
  neighbours: number[];
  /** Those along the boundary. */
  alongBoundary: number[];
}

/** Those of each vertex that is on a face. */
function surroundingsOf(faces: Faces, edges: Edge[]): Surroundings[] {
  const all: Surroundings[] = [];
  faces.forEach((face, f) => {
    for (const vertex of face)
      (all[vertex] ??= { vertex, faces: [], neighbours: [], alongBoundary: [] }).faces.push(f);
  });
  for (const { from, to, faces: own } of edges) {
    for (const [vertex, other] of [
      [from, to],
      [to, from],
    ]) {
      all[vertex].neighbours.push(other);
      if (own.length === 1) all[vertex].alongBoundary.push(other);
    }
  }
  return all.filter(Boolean);
}

/** The cubic B-spline's rule. A vertex of one face stays, and so does one where two boundaries touch. */
const onBoundary = ({ vertex, faces, alongBoundary }: Surroundings): Stencil =>
  faces.length === 1 || alongBoundary.length > 2
    ? stencil([1, [vertex]])
    : stencil([3 / 4, [vertex]], [1 / 4, alongBoundary]);

interface Rules {
  vertex(around: Surroundings): Stencil;
  edge(edge: Edge): Stencil;
}

/** What Catmull-Clark and Loop share: a new vertex for each old one, and then one for each edge. */
function splitEdges(faces: Faces, rules: Rules) {
  const { all, ofFaces } = edgesOfFaces(faces);
  const surroundings = surroundingsOf(faces, all);
  const ofVertex: number[] = [];
  surroundings.forEach(({ vertex }, i) => (ofVertex[vertex] = i));
  const middleOf = (a: number, b: number) => {
    const edges = surroundings[ofVertex[a]].faces.flatMap((f) => ofFaces[f]);
    return (
      surroundings.length +
      edges.find((e) => all[e].from + all[e].to === a + b && [a, b].includes(all[e].to))!
    );
  };
  return {
    stencils: [
      ...surroundings.map((around) =>
        around.alongBoundary.length ? onBoundary(around) : rules.vertex(around),
      ),
      ...all.map((edge) => (edge.faces.length === 1 ? stencil([1, [edge.from, edge.to]]) : rules.edge(edge))),
    ],
    /** For each corner of a face: the middle of the edge before it, its own new vertex, and the middle of the edge after. */
    cornersOf(f: number): Faces {
      const middles = ofFaces[f].map((edge) => surroundings.length + edge);
      return faces[f].map((vertex, k) => [middles.at(k - 1)!, ofVertex[vertex], middles[k]]);
    },
    refineLine: (line: number[]) =>
      line.flatMap((vertex, k) => (k ? [middleOf(line[k - 1], vertex), ofVertex[vertex]] : ofVertex[vertex])),
  };
}

export function catmullClark(faces: Faces): Round {
  const centers = (weight: number, some: number[]) =>
    some.map((f): [number, number[]] => [weight / some.length, faces[f]]);
  const { stencils, cornersOf, refineLine } = splitEdges(faces, {
    vertex: ({ vertex, faces: around, neighbours, neighbours: { length: n } }) =>
      stencil([(n - 2) / n, [vertex]], [1 / n, neighbours], ...centers(1 / n, around)),
    edge: ({ from, to, faces: beside }) => stencil([1 / 2, [from, to]], ...centers(1 / 2, beside)),
  });
  return {
    stencils: [...stencils, ...faces.map((face) => stencil([1, face]))],
    faces: faces.flatMap((_, f) =>
      cornersOf(f).map(([before, own, after]) => [own, after, stencils.length + f, before]),
    ),
    refineLine,
  };
}

/** With Loop's own weights. All faces are triangles. */
export function loop(faces: Faces): Round {
  const { stencils, cornersOf, refineLine } = splitEdges(faces, {
    vertex({ vertex, neighbours }) {
      const share = 5 / 8 - (3 / 8 + Math.cos((2 * Math.PI) / neighbours.length) / 4) ** 2;
      return stencil([1 - share, [vertex]], [share, neighbours]);
    },
    edge({ from, to, faces: beside }) {
      const opposite = beside.map((f) => faces[f].find((vertex) => vertex !== from && vertex !== to)!);
      return stencil([3 / 4, [from, to]], [1 / 4, opposite]);
    },
  });
  const withMiddle = (corners: Faces) => [...corners, corners.map(([, , after]) => after)];
  return { stencils, faces: faces.flatMap((_, f) => withMiddle(cornersOf(f))), refineLine };
}

/** The faces round a vertex in order, from one of them; nothing if a boundary is in the way. */
function fanAround(
  vertex: number,
  start: number,
  faces: Faces,
  { all, ofFaces }: Edges,
): number[] | undefined {
  const fan: number[] = [];
  let [face, edge] = [start, ofFaces[start][faces[start].indexOf(vertex)]];
  do {
    fan.push(face);
    const corner = faces[face].indexOf(vertex);
    const [before, after] = [ofFaces[face].at(corner - 1)!, ofFaces[face][corner]];
    edge = edge === after ? before : after;
    if (all[edge].faces.length === 1) return undefined;
    face = all[edge].faces[0] + all[edge].faces[1] - face;
  } while (face !== start);
  return fan;
}

/** With Doo and Sabin's weights. The edges and vertices of a boundary get no face. */
export function dooSabin(faces: Faces): Round {
  const edges = edgesOfFaces(faces);
  const stencils: Stencil[] = [];
  const shrunk = faces.map((face) => {
    const n = face.length;
    const weights = times(n, (k) => (k ? 3 + 2 * Math.cos((2 * Math.PI * k) / n) : n + 5) / (4 * n));
    return face.map(
      (_, corner) => stencils.push({ indices: times(n, (k) => nextOf(face, corner + k - 1)), weights }) - 1,
    );
  });
  const cornerOf = (f: number, vertex: number) => shrunk[f][faces[f].indexOf(vertex)];
  const ofEdges = edges.all.flatMap(({ from, to, faces: [a, b] }) =>
    b === undefined ? [] : [[cornerOf(a, to), cornerOf(a, from), cornerOf(b, from), cornerOf(b, to)]],
  );
  const used = new Set<number>();
  const ofVertices = faces.flatMap((face, f) =>
    face.flatMap((vertex) => {
      const corners = used.has(cornerOf(f, vertex))
        ? []
        : (fanAround(vertex, f, faces, edges) ?? []).map((one) => cornerOf(one, vertex));
      for (const corner of corners) used.add(corner);
      return corners.length > 2 ? [corners] : [];
    }),
  );
  return { stencils, faces: [...shrunk, ...ofEdges, ...ofVertices] };
}

/** A round's vertices. With the `earlier` points and their result, only those are worked out that a moved point reaches. */
export function applyRound(
  { stencils }: Round,
  points: Polygon,
  earlier?: [points: Polygon, result: Polygon],
): Polygon {
  return stencils.map(({ indices, weights }, i) => {
    if (earlier && indices.every((index) => points[index] === earlier[0][index])) return earlier[1][i];
    const point = points[0].map(() => 0);
    for (let term = 0; term < indices.length; term++) {
      const source = points[indices[term]];
      for (let k = 0; k < point.length; k++) point[k] += weights[term] * source[k];
    }
    return point;
  });
}
