// Lengths along a curve, to 1e-9 of the whole.
import { MAX_LENGTH_INTERVALS } from '../limits.js';
import { memoize } from '../memoize.js';
import { locate } from './curve.js';
import type { Curve } from './curve.js';
import { cutsOf, pieceOf } from './piece.js';
import type { Piece } from './piece.js';
import { solve } from './roots.js';
import { clamp, distance, indexOfLeast, last, mix, norm, pairwise, sum } from './vector.js';

/** Gauss and Legendre's rule of seven points on −1 to 1, as places and weights. */
const RULE = [
  [0, 0.4179591836734694],
  ...[-1, 1].flatMap((side) => [
    [side * 0.4058451513773972, 0.3818300505051189],
    [side * 0.7415311855993945, 0.2797053914892766],
    [side * 0.9491079123427585, 0.1294849661688697],
  ]),
];
const TOLERANCE = 1e-11;
/** An interval that is narrower counts as its chord. */
const NARROWEST = 1e-13;
const ROUNDING = 16 * Number.EPSILON;

function lengthBetween(piece: Piece, a: number, b: number): number {
  let total = 0;
  for (let i = 0; i < RULE.length; i++)
    total += RULE[i][1] * piece.speedAt((a + b + RULE[i][0] * (b - a)) / 2);
  return (total * (b - a)) / 2;
}

/** Places on a piece, so close together that the rule holds between them, and the length up to each. */
interface Table {
  places: number[];
  lengths: number[];
}

interface Interval {
  places: [from: number, middle: number, to: number];
  halves: [number, number];
  error: number;
}

/** Its halves show how far the `coarse` length is off. So does its chord, where a large weight hides a rush from the rule. */
function intervalOf(piece: Piece, a: number, b: number, coarse = lengthBetween(piece, a, b)): Interval {
  const middle = (a + b) / 2;
  const [left, right] = [lengthBetween(piece, a, middle), lengthBetween(piece, middle, b)];
  const chord = distance(piece.pointAt(a), piece.pointAt(b));
  const places: Interval['places'] = [a, middle, b];
  if (b - a < NARROWEST) return { places, halves: [chord / 2, chord / 2], error: 0 };
  const shortfall = chord - left - right - ROUNDING * norm(piece.pointAt(a));
  return { places, halves: [left, right], error: Math.max(Math.abs(left + right - coarse), shortfall) };
}

/** The speed has a kink only at a cusp, where every coordinate turns. So the piece is cut there, and then where the error is largest. */
const tableOf = memoize((piece: Piece): Table => {
  const intervals = pairwise([0, ...cutsOf(piece.rising), 1], (a, b) => intervalOf(piece, a, b));
  const tolerance = TOLERANCE * sum(intervals.map(({ halves, error }) => sum(halves) + error));
  while (intervals.length < MAX_LENGTH_INTERVALS) {
    const worst = indexOfLeast(intervals, ({ error }) => -error);
    const { places, halves, error } = intervals[worst];
    if (!(error > tolerance)) break;
    intervals.splice(worst, 1, ...halves.map((half, i) => intervalOf(piece, places[i], places[i + 1], half)));
  }
  const table: Table = { places: [0], lengths: [0] };
  for (const { places, halves } of intervals) {
    table.places.push(places[1], places[2]);
    for (const half of halves) table.lengths.push(last(table.lengths) + half);
  }
  return table;
});

/** The length up to each break. A jump between subpaths has none. */
const lengthsOf = memoize((curve: Curve): number[] => {
  let reached = 0;
  return [0, ...curve.pieces.map((_, i) => (reached += last(tableOf(pieceOf(curve, i)).lengths)))];
});

export const lengthOf = (curve: Curve): number => last(lengthsOf(curve));

export function lengthAt(curve: Curve, t: number): number {
  const [index, u] = locate(curve.breaks, t);
  if (!(u < 1)) return u === 1 ? lengthsOf(curve)[index + 1] : NaN;
  const piece = pieceOf(curve, index);
  const { places, lengths } = tableOf(piece);
  const [i] = locate(places, u);
  return lengthsOf(curve)[index] + lengths[i] + lengthBetween(piece, places[i], u);
}

/** A length outside the curve gives its nearer end. */
export function tAtLength(curve: Curve, length: number): number {
  const { breaks } = curve;
  const all = lengthsOf(curve);
  if (!(length > 0)) return breaks[0];
  if (length >= last(all)) return last(breaks);
  const [index] = locate(all, length);
  const piece = pieceOf(curve, index);
  const { places, lengths } = tableOf(piece);
  const [i] = locate(lengths, length - all[index]);
  const whole = lengths[i + 1] - lengths[i];
  const rest = clamp(length - all[index] - lengths[i], 0, whole);
  // The lengths are no better than the tolerance, so a smaller miss is a hit.
  const miss = (x: number) => {
    const difference = lengthBetween(piece, places[i], x) - rest;
    return Math.abs(difference) > TOLERANCE * whole ? difference : 0;
  };
  const u = solve(miss, places[i], places[i + 1], -rest, whole - rest);
  return mix(breaks[index], breaks[index + 1], u);
}
