import { lerp, mix, times } from './vector.js';
import type { Polygon } from './vector.js';

/** A B-spline's degree and all its (points + degree + 1) knots. Span `k` runs from knot `k` to knot `k + 1`. */
export interface Basis {
  degree: number;
  knots: number[];
}

/** Evenly spaced knots on 0 to 1, repeated at both ends so that the curve reaches its end points. */
export const clampedKnots = (count: number, degree: number): number[] =>
  uniformKnots(count, degree).map((knot) => Math.min(Math.max(knot, 0), 1));

/** Evenly spaced knots that make the domain 0 to 1. */
export const uniformKnots = (count: number, degree: number): number[] =>
  times(count + degree + 1, (i) => (i - degree) / (count - degree));

/** The spans of the domain that have a length. */
export function spansOf({ degree, knots }: Basis): number[] {
  const spans: number[] = [];
  for (let k = degree; k < knots.length - degree - 1; k++) if (knots[k] < knots[k + 1]) spans.push(k);
  return spans;
}

/** Where de Boor's algorithm cuts each leg, for `t` in `span`. */
export const deBoorRatio =
  ({ degree, knots }: Basis, span: number, t: number) =>
  (level: number, i: number): number => {
    const start = knots[span - degree + level + i];
    return (t - start) / (knots[span + 1 + i] - start);
  };

/** One coordinate of each point of a span. Shared, because one span is worked out at a time. */
const row: number[] = [];

/**
 * The Bézier points of a span, from the degree + 1 points that govern it. De Boor's triangle at the span's start
 * inserts that knot fully; a second triangle does the same for its end.
 */
export function bezierOfSpan({ degree, knots }: Basis, span: number, governing: Polygon): Polygon {
  const [start, end] = [knots[span], knots[span + 1]];
  const points = governing.map((point) => point.slice());
  for (let k = 0; k < points[0].length; k++) {
    for (let i = 0; i <= degree; i++) row[i] = governing[i][k];
    // Each triangle is worked out in place, and leaves behind the side of it that is wanted.
    for (let level = 1; level <= degree; level++) {
      for (let i = 0; i <= degree - level; i++) {
        const from = knots[span - degree + level + i];
        row[i] = mix(row[i], row[i + 1], (start - from) / (knots[span + 1 + i] - from));
      }
    }
    for (let level = 1; level <= degree; level++) {
      for (let i = degree - level; i >= 0; i--)
        row[level + i] = mix(
          row[level + i - 1],
          row[level + i],
          (end - start) / (knots[span + 1 + i] - start),
        );
    }
    for (let i = 0; i <= degree; i++) points[i][k] = row[i];
  }
  return points;
}

/** The degree + 1 basis functions that act on `span`, at `t`: de Boor's triangle read from the apex down. */
export function basisOfSpan(basis: Basis, span: number, t: number): number[] {
  const ratio = deBoorRatio(basis, span, t);
  let values = [1];
  for (let level = basis.degree; level > 0; level--) {
    const lower = [...values.map(() => 0), 0];
    values.forEach((value, i) => {
      lower[i] += value * (1 - ratio(level, i));
      lower[i + 1] += value * ratio(level, i);
    });
    values = lower;
  }
  return values;
}

/** Boehm's algorithm: the points of the same curve once `t`, which lies in `span`, is a knot. */
export function insertKnot(basis: Basis, span: number, t: number, points: Polygon): Polygon {
  const ratio = deBoorRatio(basis, span, t);
  const start = span - basis.degree;
  return [
    ...points.slice(0, start + 1),
    ...times(basis.degree, (i) => lerp(points[start + i], points[start + i + 1], ratio(1, i))),
    ...points.slice(span),
  ];
}
