// A tensor-product Bézier patch, as the rows of its control net. `u` runs along a row.
import { bernstein, bezierPoint, hodograph } from './bezier.js';
import { diagonalOf } from './box.js';
import { evenSteps } from './curve.js';
import { project, rationalDerivatives } from './rational.js';
import { cross, mix, norm, scale, unit } from './vector.js';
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

/** Rows of points on the patch, at so many even steps in each direction. */
export function gridOf(patch: Patch, resolution: number): Polygon[] {
  const steps = evenSteps(resolution);
  const columns = steps.map((u) => curveAtU(patch.rows, u));
  return steps.map((v) => columns.map((across) => inSpace(patch, bezierPoint(across, v))));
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
    const normal = cross(alongU, alongV);
    if (norm(normal) > 1e-11) return unit(normal);
  }
  return [0, 0, 0];
}

/** Each net point's weight in the point at `u`, `v`, row by row. */
export function patchBasis(rows: Polygon[], u: number, v: number): number[] {
  const along = bernstein(rows[0].length - 1, u);
  return bernstein(rows.length - 1, v).flatMap((across) => scale(along, across));
}
