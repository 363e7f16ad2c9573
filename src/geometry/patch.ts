// A tensor-product Bézier patch, as the rows of its control net. `u` runs along a row.
import { bernstein, bezierPoint, hodograph } from './bezier.js';
import { diagonalOf } from './box.js';
import { evenSteps } from './curve.js';
import { project, rationalDerivatives } from './rational.js';
import { mix, norm, pairwise, scale, unit } from './vector.js';
import type { Point, Polygon } from './vector.js';

/** If it is `rational`, its points are homogeneous. */
export interface Patch {
  rows: Polygon[];
  rational?: boolean;
}

export const inSpace = ({ rational }: Patch, point: Point): Point => (rational ? project(point) : point);

/** The control points of the curve on the patch along which `u` is constant. */
export const curveAtU = (rows: Polygon[], u: number): Polygon => rows.map((row) => bezierPoint(row, u));

export const patchPoint = (patch: Patch, u: number, v: number): Point =>
  inSpace(patch, bezierPoint(curveAtU(patch.rows, u), v));

/** 2 · resolution² triangles with their corners on the patch. */
export function tessellate(patch: Patch, resolution: number): Polygon[] {
  const steps = evenSteps(resolution);
  const grid = steps.map((u) => {
    const across = curveAtU(patch.rows, u);
    return steps.map((v) => inSpace(patch, bezierPoint(across, v)));
  });
  return pairwise(grid, (near, far) =>
    pairwise(near, (a, b, i) => [
      [a, b, far[i + 1]],
      [a, far[i + 1], far[i]],
    ]),
  ).flat(2);
}

/** How far towards the middle of a patch one looks for the normal, where it has none of its own. */
const INWARDS = [0, 1e-8, 1e-5, 1e-3];

/** The unit vector along ∂u × ∂v. At a collapsed edge it is the limit from inside; zero if the patch has no area there. */
export function patchNormal(patch: Patch, u: number, v: number): Point {
  const { rows, rational } = patch;
  const size = diagonalOf(rows.flat().map((point) => inSpace(patch, point)));
  for (const share of INWARDS) {
    const [a, b] = [mix(u, 0.5, share), mix(v, 0.5, share)];
    const partial = (slope: Point) => {
      const [x, y, z = 0] = rational
        ? rationalDerivatives([bezierPoint(curveAtU(rows, a), b), slope])[1]
        : slope;
      return scale([x, y, z], 1 / size);
    };
    const alongU = partial(
      bezierPoint(
        curveAtU(
          rows.map((row) => hodograph(row)),
          a,
        ),
        b,
      ),
    );
    const alongV = partial(bezierPoint(hodograph(curveAtU(rows, a)), b));
    const normal = normalOf([[0, 0, 0], alongU, alongV]);
    if (norm(normal) > 1e-11) return unit(normal);
  }
  return [0, 0, 0];
}

/** A vector at right angles to a triangle in space. */
export function normalOf([origin, ...others]: Polygon): Point {
  const [a, b] = others.map((corner) => corner.map((x, k) => x - origin[k]));
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Each net point's weight in the point at `u`, `v`, row by row. */
export function patchBasis(rows: Polygon[], u: number, v: number): number[] {
  const along = bernstein(rows[0].length - 1, u);
  return bernstein(rows.length - 1, v).flatMap((across) => scale(along, across));
}
