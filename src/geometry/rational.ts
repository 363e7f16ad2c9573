// A rational curve is the projection of a polynomial one whose points carry their weight as a last coordinate.
import { binomial, split } from './bezier.js';
import { add, first, last, scale, sum, transpose } from './vector.js';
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

/** After so many halvings, a polynomial that is still in doubt comes too near to zero to divide by. */
const MOST_HALVINGS = { curve: 24, surface: 14 };

/** Whether a polynomial is above zero on its whole domain. It is given by its Bézier coefficients: one row, or a net. */
export function staysPositive(
  net: number[][],
  halvings = MOST_HALVINGS[net.length > 1 ? 'surface' : 'curve'],
): boolean {
  if ([first(net), last(net)].some((row) => first(row) <= 0 || last(row) <= 0)) return false;
  if (net.every((row) => row.every((x) => x >= 0))) return true;
  // A net is halved across and down in turn.
  const halves = split(transpose(net), 0.5).map((half) => (net.length > 1 ? half : transpose(half)));
  return halvings > 0 && halves.every((half) => staysPositive(half, halvings - 1));
}
