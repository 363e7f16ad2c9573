// The least-squares B-spline of some points.
import { checkCount } from '../../attributes/lists.js';
import { pointAt } from '../../geometry/curve.js';
import { parameterSteps, SPACING_POWERS } from '../../geometry/interpolation.js';
import type { Spacing } from '../../geometry/interpolation.js';
import { averagedKnots, fitSpline } from '../../geometry/spline-fit.js';
import type { FitProblem } from '../../geometry/spline-fit.js';
import { combine, first, identity, last, mix } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { MAX_POINTS_WITH_SHARES } from '../../limits.js';
import { once } from '../../memoize.js';
import { tooFewKnots } from '../../messages/knots.js';
import { tidy } from '../../notation/format.js';
import { InputError } from '../../notation/input-error.js';
import type { InterpolantShape } from '../../shapes/shape.js';
import { deCasteljauOn } from '../common/bezier-shape.js';
import { emptyDomain } from '../common/errors.js';
import { splineShape } from '../common/spline-shape.js';
import {
  countTooHigh,
  countTooLow,
  NEEDS_CLAMPED_KNOTS,
  NO_SPREAD,
  undetermined,
  wrongKnotCount,
} from './errors.js';

export interface Fitting {
  degree?: number;
  count?: number;
  spacing: Spacing | 'x';
  parameters?: number[];
  knots?: number[];
  ends: 'free' | 'fixed';
}

function parametersOf({ spacing, parameters }: Fitting, points: Polygon): number[] {
  checkCount(parameters, 'parameters', points.length);
  if (parameters || spacing === 'x') return parameters ?? points.map(first);
  let total = 0;
  const sums = [0, ...parameterSteps(points, SPACING_POWERS[spacing]).map((step) => (total += step))];
  return sums.map((sum) => sum / (total || 1));
}

/** @throws {InputError} */
function problemOf(settings: Fitting, points: Polygon): FitProblem {
  const { knots } = settings;
  const degree =
    settings.degree ??
    (knots && settings.count
      ? knots.length - settings.count - 1
      : Math.min(3, Math.min(settings.count ?? Infinity, points.length) - 1));
  const count = settings.count ?? (knots ? knots.length - degree - 1 : degree + 1);
  const giver = settings.count || !knots ? 'count' : 'knots';
  if (giver === 'knots' && count <= degree) throw new InputError(tooFewKnots(knots!.length, degree), 'knots');
  if (knots && (knots.length !== count + degree + 1 || degree < 1))
    throw new InputError(wrongKnotCount(knots.length, count + (settings.degree ?? 3) + 1), 'knots');
  if (count <= degree) throw new InputError(countTooLow(count, degree), 'count');
  if (count > points.length) throw new InputError(countTooHigh(count, points.length), giver);

  const parameters = parametersOf(settings, points);
  // Only the x of a graph's points may be out of order.
  const ordered = settings.spacing === 'x' ? parameters.toSorted((a, b) => a - b) : parameters;
  const [start, end] = [first(ordered), last(ordered)];
  if (start === end) throw new InputError(NO_SPREAD, settings.parameters ? 'parameters' : 'points');
  const ends =
    settings.ends === 'fixed'
      ? ([parameters.indexOf(start), parameters.lastIndexOf(end)] as [number, number])
      : undefined;
  if (!knots) return { degree, ends, parameters, knots: averagedKnots(ordered, count, degree) };

  const [low, high] = [knots[degree], knots[count]];
  if (low === high) throw new InputError(emptyDomain(degree, count), 'knots');
  if (ends && (first(knots) < low || last(knots) > high)) throw new InputError(NEEDS_CLAMPED_KNOTS, 'ends');
  return {
    degree,
    ends,
    knots,
    parameters: parameters.map((s) => mix(low, high, (s - start) / (end - start))),
  };
}

/** @throws {InputError} */
export function fittedShape(settings: Fitting, points: Polygon): InterpolantShape {
  const problem = problemOf(settings, points);
  const { degree, knots, parameters } = problem;
  const controlPoints = fitSpline(problem, points);
  if (typeof controlPoints === 'number') {
    const [start, end] = [knots[controlPoints], knots[controlPoints + degree + 1]].map(tidy);
    throw new InputError(undetermined(controlPoints, start, end), settings.knots ? 'knots' : 'count');
  }
  const { curve, basisAt, conversionOf } = splineShape({
    points: controlPoints,
    weights: undefined,
    closed: false,
    degree,
    knots,
  });
  /** The weight of each point in each control point. */
  const shares = once(() => fitSpline(problem, identity(points.length)) as Polygon);
  const hasShares = points.length <= MAX_POINTS_WITH_SHARES;
  const inPoints = (weights: Map<number, number>) =>
    combine(
      [...weights.values()],
      [...weights.keys()].map((i) => shares()[i]),
    );
  return {
    type: 'curve',
    family: 'interpolant',
    method: 'least-squares',
    points,
    weights: undefined,
    closed: false,
    arrows: [],
    curve,
    fit: {
      degree,
      knots,
      parameters,
      controlPoints,
      feet: once(() => parameters.map((t) => pointAt(curve, t))),
    },
    basisAt: (t) => (hasShares ? combine(basisAt(t), shares()) : []),
    conversionOf: hasShares
      ? (piece) => conversionOf!(piece).map((weights) => new Map(inPoints(weights).entries()))
      : undefined,
    influences: () => true,
    constructionAt: deCasteljauOn(curve),
  };
}
