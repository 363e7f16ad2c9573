/** A point or a vector, of any dimension. */
export type Point = number[];
export type Polygon = Point[];

export const first = <T>(list: T[]): T => list[0];
export const last = <T>(list: T[]): T => list[list.length - 1];
export function times<T>(count: number, make: (index: number) => T): T[] {
  const list: T[] = [];
  for (let index = 0; index < count; index++) list.push(make(index));
  return list;
}

/** One list after another. It is many times faster than `flat`. */
export function joined<T>(lists: readonly (readonly T[])[]): T[] {
  const all: T[] = [];
  for (const list of lists) for (let i = 0; i < list.length; i++) all.push(list[i]);
  return all;
}

/** Whether two values are equal, item by item if they are lists. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !same(a[i], b[i])) return false;
  return true;
}

/** Whether two objects have the same members, apart from one that is `ignored`. */
export function hasSameEntries<T extends object>(a: T, b: T, ignored?: keyof T): boolean {
  for (const key in a) if (key !== ignored && !same(a[key], b[key])) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

/** `combine` of each item and its successor. */
export const pairwise = <T, U>(list: T[], combine: (a: T, b: T, index: number) => U): U[] =>
  times(list.length - 1, (index) => combine(list[index], list[index + 1], index));

export const transpose = <T>(rows: T[][]): T[][] => rows[0].map((_, k) => rows.map((row) => row[k]));

export const clamp = (x: number, low: number, high: number): number => Math.min(Math.max(x, low), high);
export const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** (1 − t)a + tb, exact at both ends and when a = b. */
export const mix = (a: number, b: number, t: number): number =>
  t < 0.5 ? a + (b - a) * t : b - (b - a) * (1 - t);

// These run more often than anything else. A loop over a copy is several times faster than `map`.
export function lerp(a: Point, b: Point, t: number): Point {
  const point = a.slice();
  for (let k = 0; k < a.length; k++) point[k] = mix(a[k], b[k], t);
  return point;
}
/** a + factor · b */
export function add(a: Point, b: Point, factor = 1): Point {
  const point = a.slice();
  for (let k = 0; k < a.length; k++) point[k] += factor * b[k];
  return point;
}
export const subtract = (a: Point, b: Point): Point => add(a, b, -1);
export function scale(a: Point, factor: number): Point {
  const point = a.slice();
  for (let k = 0; k < a.length; k++) point[k] *= factor;
  return point;
}
export const zero = (like: Point): Point => like.map(() => 0);
export function dot(a: Point, b: Point): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += a[k] * b[k];
  return total;
}
export const norm = (a: Point): number => Math.sqrt(dot(a, a));
export function distance(a: Point, b: Point): number {
  let squares = 0;
  for (let k = 0; k < a.length; k++) squares += (a[k] - b[k]) * (a[k] - b[k]);
  return Math.sqrt(squares);
}
/** The zero vector stays zero. */
export const unit = (a: Point): Point => scale(a, 1 / (norm(a) || 1));

/** Σ weights[i] · points[i] */
export function combine(weights: number[], points: Polygon): Point {
  const point = points[0].slice();
  for (let k = 0; k < point.length; k++) {
    let total = 0;
    for (let i = 0; i < weights.length; i++) total += weights[i] * points[i][k];
    point[k] = total;
  }
  return point;
}

export const centroid = (points: Polygon): Point =>
  combine(
    points.map(() => 1 / points.length),
    points,
  );

/** The points in the order of a line through them, which returns to the first if it is `closed`. */
export const polylineOf = (points: Polygon, closed: boolean): Polygon =>
  closed ? [...points, points[0]] : points;

export const isFinitePoint = (point: Point): boolean => point.every(Number.isFinite);

/** For each of the `indices`, the sum of the `values` that stand in its places. */
export function sumsByIndex(indices: number[], values: number[]): Map<number, number> {
  const sums = new Map<number, number>();
  values.forEach((value, i) => sums.set(indices[i], (sums.get(indices[i]) ?? 0) + value));
  return sums;
}

/** The rows of the identity matrix: as control points, they turn a curve into its own basis functions. */
export const identity = (size: number): Polygon => times(size, (i) => times(size, (k) => +(i === k)));

/** The index of the item with the lowest score; the first among equals. */
export function indexOfLeast<T>(list: T[], score: (item: T) => number): number {
  const scores = list.map(score);
  return scores.reduce((best, value, index) => (value < scores[best] ? index : best), 0);
}

/** Of two vectors in space. */
export const cross = ([ax, ay, az]: Point, [bx, by, bz]: Point): Point => [
  ay * bz - az * by,
  az * bx - ax * bz,
  ax * by - ay * bx,
];
