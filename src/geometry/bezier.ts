import { first, last, lerp, mix, pairwise, times, zero } from './vector.js';
import type { Point, Polygon } from './vector.js';

/** Levels of repeated interpolation, from `points` to one point. `ratio` says where leg `i` is cut for `level`. */
export function cutCorners(points: Polygon, ratio: (level: number, i: number) => number): Polygon[] {
  const levels = [points];
  for (let level = 1; level < points.length; level++) {
    levels.push(pairwise(last(levels), (a, b, i) => lerp(a, b, ratio(level, i))));
  }
  return levels;
}

/** The de Casteljau triangle at `t`. */
const deCasteljau = (points: Polygon, t: number): Polygon[] => cutCorners(points, () => t);

/** One coordinate of each point of a level. Shared, because one triangle is worked out at a time. */
const row: number[] = [];

/** The apex of the de Casteljau triangle, computed in place. */
export function bezierPoint(points: Polygon, t: number): Point {
  const apex = points[0].slice();
  for (let k = 0; k < apex.length; k++) {
    for (let i = 0; i < points.length; i++) row[i] = points[i][k];
    for (let count = points.length - 1; count > 0; count--) {
      for (let i = 0; i < count; i++) row[i] = mix(row[i], row[i + 1], t);
    }
    apex[k] = row[0];
  }
  return apex;
}

/** With more points than this, the triangle is slower than Horner's rule. */
const MOST_FOR_TRIANGLE = 8;

/**
 * The same point, and at a high degree in linear time, by Horner's rule on the Bernstein form. It works from the nearer
 * end, so it is exact there and as stable as the triangle. It takes differences from that end, except of homogeneous
 * points: there, a large weight would swallow the others.
 */
export function quickBezierPoint(points: Polygon, t: number, homogeneous = false): Point {
  if (points.length <= MOST_FOR_TRIANGLE) return bezierPoint(points, t);
  const n = points.length - 1;
  const end = t < 0.5 ? 0 : n;
  const step = end ? -1 : 1;
  const near = end ? 1 - t : t;
  const ratio = near / (1 - near);
  const point = points[end].slice();
  for (let k = 0; k < point.length; k++) {
    const origin = homogeneous ? 0 : point[k];
    let total = 0;
    let factor = 1;
    for (let i = n; i > 0; i--) {
      total = (total + (points[end + step * i][k] - origin)) * ((ratio * (n - i + 1)) / i);
      factor *= 1 - near;
    }
    point[k] = origin + (total + (point[k] - origin)) * factor;
  }
  return point;
}

/** The control polygons of the curve's two halves, before and after `t`. */
export function split(points: Polygon, t: number): [Polygon, Polygon] {
  const levels = deCasteljau(points, t);
  return [levels.map(first), levels.map(last).reverse()];
}

/** The control polygon of the derivative, for a curve whose parameter runs over an interval of `width`. */
export function hodograph(points: Polygon, width = 1): Polygon {
  if (points.length < 2) return [zero(points[0])];
  const factor = (points.length - 1) / width;
  return pairwise(points, (a, b) => b.map((x, k) => (x - a[k]) * factor));
}

/** The same curve, written with one more control point. */
export const elevate = (points: Polygon): Polygon => [
  points[0],
  ...pairwise(points, (a, b, i) => lerp(b, a, (i + 1) / points.length)),
  last(points),
];

export function binomial(n: number, k: number): number {
  let value = 1;
  for (let i = 1; i <= k; i++) value = (value * (n - k + i)) / i;
  return value;
}

const pascal: number[][] = [];

/** A row of Pascal's triangle. */
export const binomials = (n: number): number[] => (pascal[n] ??= times(n + 1, (k) => binomial(n, k)));

/** The Bernstein polynomials of a degree, at `t`. */
export const bernstein = (degree: number, t: number): number[] =>
  times(degree + 1, (i) => binomial(degree, i) * t ** i * (1 - t) ** (degree - i));

/** The curve's coefficients as a polynomial, highest power first: C(n, k) times the k-th forward difference. */
export function powerForm(points: Polygon): Polygon {
  const n = points.length - 1;
  const factors = binomials(n);
  const coefficients = points.map((point) => point.slice());
  for (let k = 0; k < points[0].length; k++) {
    for (let i = 0; i <= n; i++) row[i] = points[i][k];
    for (let power = 0; power <= n; power++) {
      coefficients[n - power][k] = row[0] * factors[power];
      for (let i = 0; i < n - power; i++) row[i] = row[i + 1] - row[i];
    }
  }
  return coefficients;
}
