// A triangular patch as the surface that a plot knows.
import { diagonalOf } from '../../geometry/box.js';
import { evenSteps } from '../../geometry/curve.js';
import { areaVectorOf, weld } from '../../geometry/mesh.js';
import { lift, project, weigh } from '../../geometry/rational.js';
import {
  degreeOfTriangle,
  linesOfTriangle,
  rowsOfTriangle,
  triangleBasis,
  triangleLevels,
  uprightTriangles,
  withinTriangle,
} from '../../geometry/triangle-patch.js';
import { combine, last, mix, norm, pairwise, scale, subtract, times, unit } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { memoizeRecent } from '../../memoize.js';
import { facesOfPolygon } from '../../shapes/faces.js';
import type { SurfaceMap, SurfaceShape, Tessellation } from '../../shapes/shape.js';
import { reachOf } from '../common/net.js';

export interface TriangleShape extends SurfaceShape {
  degree: number;
}

export const USUAL_TRIANGLE_RESOLUTION = 24;
const LINE_STEPS = evenSteps(64);
/** How far towards the middle one looks for the normal, where the patch has none of its own. */
const INWARDS = [0, 1e-8, 1e-5, 1e-3];

/** The tangent plane is that of the last triangle. With weights it is so in homogeneous coordinates. */
function normalOf(lifted: Polygon[], rational: boolean, size: number, u: number, v: number): Point {
  for (const share of INWARDS) {
    const levels = triangleLevels(lifted, mix(u, 1 / 3, share), mix(v, 1 / 3, share));
    const [[[origin, alongU], [alongV]], [[point]]] = levels.slice(-2);
    const slopes = [alongU, alongV].map((corner) => {
      const step = subtract(corner, origin);
      const [x, y, z = 0] = rational ? subtract(step.slice(0, -1), scale(project(point), last(step))) : step;
      return scale([x, y, z], 1 / size / (rational ? last(point) : 1));
    });
    const normal = areaVectorOf([[0, 0, 0], ...slopes]);
    if (norm(normal) > 1e-13) return unit(normal);
  }
  return [0, 0, 0];
}

function mapOf(points: Polygon, weights: number[] | undefined, degree: number): SurfaceMap {
  const lifted = rowsOfTriangle(lift(points, weights));
  const basisAt = (u: number, v: number) => weigh(triangleBasis(degree, u, v), weights);
  const pointAt = (u: number, v: number) => combine(basisAt(u, v), points);
  const netsAt = (u: number, v: number) =>
    triangleLevels(lifted, u, v).map((rows, level) =>
      level ? rows.map((row) => (weights ? row.map(project) : row)) : rowsOfTriangle(points),
    );
  return {
    domain: { u: [0, 1], v: [0, 1] },
    within: (u, v) => withinTriangle(u ?? Math.min(1 / 3, 1 - (v ?? 0)), v ?? Math.min(1 / 3, 1 - (u ?? 0))),
    rangeBeside: (other) => [0, 1 - other],
    pointAt,
    normalAt: (u, v) => normalOf(lifted, !!weights, diagonalOf(points), u, v),
    basisAt,
    lineAt: (parameter, value) =>
      LINE_STEPS.map((share) =>
        parameter === 'u' ? pointAt(value, share * (1 - value)) : pointAt(share * (1 - value), value),
      ),
    levelsAt: (u, v) => netsAt(u, v).map((rows) => rows.flat()),
    constructionAt: (u, v, step = degree) =>
      netsAt(u, v)
        .slice(1, step + 1)
        .map((rows, i) => ({ level: i + 1, lines: linesOfTriangle(rows), dots: rows.flat() })),
  };
}

function tessellate({ pointAt }: SurfaceMap, steps: number): Tessellation {
  const grid = times(steps + 1, (j) => times(steps + 1 - j, (i) => pointAt(i / steps, j / steps)));
  const inverted = pairwise(grid, (row, above) =>
    pairwise(above, (left, right, i) => [row[i + 1], right, left]),
  );
  const triangles = [...uprightTriangles(grid), ...inverted].flat();
  return {
    faces: triangles.flatMap((corners) => facesOfPolygon(corners)),
    edges: () => [grid[0], grid.map((row) => row[0]), grid.map(last)],
    seams: () => [],
    mesh: () => weld(triangles),
  };
}

export function triangleShape(points: Polygon, weights: number[] | undefined): TriangleShape {
  const degree = degreeOfTriangle(points.length);
  const [map, indices] = [mapOf(points, weights, degree), rowsOfTriangle([...points.keys()])];
  return {
    type: 'surface',
    points,
    weights,
    degree,
    map,
    reach: reachOf(points, weights, map),
    shown: indices.flat(),
    netLines: linesOfTriangle(indices),
    /** The powers of u, of v and of 1 − u − v. */
    scriptsOf(index) {
      const j = indices.findIndex((row) => row.includes(index));
      const i = index - indices[j][0];
      return [[i, j, degree - i - j].join(degree > 9 ? ',' : '')];
    },
    tessellationAt: memoizeRecent(1, (steps: number | undefined) =>
      tessellate(map, steps ?? USUAL_TRIANGLE_RESOLUTION),
    ),
  };
}
