// One answer to a question about a shape: the points that bring the curve nearest to it, with the locked ones left in place.
import { derivativeAt, domainOf, evenSteps, pointAt } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { nearestOn } from '../../geometry/features.js';
import { LeastSquares } from '../../geometry/least-squares.js';
import { add, clamp, distance, dot, last, mix, pairwise, subtract, zero } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { isLocked } from '../../model/edits.js';
import type { Figure } from '../../model/figure.js';
import { hasBasis } from '../../shapes/shape.js';
import type { CurveShape, Shape } from '../../shapes/shape.js';
import { inUnits } from './allowance.js';

const SAMPLES = 80;
const ROUNDS = 150;
/** Keeps a point where it is if the target says nothing about it. */
const RELUCTANCE = 1e-3;

/** So many of the points, at even steps through the list. */
export const someOf = (points: Polygon, count: number): Polygon =>
  points.length <= count
    ? points
    : evenSteps(count - 1).map((share) => points[Math.round(share * (points.length - 1))]);

/** For each of the goals along a line, a `t` at its share of the line's length. The curve keeps its direction. */
function parametersAlong(curve: Curve, goals: Polygon, units: Point): number[] {
  const ends = domainOf(curve);
  const [start, end] = ends.map((t) => pointAt(curve, t));
  const gaps = (a: Point, b: Point) => distance(a, goals[0]) + distance(b, last(goals));
  if (gaps(end, start) < gaps(start, end)) ends.reverse();
  let reached = 0;
  const lengths = [
    0,
    ...pairwise(goals, (a, b) => (reached += distance(inUnits(a, units), inUnits(b, units)))),
  ];
  return lengths.map((length) => mix(...ends, length / reached || 0));
}

/** One step of Newton's method towards the `t` that is nearest to a goal. */
function nearer(curve: Curve, t: number, goal: Point, units: Point): number {
  const [gap, velocity] = [subtract(goal, pointAt(curve, t)), derivativeAt(curve, t, 1)].map((v) =>
    inUnits(v, units),
  );
  const [start, end] = domainOf(curve);
  const step = dot(gap, velocity) / dot(velocity, velocity) || 0;
  return clamp(t + clamp(step, (start - end) / 10, (end - start) / 10), start, end);
}

function fitted(
  item: Figure,
  { points, curve, basisAt }: CurveShape,
  goals: Polygon,
  parameters: number[],
): Polygon {
  const system = new LeastSquares(points.length, points.length, points[0].length);
  points.forEach((point, i) => system.add(i, [RELUCTANCE], zero(point)));
  parameters.forEach((t, k) =>
    system.add(
      0,
      basisAt(t).map((value, i) => (isLocked(item, i) ? 0 : value)),
      subtract(goals[k], pointAt(curve, t)),
    ),
  );
  return system.solve().map((move, i) => add(points[i], move));
}

/**
 * Fits the points and the places on the curve in turn.
 * @param shapeWith Gives the figure's shape for other points.
 */
export function traced(
  item: Figure,
  { lines, areDots, units }: { lines: Polygon[]; areDots?: boolean; units: Point },
  shapeWith: (points: Polygon) => Shape | undefined,
): Polygon | undefined {
  let shape: Shape | undefined = item.shape;
  if (shape.type !== 'curve' || !hasBasis(shape)) return undefined;
  const { curve } = shape;
  const goals = someOf(lines.flat(), SAMPLES);
  let parameters = areDots
    ? goals.map((goal) => nearestOn(curve, goal))
    : parametersAlong(curve, goals, units);
  const isEnd = (k: number) => !areDots && k % (goals.length - 1) === 0;
  for (let round = 0; round < ROUNDS; round++) {
    shape = shapeWith(fitted(item, shape, goals, parameters));
    if (shape?.type !== 'curve') return undefined;
    const moved = shape.curve;
    parameters = parameters.map((t, k) => (isEnd(k) ? t : nearer(moved, t, goals[k], units)));
  }
  return shape.points;
}
