// Traces a function that may have poles, jumps and gaps.
import { boxOf } from './box.js';
import type { Box } from './box.js';
import { evenSteps } from './curve.js';
import { distanceToSegment } from './segment.js';
import { simplified } from './simplify.js';
import {
  add,
  clamp,
  distance,
  dot,
  indexOfLeast,
  isFinitePoint,
  last,
  mix,
  norm,
  pairwise,
  subtract,
  sum,
  unit,
} from './vector.js';
import type { Point, Polygon } from './vector.js';

/** From 0 to 1. Where it has no value, a coordinate is not finite. */
type Tracer = (share: number) => Point;

/** From −0.5 to 0.5, in no rhythm that a formula could share. */
const jitter = (i: number): number => ((i * i * Math.SQRT2 + i * Math.PI) % 1) - 0.5;

/** Steps from 0 to 1 of unequal lengths. Even ones could all fall on the zeros of a wave. */
export const unevenSteps = (count: number): number[] =>
  evenSteps(count).map((share, i) => (i % count ? share + jitter(i) / (2 * count) : share));

const FIRST_STEPS = evenSteps(240);
/** Even steps meet the round values at which a formula often has its extremes, and the others see any wave. */
const STEPS_FOR_BOX = [...FIRST_STEPS, ...unevenSteps(240)];
/** Shares ever nearer to the end of a line. */
const APPROACH = [1e-6, 1e-7, 1e-8, 1e-9, 1e-10, 1e-11, 1e-12];
/** In pixels: how far a chord may be from the curve, and how long it may be and still hide no jump. */
const FLATNESS = 0.15;
const LONGEST_CHORD = 6;
const MOST_HALVINGS = 48;
/** Bounds the work on a function that never settles, such as sin(1/x). Each first step gets its share. */
const MOST_SAMPLES_IN_A_STEP = 120;
/** A graph of more points, as that of a fast wave, keeps only those that can be seen. */
const MANY_POINTS = 2000;

/**
 * The direction in which a curve runs off for good as it comes to `end` from one `side`, if it does. A logarithm does
 * that more slowly than samples can follow: each tenth of the way takes it as far as the one before.
 */
function escapeAt(at: Tracer, end: number, side: number): Point | undefined {
  const moves = pairwise(
    APPROACH.map((gap) => at(end + side * gap)),
    (a, b) => subtract(b, a),
  );
  const goesOn = pairwise(moves, (a, b) => dot(a, b) >= 0.97 * dot(a, a) && norm(b) > FLATNESS).every(
    Boolean,
  );
  return goesOn ? unit(last(moves)) : undefined;
}

/** Polylines in pixels, which break wherever the function does, and where it leaves the `window` far behind. */
export function trace(at: Tracer, [low, high]: Box): Polygon[] {
  const lines: Polygon[] = [];
  /** The shares at which each line starts and ends. */
  const spans: number[][] = [];
  const margin = distance(low, high);
  const near = (point: Point) => point.map((x, k) => clamp(x, low[k] - margin, high[k] + margin));
  const areBeyondOn = (k: number, a: Point, b: Point, c: Point) =>
    Math.max(a[k], b[k], c[k]) < low[k] || Math.min(a[k], b[k], c[k]) > high[k];
  let end: Point | undefined;
  let [samples, probes] = [0, 0];

  function join(from: number, a: Point, to: number, b: Point): void {
    if (a !== end) spans[lines.push([a]) - 1] = [from, to];
    last(lines).push((end = b));
    last(spans)[1] = to;
  }

  const runOff = (point: Point, share: number, side: number): Polygon => {
    const direction = point.every((x, k) => x >= low[k] && x <= high[k]) && escapeAt(at, share, side);
    return direction ? [add(point, direction, margin)] : [];
  };

  function step(from: number, a: Point, to: number, b: Point, depth: number): void {
    const middle = mix(from, to, 0.5 + jitter(++probes) / 5);
    const m = at(middle);
    const isWhole = isFinitePoint(a) && isFinitePoint(m) && isFinitePoint(b);
    if (!isWhole && ![a, m, b].some(isFinitePoint)) return;
    if (isWhole && (areBeyondOn(0, a, m, b) || areBeyondOn(1, a, m, b))) return;
    const isShort = isWhole && distance(a, b) <= LONGEST_CHORD;
    if (isShort && distanceToSegment(m, a, b) <= FLATNESS) return join(from, a, to, b);
    if (depth >= MOST_HALVINGS) return;
    if (++samples > MOST_SAMPLES_IN_A_STEP && isShort) return join(from, a, to, b);
    if (samples > 4 * MOST_SAMPLES_IN_A_STEP) return isWhole ? join(from, a, to, b) : undefined;
    step(from, a, middle, m, depth + 1);
    step(middle, m, to, b, depth + 1);
  }

  const points = FIRST_STEPS.map(at);
  for (let i = 1; i < points.length; i++) {
    samples = 0;
    step(FIRST_STEPS[i - 1], points[i - 1], FIRST_STEPS[i], points[i], 0);
  }
  const isDense = sum(lines.map(({ length }) => length)) > MANY_POINTS;
  return lines.map((line, i) => {
    const [before, after] = [runOff(line[0], spans[i][0], 1), runOff(last(line), spans[i][1], -1)];
    return [...before, ...(isDense ? simplified(line, FLATNESS) : line), ...after].map(near);
  });
}

/** The share of the samples that is left out beside a pole, at that end of their range. */
const BESIDE_POLE = 0.06;

/** Whether a coordinate, times `side`, keeps growing as one looks closer at its largest sample. */
function hasPole(at: Tracer, k: number, side: number, range: number): boolean {
  const height = (share: number) => side * at(clamp(share, 0, 1))[k];
  const highest = (shares: number[]) =>
    shares[indexOfLeast(shares, (share) => (Number.isFinite(height(share)) ? -height(share) : Infinity))];
  let share = highest(FIRST_STEPS);
  const start = height(share);
  for (let reach = FIRST_STEPS[1]; reach > 1e-7; reach /= 4) {
    share = highest(evenSteps(8).map((u) => mix(share - reach, share + reach, u)));
  }
  return height(share) - start > 10 * range;
}

/** The box around the values, without those beside a pole. Nothing if there are none. */
export function tameBoxOf(at: Tracer): Box | undefined {
  const points = STEPS_FOR_BOX.map(at).filter(isFinitePoint);
  if (!points.length) return undefined;
  const [low, high] = boxOf(points);
  const spare = Math.floor(BESIDE_POLE * points.length);
  const sorted = low.map((_, k) => points.map((point) => point[k]).sort((a, b) => a - b));
  const usual = sorted.map((values) => [values[spare], values[values.length - 1 - spare]]);
  usual.forEach(([least, most], k) => {
    // A sample may all but hit the pole, and then no closer look finds more.
    const isFarOut = (x: number) => Math.abs(x) > 1e6 * Math.max(Math.abs(least), Math.abs(most), 1);
    const range = most - least || high[k] - low[k];
    // Towards a pole, the box goes no further than it is wide the other way.
    const reach = Math.max(...usual.map(([from, to], other) => (other === k ? 0 : to - from)));
    const median = sorted[k][points.length >> 1];
    if (isFarOut(low[k]) || hasPole(at, k, -1, range)) low[k] = Math.max(least, median - reach);
    if (isFarOut(high[k]) || hasPole(at, k, 1, range)) high[k] = Math.min(most, median + reach);
  });
  return [low, high];
}

/** Polylines through many samples, which break where the function has no value. Unlike `trace`, it keeps their depth. */
export function sampledLines(at: Tracer): Polygon[] {
  const lines: Polygon[] = [[]];
  for (const point of unevenSteps(1000).map(at)) {
    if (isFinitePoint(point)) last(lines).push(point);
    else lines.push([]);
  }
  return lines.filter(({ length }) => length > 1);
}
