// The B-spline that comes nearest to points at given parameters, in the sense of least squares.
import { spansOf } from './bspline.js';
import type { Basis } from './bspline.js';
import { locate } from './curve.js';
import { LeastSquares } from './least-squares.js';
import { add, first, last, mix, sum, times } from './vector.js';
import type { Polygon } from './vector.js';

/** Clamped knots that follow the parameters, which are in order: de Boor's averages of `count` values drawn from them. */
export function averagedKnots(parameters: number[], count: number, degree: number): number[] {
  const resampled = times(count, (i) => {
    const place = (i * (parameters.length - 1)) / (count - 1);
    return mix(parameters[Math.floor(place)], parameters[Math.ceil(place)], place % 1);
  });
  const inner = times(count - degree - 1, (i) => sum(resampled.slice(i + 1, i + 1 + degree)) / degree);
  return [
    ...times(degree + 1, () => first(parameters)),
    ...inner,
    ...times(degree + 1, () => last(parameters)),
  ];
}

/** Writes the basis functions that act on `span` into `values`. A fit needs them at every point, so it allocates nothing. */
function writeBasis({ degree, knots }: Basis, span: number, t: number, values: Float64Array): void {
  values[0] = 1;
  for (let level = 1; level <= degree; level++) {
    let carried = 0;
    for (let i = 0; i < level; i++) {
      const start = knots[span + 1 + i - level];
      const share = (t - start) / (knots[span + 1 + i] - start);
      const value = values[i];
      values[i] = carried + (1 - share) * value;
      carried = share * value;
    }
    values[level] = carried;
  }
}

export interface FitProblem extends Basis {
  parameters: number[];
  /** The points that are the first and the last control point, if those are fixed. */
  ends?: [number, number];
}

/** The control points; or the index of one that the points leave undetermined. */
export function fitSpline(problem: FitProblem, points: Polygon): Polygon | number {
  const { degree, knots, parameters, ends } = problem;
  const count = knots.length - degree - 1;
  const spans = spansOf(problem);
  const breaks = [...spans.map((span) => knots[span]), knots[count]];
  const fixed = ends?.map((index) => points[index]);
  const system = new LeastSquares(count, degree + 1, points[0].length);
  const values = new Float64Array(degree + 1);
  if (fixed) system.add(0, [1], fixed[0]);
  points.forEach((point, i) => {
    const span = spans[locate(breaks, parameters[i])[0]];
    writeBasis(problem, span, parameters[i], values);
    // What a fixed control point adds is known, and goes to the right side.
    if (fixed && span === degree) [point, values[0]] = [add(point, fixed[0], -values[0]), 0];
    if (fixed && span === count - 1) [point, values[degree]] = [add(point, fixed[1], -values[degree]), 0];
    system.add(span - degree, values, point);
  });
  if (fixed) system.add(count - 1, [1], fixed[1]);
  const { undetermined } = system;
  return undetermined < 0 ? system.solve() : undetermined;
}
