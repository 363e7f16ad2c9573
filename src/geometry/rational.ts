// A rational curve is the projection of a polynomial one whose points carry their weight as a last coordinate.
import { binomial } from './bezier.js';
import { add, last, scale, sum } from './vector.js';
import type { Point, Polygon } from './vector.js';

/** Homogeneous coordinates; without weights, the points as they are. */
export const lift = (points: Polygon, weights?: number[]): Polygon =>
  weights ? points.map((point, i) => [...scale(point, weights[i]), weights[i]]) : points;

export function project(lifted: Point): Point {
  const point = lifted.slice(0, -1);
  for (let k = 0; k < point.length; k++) point[k] /= lifted[point.length];
  return point;
}

/** The inverse of `lift`, for a polygon that was lifted with `weights`. */
export const unlift = (lifted: Polygon, weights?: number[]): { points: Polygon; weights?: number[] } =>
  weights ? { points: lifted.map(project), weights: lifted.map(last) } : { points: lifted };

/** Derivatives 0, 1, 2 … of a rational curve from those of its lifted curve, by Leibniz's rule on A = wC. */
export function rationalDerivatives(lifted: Polygon): Polygon {
  const derivatives: Polygon = [];
  lifted.forEach((derivative, k) => {
    let rest = derivative.slice(0, -1);
    for (let i = 1; i <= k; i++) rest = add(rest, derivatives[k - i], -binomial(k, i) * last(lifted[i]));
    derivatives.push(project([...rest, last(lifted[0])]));
  });
  return derivatives;
}

/** The rational basis that `weights` make of a polynomial one. */
export function weigh(basis: number[], weights?: number[]): number[] {
  if (!weights) return basis;
  const weighted = basis.map((value, i) => value * weights[i]);
  return scale(weighted, 1 / sum(weighted));
}
