// Where two short arcs meet. Over the direction that lies between theirs, each is the graph of a function, and they
// meet where the difference of the two is zero.
import { directionOf, halvesOf, isBeside, tangentAt } from './arcs.js';
import type { Arc } from './arcs.js';
import { evenSteps } from './curve.js';
import { solve } from './roots.js';
import { add, clamp, dot, mix, subtract, unit } from './vector.js';
import type { Point } from './vector.js';

/** The own `u` of each piece. */
export type Places = [number, number];

interface Meetings {
  /** Where they cross or touch. */
  points: Places[];
  /** The ends of a stretch along which they are one. */
  overlap?: [Places, Places];
  /** Whether they may run side by side, so that a place is less exact. */
  isShallow: boolean;
}

/** Arcs whose directions have a smaller cosine than this are nowhere parallel, and cross at most once. */
const MAY_BE_PARALLEL = 0.8;
/** Of an angle between two directions that rounding cannot account for. */
const LEAST_SINE = 0.01;
const SHALLOW_STEPS = evenSteps(8);

/** The `u` at which an arc has come so far along a direction. */
function placeAlong(
  { piece, from, to, start, end }: Arc,
  along: (point: Point) => number,
  s: number,
): number {
  const [before, after] = [along(start) - s, along(end) - s];
  if (before < 0 === after < 0) return Math.abs(before) < Math.abs(after) ? from : to;
  return solve((u) => along(piece.pointAt(u)) - s, from, to, before, after);
}

/** How often arcs are halved to show that they are apart, before their gap is looked at closely. */
const MOST_HALVINGS = 3;
const NEWTON_STEPS = 8;

/** False only for arcs that surely do not meet. */
export function mayMeet(a: Arc, b: Arc, gap: number, depth = 0): boolean {
  if (isBeside(a, b, gap) || isBeside(b, a, gap)) return false;
  if (depth >= MOST_HALVINGS) return true;
  const [[a0, a1], [b0, b1]] = [halvesOf(a), halvesOf(b)];
  const meet = (p: Arc, q: Arc) => boxesMeet(p, q, gap) && mayMeet(p, q, gap, depth + 1);
  return meet(a0, b0) || meet(a0, b1) || meet(a1, b0) || meet(a1, b1);
}

function boxesMeet(a: Arc, b: Arc, gap: number): boolean {
  for (let k = 0; k < 2; k++) {
    if (Math.min(a.start[k], a.end[k]) > Math.max(b.start[k], b.end[k]) + gap) return false;
    if (Math.min(b.start[k], b.end[k]) > Math.max(a.start[k], a.end[k]) + gap) return false;
  }
  return true;
}

/** Newton's method finds most crossings at once. It gives nothing where it does not settle within both arcs. */
function quickCrossing(a: Arc, b: Arc, tolerance: number): Places | undefined {
  let [u, v] = [(a.from + a.to) / 2, (b.from + b.to) / 2];
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const [x, y] = subtract(b.piece.pointAt(v), a.piece.pointAt(u));
    const p = a.piece.velocityAt(u);
    const q = b.piece.velocityAt(v);
    const cross = p[0] * q[1] - p[1] * q[0];
    u = clamp(u + (x * q[1] - y * q[0]) / cross, a.from, a.to);
    v = clamp(v + (x * p[1] - y * p[0]) / cross, b.from, b.to);
    if (Math.hypot(x, y) <= tolerance && Number.isFinite(u + v)) return [u, v];
  }
  return undefined;
}

/** An arc bends one way, so all its directions lie between those at its ends. */
function areNowhereParallel(a: Arc, b: Arc): boolean {
  const [ofA, ofB] = [a, b].map((arc) => [tangentAt(arc, 0), tangentAt(arc, 1)]);
  const sines = ofA.flatMap((p) => ofB.map((q) => p[0] * q[1] - p[1] * q[0]));
  return sines.every((sine) => sine > LEAST_SINE) || sines.every((sine) => sine < -LEAST_SINE);
}

export function meetingsOf(a: Arc, b: Arc, tolerance: number): Meetings {
  const cosine = dot(directionOf(a), directionOf(b));
  const isShallow = Math.abs(cosine) > MAY_BE_PARALLEL;
  const mayBeParallel = isShallow && !areNowhereParallel(a, b);
  const quick = !mayBeParallel && quickCrossing(a, b, tolerance);
  if (quick) return { points: [quick], isShallow };
  const axis = unit(add(directionOf(a), directionOf(b), cosine < 0 ? -1 : 1));
  const across = [-axis[1], axis[0]];
  const along = (point: Point) => axis[0] * (point[0] - a.start[0]) + axis[1] * (point[1] - a.start[1]);
  const [ofA, ofB] = [a, b].map(({ start, end }) => [along(start), along(end)].sort((x, y) => x - y));
  const [low, high] = [Math.max(ofA[0], ofB[0]), Math.min(ofA[1], ofB[1])];
  if (low > high + tolerance) return { points: [], isShallow };

  const known = new Map<number, Places>();
  const placesAt = (s: number): Places => {
    if (!known.has(s)) known.set(s, [placeAlong(a, along, s), placeAlong(b, along, s)]);
    return known.get(s)!;
  };
  const gapAt = (s: number) => {
    const [u, v] = placesAt(s);
    return dot(subtract(a.piece.pointAt(u), b.piece.pointAt(v)), across);
  };
  const slopeAt = (s: number) => {
    const [p, q] = placesAt(s).map((u, i) => [a, b][i].piece.velocityAt(u));
    return dot(p, across) / dot(p, axis) - dot(q, across) / dot(q, axis);
  };

  let stops = (mayBeParallel && high - low > tolerance ? SHALLOW_STEPS : [0, 1]).map((share) =>
    mix(low, high, share),
  );
  let gaps = stops.map(gapAt);
  const isNil = (gap: number) => Math.abs(gap) <= tolerance;
  if (stops.length > 2) {
    if (gaps.every(isNil)) return { points: [], overlap: [placesAt(low), placesAt(high)], isShallow };
    // Where the gap is least between two stops, they may touch, or cross twice.
    const slopes = stops.map(slopeAt);
    stops = stops.flatMap((s, i) =>
      slopes[i] * slopes[i + 1] < 0 ? [s, solve(slopeAt, s, stops[i + 1], slopes[i], slopes[i + 1])] : s,
    );
    if (stops.length > gaps.length) gaps = stops.map(gapAt);
  }

  const found = stops.flatMap((s, i) => {
    // Of stops in a row that have no gap, the one with the least stands for all.
    const isLeast = (other = Infinity) => Math.abs(gaps[i]) <= Math.abs(other);
    if (isNil(gaps[i])) return isLeast(gaps[i - 1]) && isLeast(gaps[i + 1]) ? s : [];
    const crosses = gaps[i] * gaps[i + 1] < 0 && !isNil(gaps[i + 1]);
    return crosses ? solve(gapAt, s, stops[i + 1], gaps[i], gaps[i + 1]) : [];
  });
  return { points: found.map(placesAt), isShallow };
}
