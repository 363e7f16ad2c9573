// The slope at each data value of a piecewise cubic interpolant, one coordinate at a time.
// `steps[i]` is the parameter's increase from value i to value i + 1. A closed curve repeats its first value last.
import { last, pairwise } from './vector.js';

export type Ends = 'natural' | 'not-a-knot' | 'parabolic';

/** What holds at one end. A given derivative overrides `ends`. */
export interface EndCondition {
  ends?: Ends;
  slope?: number;
  bend?: number;
}

/** below · m[i − 1] + diagonal · m[i] + above · m[i + 1] = right */
type Row = [below: number, diagonal: number, above: number, right: number];

/** The Thomas algorithm. Overwrites `rows`. */
function solveTridiagonal(rows: Row[]): number[] {
  pairwise(rows, (previous, row) => {
    const factor = row[0] / previous[1];
    row[1] -= factor * previous[2];
    row[3] -= factor * previous[3];
  });
  let next = 0;
  return rows
    .reverse()
    .map(([, diagonal, above, right]) => (next = (right - above * next) / diagonal))
    .reverse();
}

const chordSlopes = (values: number[], steps: number[]): number[] =>
  pairwise(values, (a, b, i) => (b - a) / steps[i]);

/** Equal second derivatives on both sides of a joint between steps `h0` and `h1`, with chord slopes `d0` and `d1`. */
const jointRow = (h0: number, h1: number, d0: number, d1: number): Row => [
  h1,
  2 * (h0 + h1),
  h0,
  3 * (h1 * d0 + h0 * d1),
];

/** The equation at an end, as [own slope, its neighbour, right side]. Steps and chords are listed from that end. */
function endRow(condition: EndCondition, side: 1 | -1, [h0, h1]: number[], [d0, d1]: number[]): number[] {
  const { ends, slope, bend } = condition;
  if (slope !== undefined) return [1, 0, slope];
  if (bend !== undefined || ends === 'natural') return [2, 1, 3 * d0 + (side * (bend ?? 0) * h0) / 2];
  if (ends === 'parabolic' || !h1) return [1, 1, 2 * d0];
  return [h1, h0 + h1, ((3 * h0 + 2 * h1) * h1 * d0 + h0 * h0 * d1) / (h0 + h1)];
}

/** The C² cubic spline, in linear time. */
export function splineSlopes(
  values: number[],
  steps: number[],
  start: EndCondition,
  end: EndCondition,
): number[] {
  const chords = chordSlopes(values, steps);
  if ([start, end].every(({ slope, bend }) => (slope ?? bend) === undefined)) {
    // With so few points both ends state the same equation; the curve of lowest degree is the one meant.
    if (steps.length === 1) return [chords[0], chords[0]];
    if (steps.length === 2 && start.ends === 'not-a-knot') start = end = { ends: 'parabolic' };
  }
  const head = endRow(start, -1, steps, chords);
  const tail = endRow(end, 1, steps.slice(-2).reverse(), chords.slice(-2).reverse());
  return solveTridiagonal([
    [0, head[0], head[1], head[2]],
    ...pairwise(steps, (h0, h1, i) => jointRow(h0, h1, chords[i], chords[i + 1])),
    [tail[1], tail[0], 0, tail[2]],
  ]);
}

/** The periodic C² spline: slopes are linear in the one at the seam, which the seam's own equation then fixes. */
export function periodicSlopes(values: number[], steps: number[]): number[] {
  const withSeam = (data: number[], slope: number) => splineSlopes(data, steps, { slope }, { slope });
  const base = withSeam(values, 0);
  const response = withSeam(
    values.map(() => 0),
    1,
  );
  const chords = chordSlopes(values, steps);
  const [below, diagonal, above, right] = jointRow(last(steps), steps[0], last(chords), chords[0]);
  const leftSide = (m: number[]) => below * m[m.length - 2] + diagonal * m[0] + above * m[1];
  const seam = (right - leftSide(base)) / leftSide(response);
  return base.map((slope, i) => slope + seam * response[i]);
}

/** The slope of the parabola through each value and its neighbours; at an open end, that of the chord. */
export function catmullRomSlopes(values: number[], steps: number[], closed: boolean): number[] {
  const chords = chordSlopes(values, steps);
  const count = steps.length;
  return values.map((_, i) => {
    const before = closed ? (i + count - 1) % count : Math.max(i - 1, 0);
    const after = closed ? i % count : Math.min(i, count - 1);
    return (steps[after] * chords[before] + steps[before] * chords[after]) / (steps[before] + steps[after]);
  });
}
