// The curves that pass through given points, by each method.
import { bernstein, bezierPoint, hodograph } from '../../geometry/bezier.js';
import { locate } from '../../geometry/curve.js';
import {
  breaksOf,
  hermite,
  lagrangeBasis,
  lagrangeBezier,
  lagrangeDerivatives,
  parameterSteps,
  SPACING_POWERS,
} from '../../geometry/interpolation.js';
import type { Spacing } from '../../geometry/interpolation.js';
import { catmullRomSlopes, monotoneSlopes, periodicSlopes, splineSlopes } from '../../geometry/slopes.js';
import type { Character, Ends } from '../../geometry/slopes.js';
import { splineSystem } from '../../geometry/spline-system.js';
import {
  combine,
  dot,
  first,
  identity,
  last,
  pairwise,
  sumsByIndex,
  times,
  transpose,
} from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { memoizeRecent } from '../../memoize.js';
import type { InterpolantShape, LinearSystem } from '../../shapes/shape.js';

export const METHODS = ['cubic', 'catmull-rom', 'hermite', 'lagrange', 'linear', 'monotone'] as const;

export interface Interpolation extends Character {
  method: (typeof METHODS)[number];
  spacing: Spacing | 'x';
  /** The power of the chord length by which the parameter steps. It overrides `spacing`. */
  alpha?: number;
  /** The s of each point; and of a closed curve, that at which it is back at the first. */
  parameters?: number[];
  closed: boolean;
  ends: Ends;
  tangents?: Polygon;
  startDerivative?: Point;
  endDerivative?: Point;
  startSecondDerivative?: Point;
  endSecondDerivative?: Point;
}

export interface Interpolant extends Pick<
  InterpolantShape,
  'curve' | 'basisAt' | 'influences' | 'conversionOf' | 'system'
> {
  /** The derivative at each point, with respect to s. */
  tangents?: Polygon;
}

/** How many points away a point still acts. A cubic spline's effect at least halves at each, down to rounding. */
const REACH = { cubic: 56, 'catmull-rom': 1, monotone: 1, hermite: 0, linear: 0, lagrange: Infinity };

/** The most cardinal splines whose slopes are remembered. */
const MOST_KEPT = 250;

interface Stops {
  /** The index of the point at each break. */
  stops: number[];
  /** From one to the next, in s. */
  steps: number[];
  breaks: number[];
}

/** A point that repeats the one before it, where spacing goes by distance, adds no break. */
function stopsOf(points: Polygon, { spacing, alpha, parameters, closed }: Interpolation): Stops {
  const visits = times(points.length + +closed, (i) => i % points.length);
  if (parameters || spacing === 'x') {
    const breaks = parameters ?? points.map(first);
    return { stops: visits, steps: pairwise(breaks, (a, b) => b - a), breaks };
  }
  const all = parameterSteps(
    visits.map((i) => points[i]),
    alpha ?? SPACING_POWERS[spacing],
  );
  const stops = visits.filter((_, i) => !i || all[i - 1]);
  if (closed) stops[stops.length - 1] = 0;
  const steps = all.filter((step) => step);
  return { stops, steps, breaks: breaksOf(steps) };
}

/** The slopes that leave the values, and those that arrive. */
type Slopes<T> = [leaving: T[], arriving: T[]];

/** For one coordinate `k`. For k = −1 every given derivative is zero, as a cardinal function needs. */
function slopesOf(values: number[], steps: number[], given: Interpolation, k: number): Slopes<number> {
  const { method, closed, ends, spacing } = given;
  const both = (slopes: number[]): Slopes<number> => [slopes, slopes];
  const part = (vector?: Point) => vector && (vector[k] ?? 0);
  if (spacing === 'x' && k === 0) return both(values.map(() => 1));
  if (method === 'monotone') return both(monotoneSlopes(values, steps, closed));
  if (method !== 'cubic') {
    const leaving = catmullRomSlopes(values, steps, closed, given);
    return [leaving, given.continuity ? catmullRomSlopes(values, steps, closed, given, -1) : leaving];
  }
  if (closed) return both(periodicSlopes(values, steps));
  const start = { ends, slope: part(given.startDerivative), bend: part(given.startSecondDerivative) };
  return both(
    splineSlopes(values, steps, start, {
      ends,
      slope: part(given.endDerivative),
      bend: part(given.endSecondDerivative),
    }),
  );
}

function lagrange(points: Polygon, { stops, breaks }: Stops): Interpolant {
  const through = stops.map((i) => points[i]);
  const [start, end] = [first(breaks), last(breaks)];
  const shareOf = (t: number) => (t - start) / (end - start);
  const nodes = breaks.map(shareOf);
  return {
    curve: {
      pieces: [lagrangeBezier(through, nodes)],
      breaks: [start, end],
      // At a high degree the Bézier points are so large that they lose the curve between them.
      ...(stops.length > 4 && {
        evaluate: (_, u) => combine(lagrangeBasis(nodes, u), through),
        differentiate: (u, order) => lagrangeDerivatives(through, nodes, u, order),
      }),
    },
    basisAt(t) {
      const terms = sumsByIndex(stops, lagrangeBasis(nodes, shareOf(t)));
      return points.map((_, i) => terms.get(i) ?? 0);
    },
    conversionOf: () =>
      lagrangeBezier(identity(nodes.length), nodes).map((values) => sumsByIndex(stops, values)),
    influences: () => true,
  };
}

function systemOf(
  through: Polygon,
  pieces: Polygon[],
  { stops, steps }: Stops,
  given: Interpolation,
): LinearSystem {
  const { closed, ends } = given;
  const bendOf = (piece: number, u: number) =>
    bezierPoint(hodograph(hodograph(pieces[piece], steps[piece]), steps[piece]), u);
  const start = { ends, slope: given.startDerivative, bend: given.startSecondDerivative };
  const end = { ends, slope: given.endDerivative, bend: given.endSecondDerivative };
  const solution = [...pieces.map((_, i) => bendOf(i, 0)), ...(closed ? [] : [bendOf(pieces.length - 1, 1)])];
  return {
    equations: splineSystem(through, steps, closed ? 'closed' : [start, end]),
    solution,
    indices: stops,
  };
}

/** The Bézier values of a point's cardinal function on a piece. */
function cardinalsOf(
  { stops, steps }: Stops,
  given: Interpolation,
): (index: number, piece: number) => number[] {
  const slopesFor = memoizeRecent(MOST_KEPT, (index: number) =>
    slopesOf(
      stops.map((stop) => +(stop === index)),
      steps,
      given,
      -1,
    ),
  );
  return (index, piece) => {
    const [a, b] = [piece, piece + 1].map((i) => +(stops[i] === index));
    if (given.method === 'linear') return [a, b];
    if (given.method === 'hermite') return [a, a, b, b];
    const [leaving, arriving] = slopesFor(index);
    return hermite([a], [b], [leaving[piece]], [arriving[piece + 1]], steps[piece]).flat();
  };
}

/** The curve through two or more points. Hermite's method without `tangents` takes those of Catmull and Rom. */
export function interpolate(points: Polygon, given: Interpolation): Interpolant {
  const { method, closed } = given;
  const layout = stopsOf(points, given);
  const { stops, steps, breaks } = layout;
  if (method === 'lagrange') return lagrange(points, layout);

  const through = stops.map((i) => points[i]);
  const own = method === 'hermite' && given.tangents && stops.map((i) => given.tangents![i]);
  const byCoordinate = own ? [] : transpose(through).map((values, k) => slopesOf(values, steps, given, k));
  const [leaving, arriving] = [0, 1].map(
    (side) => own || transpose(byCoordinate.map((slopes) => slopes[side])),
  );
  const pieces = pairwise(through, (a, b, i) =>
    method === 'linear' ? [a, b] : hermite(a, b, leaving[i], arriving[i + 1], steps[i]),
  );

  const tangents = points.map(() => last(leaving));
  stops.forEach((index, i) => (tangents[index] = leaving[i]));
  const position = new Map(stops.slice(0, closed ? -1 : undefined).map((index, i) => [index, i]));
  const influences = (index: number, piece: number) => {
    const offset = (position.get(index) ?? NaN) - piece - 0.5;
    return (closed ? [0, steps.length, -steps.length] : [0]).some(
      (lap) => Math.abs(offset + lap) < REACH[method] + 1,
    );
  };
  const result = { curve: { pieces, breaks }, tangents, influences };
  // Its slopes depend on the values, so it is no sum of cardinal functions.
  if (method === 'monotone') return { ...result, basisAt: () => [] };

  const cardinal = cardinalsOf(layout, given);
  return {
    ...result,
    basisAt(t) {
      const [piece, u] = locate(breaks, t);
      const polynomials = bernstein(pieces[piece].length - 1, u);
      return points.map((_, i) => (influences(i, piece) ? dot(polynomials, cardinal(i, piece)) : 0));
    },
    conversionOf(piece) {
      const acting = [...points.keys()].filter((i) => influences(i, piece));
      return transpose(acting.map((i) => cardinal(i, piece))).map((values) => sumsByIndex(acting, values));
    },
    system: method === 'cubic' ? () => systemOf(through, pieces, layout, given) : undefined,
  };
}
