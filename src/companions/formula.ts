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

/** The smallest denominator, up to `largest`, with which `x` is a fraction but for rounding. */
function denominatorOf(x: number, largest: number): number | undefined {
  for (let below = 1; below <= largest && x * below < 10 * largest; below++) {
    if (Math.round(x * below) && Math.abs(x * below - Math.round(x * below)) < 1e-10) return below;
  }
  return undefined;
}

/** Writes numbers, and all that holds them, with one rule for decimals. */
export class Writer {
  /**
   * @param format A number in decimals.
   * @param fractions Whether to write every fraction as one, and not only simple ones that decimals cannot hold.
   */
  constructor(
    readonly format: (x: number) => string,
    readonly fractions = false,
  ) {}

  /** A sum, with no zero terms, no factor 1, and each sign where the plus would be. */
  sum(terms: Term[]): Formula {
    const parts = terms.flatMap(([coefficient, ...factors]) => {
      const size = this.#magnitude(Math.abs(coefficient));
      const text = 'text' in size && size.text;
      if (text === '0') return [];
      return [
        sign(coefficient < 0 ? '−' : '+'),
        ...(text === '1' && factors.length ? [] : [size]),
        ...factors,
      ];
    });
    const [lead, ...rest] = parts;
    return lead ? row(...('text' in lead && lead.text === '+' ? rest : parts)) : digits(0);
  }

  number(x: number): Formula {
    return this.sum([[x]]);
  }

  /** From coefficients with the highest power first. */
  polynomial(coefficients: number[], variable: Formula): Formula {
    return this.sum(coefficients.map((x, i) => [x, ...power(variable, coefficients.length - 1 - i)]));
  }

  tuple(point: Point): Formula {
    return bracketed(...point.flatMap((x, k) => (k ? [sign(','), this.number(x)] : [this.number(x)])));
  }

  matrix(rows: number[][]): Formula {
    return matrix(rows.map((numbers) => numbers.map((x) => this.number(x))));
  }

  #magnitude(x: number): Formula {
    const text = this.format(x);
    const below = denominatorOf(x, this.fractions ? 720 : 36) ?? 1;
    if (below > 1 && (this.fractions || Math.abs(+text - x) > 1e-10)) {
      return fraction(digits(Math.round(x * below)), digits(below));
    }
    const [mantissa, exponent] = text.split(/e\+?/);
    if (!exponent) return digits(text);
    return row(digits(mantissa), sign('·'), {
      tag: 'msup',
      parts: [digits(10), digits(exponent.replace('-', '−'))],
    });
  }
}
