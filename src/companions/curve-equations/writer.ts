// Numbers, sums and matrices as formulas, written as a person would write them.
import type { Point } from '../../geometry/vector.js';
import { MAX_DENOMINATOR } from '../../limits.js';
import { rounded, significant } from '../../notation/format.js';
import { bracketed, digits, fraction, matrix, power, row, sign } from './formula.js';
import type { Formula, Term } from './formula.js';

/** The largest denominator of a simple fraction. */
const SIMPLE = 36;

/** The smallest denominator, up to `largest`, with which `x` is a fraction but for rounding. */
function denominatorOf(x: number, largest: number): number | undefined {
  for (let below = 1; below <= largest && x * below < 10 * largest; below++) {
    if (Math.round(x * below) && Math.abs(x * below - Math.round(x * below)) < 1e-10) return below;
  }
  return undefined;
}

/**
 * When to write a fraction: `always`; `never`; or, if `needed`, throughout a sum, point or matrix in which
 * decimals cannot hold some simple fraction.
 */
type Fractions = 'always' | 'needed' | 'never';

/** Beside the largest term of a sum, one that is this much smaller is what rounding has left of a zero. */
const NOISE = 1e-13;
/** Of a term that the format would round to zero. */
const SMALL_TERM_DIGITS = 3;

/** The format of a factor that may be far below 1, and has to keep its digits. */
export const factorFormat =
  (precision: number) =>
  (x: number): string =>
    x < 0.1 ? significant(x, precision) : rounded(x, precision);

/** Writes numbers, and all that holds them. `format` gives a number in decimals; any below `noise` is zero. */
export class Writer {
  constructor(
    readonly format: (x: number) => string,
    readonly fractions: Fractions = 'needed',
    readonly noise = 0,
  ) {}

  /** A sum, with no zero terms, no factor 1, and each sign where the plus would be. A small term keeps some digits. */
  sum(terms: Term[]): Formula {
    const group = terms.map(([coefficient]) => coefficient);
    const noise = Math.max(this.noise, NOISE * Math.max(...group.map(Math.abs)));
    const format = (x: number) =>
      this.format(x) === '0' && x > noise ? significant(x, SMALL_TERM_DIGITS) : this.format(x);
    return this.#signed(terms, group, format);
  }

  number(x: number, group = [x]): Formula {
    return this.#signed([[x]], group, this.format);
  }

  /** From coefficients with the highest power first. */
  polynomial(coefficients: number[], variable: Formula): Formula {
    return this.sum(coefficients.map((x, i) => [x, ...power(variable, coefficients.length - 1 - i)]));
  }

  tuple(point: Point): Formula {
    return bracketed(...point.flatMap((x) => [sign(','), this.number(x, point)]).slice(1));
  }

  matrix(rows: number[][]): Formula {
    const group = rows.flat();
    return matrix(rows.map((numbers) => numbers.map((x) => this.number(x, group))));
  }

  #signed(terms: Term[], group: number[], format: (x: number) => string): Formula {
    const largest = this.#largestDenominator(group.map(Math.abs));
    const parts = terms.flatMap(([coefficient, ...factors]) => {
      const size = this.#magnitude(Math.abs(coefficient), largest, format);
      const text = 'text' in size && size.text;
      if (text === '0') return [];
      return [
        sign(coefficient < 0 && (!text || +text) ? '−' : '+'),
        ...(text === '1' && factors.length ? [] : [size]),
        ...factors,
      ];
    });
    const [lead, ...rest] = parts;
    return lead
      ? { tag: 'mrow', isSum: true, parts: 'text' in lead && lead.text === '+' ? rest : parts }
      : digits(0);
  }

  /** Numbers that stand together are all fractions or all decimals. For decimals it is 0. */
  #largestDenominator(sizes: number[]): number {
    const largest = { always: MAX_DENOMINATOR, needed: SIMPLE, never: 0 }[this.fractions];
    const isWhole = (x: number) => x <= this.noise || Math.abs(x - Math.round(x)) < 1e-10;
    if (!sizes.every((x) => isWhole(x) || denominatorOf(x, largest))) return 0;
    const isInexact = (x: number) => Math.abs(+this.format(x) - x) > 1e-10;
    return this.fractions === 'always' || sizes.some(isInexact) ? largest : 0;
  }

  #magnitude(x: number, largestDenominator: number, format: (x: number) => string): Formula {
    const below = denominatorOf(x, largestDenominator) ?? 1;
    if (below > 1) return fraction(digits(Math.round(x * below)), digits(below));
    const [mantissa, exponent] = format(x).split(/e\+?/);
    if (!exponent) return digits(mantissa);
    return row(digits(mantissa), sign('·'), {
      tag: 'msup',
      parts: [digits(10), digits(exponent.replace('-', '−'))],
    });
  }
}
