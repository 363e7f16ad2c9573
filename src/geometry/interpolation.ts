import { memoize } from '../memoize.js';
import { add, distance, pairwise, scale, subtract, sum, times } from './vector.js';
import type { Point, Polygon } from './vector.js';

/** The power of the chord length by which each spacing steps the parameter. */
export const SPACING_POWERS = { uniform: 0, chord: 1, centripetal: 0.5 };
export type Spacing = keyof typeof SPACING_POWERS;

/** The parameter's step along each chord. A chord too short to advance it gets 0; if all are, steps are uniform. */
export function parameterSteps(points: Polygon, alpha: number): number[] {
  const chords = pairwise(points, distance);
  const negligible = sum(chords) * 1e-13;
  const power = negligible ? alpha : 0;
  return chords.map((chord) => (chord > negligible ? chord : 0) ** power);
}

/** The running totals of the steps, scaled to run from 0 to 1. */
export function breaksOf(steps: number[]): number[] {
  const total = sum(steps);
  let reached = 0;
  return [0, ...steps.map((step) => (reached += step) / total)];
}

/** The Bézier points of the cubic from `a` to `b` with the given derivatives, over a parameter step `h`. */
export const hermite = (a: Point, b: Point, da: Point, db: Point, h: number): Polygon => [
  a,
  add(a, da, h / 3),
  add(b, db, -h / 3),
  b,
];

/** For each node, the product of its distances from the others. */
const denominatorsOf = memoize((nodes: number[]): number[] =>
  nodes.map((own, i) =>
    nodes.reduce((product, other, k) => (k === i ? product : product * (own - other)), 1),
  ),
);

/** The Lagrange polynomials of the `nodes`, at `t`. Each is the product of the factors before its node and of those after it. */
export function lagrangeBasis(nodes: number[], t: number): number[] {
  if (nodes.includes(t)) return nodes.map((node) => Number(node === t));
  const denominators = denominatorsOf(nodes);
  const values = denominators.slice();
  for (let i = 0, before = 1; i < nodes.length; before *= t - nodes[i++])
    values[i] = before / denominators[i];
  for (let i = nodes.length - 1, after = 1; i >= 0; after *= t - nodes[i--]) values[i] *= after;
  return values;
}

/** Derivatives 0 to `order` of the polynomial through `points` at `nodes`: Leibniz's rule, one factor at a time. */
export function lagrangeDerivatives(points: Polygon, nodes: number[], t: number, order: number): Polygon {
  const denominators = denominatorsOf(nodes);
  // For one coordinate: the derivatives of the factors so far, and of the terms so far with those factors in them.
  const [factors, total] = [new Float64Array(order + 1), new Float64Array(order + 1)];
  const derivatives = times(order + 1, () => points[0].slice());
  for (let k = 0; k < points[0].length; k++) {
    factors.fill(0)[0] = 1;
    total.fill(0);
    for (let i = 0; i < nodes.length; i++) {
      const factor = t - nodes[i];
      for (let r = order; r >= 0; r--) {
        total[r] =
          total[r] * factor + (r ? r * total[r - 1] : 0) + (factors[r] / denominators[i]) * points[i][k];
        factors[r] = factors[r] * factor + (r ? r * factors[r - 1] : 0);
      }
    }
    for (let r = 0; r <= order; r++) derivatives[r][k] = total[r];
  }
  return derivatives;
}

/** The Bézier points of the polynomial through `points` at `nodes`: Newton's form, multiplied out by Horner's rule. */
export function lagrangeBezier(points: Polygon, nodes: number[]): Polygon {
  let differences = points;
  const newton = points.map((_, k) => {
    if (k)
      differences = pairwise(differences, (a, b, i) => scale(subtract(b, a), 1 / (nodes[i + k] - nodes[i])));
    return differences[0];
  });
  return newton.reduceRight<Polygon>((tail, constant, k) => {
    const n = tail.length;
    // constant + (t − node) · tail, where t − node has the Bézier values −node and 1 − node.
    return times(n + 1, (i) => {
      const point = i < n ? add(constant, tail[i], (-nodes[k] * (n - i)) / n) : constant;
      return i ? add(point, tail[i - 1], ((1 - nodes[k]) * i) / n) : point;
    });
  }, []);
}
