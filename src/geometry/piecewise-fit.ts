// A function as Bézier pieces that agree with it to rounding, so that it crosses and touches as any curve does.
import { quickBezierPoint } from './bezier.js';
import type { Box } from './box.js';
import { evenSteps, makeCurve } from './curve.js';
import type { Curve } from './curve.js';
import { unevenSteps } from './graph.js';
import { lagrangeBezier } from './interpolation.js';
import { add, distance, isFinitePoint, last, mix, norm, pairwise, subtract } from './vector.js';
import type { Point, Polygon } from './vector.js';

/** Chebyshev's, for degree 7. */
const NODES = evenSteps(7).map((step) => (1 - Math.cos(Math.PI * step)) / 2);
const PROBES = [0.117, 0.473, 0.731];
const FIRST_STEPS = unevenSteps(48);
/** As a share of the box. */
const ACCURACY = 1e-13;
const MOST_HALVINGS = 44;
/** Bounds the work on a function that never settles. Past it, pieces are taken as they are. */
const MOST_PIECES = 3000;

interface Stretch {
  from: number;
  to: number;
  piece?: Polygon;
}

/** The parts of a function that come near a box, each as a curve in the function's own parameter. */
export function curvesOf(
  at: (parameter: number) => Point,
  [start, end]: number[],
  [low, high]: Box,
): Curve[] {
  const size = distance(low, high);
  const tolerance = ACCURACY * size + 16 * Number.EPSILON * norm(high);
  const areBeyond = (points: Polygon, margin: number) =>
    low.some(
      (_, k) => points.every((p) => p[k] < low[k] - margin) || points.every((p) => p[k] > high[k] + margin),
    );
  const done: Stretch[] = [];

  /** Gives the halves of a stretch that is not yet settled. */
  function examine({ from, to }: Stretch, isLast: boolean): Stretch[] {
    const [points, probes] = [NODES, PROBES].map((shares) => shares.map((share) => at(mix(from, to, share))));
    const finite = [...points, ...probes].filter(isFinitePoint);
    if (!finite.length) return [];
    if (finite.length === NODES.length + PROBES.length) {
      const piece = lagrangeBezier(
        points.map((point) => subtract(point, points[0])),
        NODES,
      )
        .map((point) => add(point, points[0]))
        .with(-1, last(points));
      const error = Math.max(
        ...PROBES.map((share, i) => distance(quickBezierPoint(piece, share), probes[i])),
      );
      if (areBeyond(finite, size / 2) || (error < size / 100 && areBeyond(piece, 2 * error + tolerance)))
        return [];
      // What is still far off at the last is a jump or a pole.
      if (error <= tolerance || (isLast && error < 1e-4 * size)) {
        done.push({ from, to, piece });
        return [];
      }
    }
    const middle = (from + to) / 2;
    return isLast || middle === from || middle === to
      ? []
      : [
          { from, to: middle },
          { from: middle, to },
        ];
  }

  let open: Stretch[] = pairwise(
    FIRST_STEPS.map((share) => mix(start, end, share)),
    (from, to) => ({ from, to }),
  );
  for (let depth = 0; open.length; depth++) {
    const isLast = depth === MOST_HALVINGS || done.length + open.length > MOST_PIECES;
    open = open.flatMap((stretch) => examine(stretch, isLast));
  }

  const runs: Stretch[][] = [];
  for (const stretch of done.sort((a, b) => a.from - b.from)) {
    if (runs.at(-1)?.at(-1)!.to === stretch.from) last(runs).push(stretch);
    else runs.push([stretch]);
  }
  return runs.map((run) =>
    makeCurve(
      run.map(({ piece }) => piece!),
      [run[0].from, ...run.map(({ to }) => to)],
    ),
  );
}
