// Formulas as plain trees of MathML Core, written as a person would write them.
import type { Point } from '../geometry/vector.js';
import type { Ink } from '../scene/scene.js';

export type Formula =
  | { tag: 'mi' | 'mn' | 'mo' | 'fence'; text: string }
  | {
      tag: 'mrow' | 'msup' | 'msub' | 'msubsup' | 'mfrac' | 'mtable' | 'mtr' | 'mtd';
      parts: Formula[];
      ink?: Ink;
    };

/** A coefficient, and what it multiplies; nothing for a constant. */
export type Term = [coefficient: number, ...factors: Formula[]];

export const name = (text: string): Formula => ({ tag: 'mi', text });
export const digits = (text: string | number): Formula => ({ tag: 'mn', text: String(text) });
export const sign = (text: string): Formula => ({ tag: 'mo', text });
export const row = (...parts: Formula[]): Formula => ({ tag: 'mrow', parts });
export const fraction = (...parts: [Formula, Formula]): Formula => ({ tag: 'mfrac', parts });
export const bracketed = (...parts: Formula[]): Formula =>
  row({ tag: 'fence', text: '(' }, ...parts, { tag: 'fence', text: ')' });

export const equation = (...sides: Formula[]): Formula =>
  row(...sides.flatMap((side, i) => (i ? [sign('='), side] : [side])));

export const matrix = (rows: Formula[][]): Formula => ({
  tag: 'mtable',
  parts: rows.map((cells) => ({ tag: 'mtr', parts: cells.map((cell) => ({ tag: 'mtd', parts: [cell] })) })),
});

/** The factor for a power: none at all for the exponent 0. */
export const power = (base: Formula, exponent: number): Formula[] =>
  exponent > 1 ? [{ tag: 'msup', parts: [base, digits(exponent)] }] : exponent ? [base] : [];

export const scripted = (symbol: string, sub: number, sup: number, ink: Ink): Formula => ({
  tag: 'mrow',
  ink,
  parts: [
    { tag: sup ? 'msubsup' : 'msub', parts: [name(symbol), digits(sub), ...(sup ? [digits(sup)] : [])] },
  ],
});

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

/** Writes numbers, and all that holds them. `format` gives a number in decimals. */
export class Writer {
  constructor(
    readonly format: (x: number) => string,
    readonly fractions: Fractions = 'needed',
  ) {}

  /** A sum, with no zero terms, no factor 1, and each sign where the plus would be. */
  sum(terms: Term[], group = terms.map(([coefficient]) => coefficient)): Formula {
    const inexact = (x: number) => denominatorOf(x, SIMPLE) && Math.abs(+this.format(x) - x) > 1e-10;
    const needed = this.fractions === 'needed' && group.map(Math.abs).some(inexact);
    const largest = this.fractions === 'always' ? 720 : needed ? SIMPLE : 0;
    const parts = terms.flatMap(([coefficient, ...factors]) => {
      const size = this.#magnitude(Math.abs(coefficient), largest);
      const text = 'text' in size && size.text;
      if (text === '0') return [];
      return [
        sign(coefficient < 0 && (!text || +text) ? '−' : '+'),
        ...(text === '1' && factors.length ? [] : [size]),
        ...factors,
      ];
    });
    const [lead, ...rest] = parts;
    return lead ? row(...('text' in lead && lead.text === '+' ? rest : parts)) : digits(0);
  }

  number(x: number, group?: number[]): Formula {
    return this.sum([[x]], group);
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

  #magnitude(x: number, largestDenominator: number): Formula {
    const below = denominatorOf(x, largestDenominator) ?? 1;
    if (below > 1) return fraction(digits(Math.round(x * below)), digits(below));
    const [mantissa, exponent] = this.format(x).split(/e\+?/);
    if (!exponent) return digits(mantissa);
    return row(digits(mantissa), sign('·'), {
      tag: 'msup',
      parts: [digits(10), digits(exponent.replace('-', '−'))],
    });
  }
}
