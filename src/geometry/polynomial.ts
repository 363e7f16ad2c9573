// Polynomials of one variable on 0 to 1, as their Bernstein coefficients.
import { binomials } from './bezier.js';
import { pairwise } from './vector.js';

export type Polynomial = number[];

/** By Horner's rule from the nearer end. It allocates nothing, since the measures call it very often. */
export function valueOf(p: Polynomial, u: number): number {
  const n = p.length - 1;
  const isLow = u < 0.5;
  const near = isLow ? u : 1 - u;
  const ratio = near / (1 - near);
  let total = 0;
  let factor = 1;
  for (let i = n; i > 0; i--) {
    total = (total + p[isLow ? i : n - i]) * ((ratio * (n - i + 1)) / i);
    factor *= 1 - near;
  }
  return (total + p[isLow ? 0 : n]) * factor;
}

export const derivative = (p: Polynomial): Polynomial =>
  p.length > 1 ? pairwise(p, (a, b) => (b - a) * (p.length - 1)) : [0];

/** The size of its largest coefficient. */
export const largestOf = (p: Polynomial): number => p.reduce((most, x) => Math.max(most, Math.abs(x)), 0);

export function product(a: Polynomial, b: Polynomial): Polynomial {
  const [ofA, ofB] = [binomials(a.length - 1), binomials(b.length - 1)];
  const ofBoth = binomials(a.length + b.length - 2);
  const result = ofBoth.slice();
  for (let n = 0; n < result.length; n++) {
    let total = 0;
    for (let i = Math.max(n + 1 - b.length, 0); i <= n && i < a.length; i++)
      total += ((ofA[i] * ofB[n - i]) / ofBoth[n]) * a[i] * b[n - i];
    result[n] = total;
  }
  return result;
}

/** Both must have one degree. */
export const plus = (a: Polynomial, b: Polynomial, factor = 1): Polynomial =>
  a.map((x, i) => x + factor * b[i]);

/** a·d − b·c */
export const determinant = (a: Polynomial, b: Polynomial, c: Polynomial, d: Polynomial): Polynomial =>
  plus(product(a, d), product(b, c), -1);

export function halves(p: Polynomial): [Polynomial, Polynomial] {
  const [left, right] = [[p[0]], [...p]];
  for (let count = p.length - 1; count > 0; count--) {
    for (let i = 0; i < count; i++) right[i] = (right[i] + right[i + 1]) / 2;
    left.push(right[0]);
  }
  return [left, right];
}
