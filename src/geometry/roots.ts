// Where a function changes its sign.
import { evenSteps } from './curve.js';
import { halves, largestOf, valueOf } from './polynomial.js';
import type { Polynomial } from './polynomial.js';
import { mix } from './vector.js';

const MOST_STEPS = 100;
/** Roots that are closer together than 2 to the minus this are taken as one. */
const MOST_HALVINGS = 36;
/** As a share of the largest coefficient. */
const ALL_BUT_ZERO = 1e-10;

/**
 * The root of `f` between `a` and `b`, where its values have opposite signs. The secant finds it, and every fourth step
 * halves the interval, in case the secant crawls.
 */
export function solve(f: (x: number) => number, a: number, b: number, atA = f(a), atB = f(b)): number {
  if (!atA || !atB) return atA ? b : a;
  const resolution = 4 * Number.EPSILON * Math.max(Math.abs(a), Math.abs(b));
  const negligible = Number.EPSILON * Math.abs(atB - atA);
  let x = a;
  for (let step = 0; step < MOST_STEPS && Math.abs(b - a) > resolution; step++) {
    x = step % 4 === 3 ? (a + b) / 2 : mix(a, b, atA / (atA - atB));
    const value = f(x);
    if (!(Math.abs(value) > negligible)) break;
    // Illinois's rule: an end that stays counts less the next time.
    if (value < 0 === atB < 0) atA /= 2;
    else {
      a = b;
      atA = atB;
    }
    b = x;
    atB = value;
  }
  return x;
}

/** The sign of a function from `u` on, up to the next of these. */
export interface Stretch {
  u: number;
  sign: number;
}

/** The signs of a polynomial along 0 to 1. Where it stays within `noise`, it has none. */
export function signsOf(p: Polynomial, noise: number, from = 0, to = 1, depth = 0): Stretch[] {
  let [firstSign, lastSign, changes] = [0, 0, 0];
  for (const coefficient of p) {
    if (!(Math.abs(coefficient) > noise) || Math.sign(coefficient) === lastSign) continue;
    if (lastSign) changes++;
    lastSign = Math.sign(coefficient);
    firstSign ||= lastSign;
  }
  if (!changes) return [{ u: from, sign: firstSign }];
  const middle = (from + to) / 2;
  const [first, last] = [p[0], p[p.length - 1]];
  // An end that is all but a root itself would draw the search to it.
  const least = Math.max(noise, ALL_BUT_ZERO * largestOf(p));
  const isBracketed = changes === 1 && Math.min(Math.abs(first), Math.abs(last)) > least;
  if (isBracketed || depth >= MOST_HALVINGS) {
    const u = isBracketed
      ? mix(
          from,
          to,
          solve((x) => valueOf(p, x), 0, 1, first, last),
        )
      : middle;
    return [
      { u: from, sign: firstSign },
      { u, sign: lastSign },
    ];
  }
  const [left, right] = halves(p);
  return [...signsOf(left, noise, from, middle, depth + 1), ...signsOf(right, noise, middle, to, depth + 1)];
}

/** The same from samples, for a function that has no good coefficients. They crowd at the ends, as its roots do. */
export function sampledSignsOf(f: (u: number) => number, count: number, noise: number): Stretch[] {
  const stretches: Stretch[] = [];
  let known: { u: number; value: number } | undefined;
  for (const step of evenSteps(count)) {
    const u = (1 - Math.cos(Math.PI * step)) / 2;
    const value = f(u);
    if (!(Math.abs(value) > noise)) continue;
    const sign = Math.sign(value);
    if (!known) stretches.push({ u: 0, sign });
    else if (sign !== Math.sign(known.value))
      stretches.push({ u: solve(f, known.u, u, known.value, value), sign });
    known = { u, value };
  }
  return stretches;
}
