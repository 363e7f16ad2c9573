// Formulas as plain trees of MathML Core.
import type { Name } from '../../notation/label.js';
import type { Ink } from '../../scene/scene.js';

export type Formula =
  | { tag: 'mi' | 'mtext' | 'mn' | 'mo' | 'fence' | 'infix' | 'prefix'; text: string }
  | {
      tag: 'mrow' | 'msup' | 'msub' | 'msubsup' | 'mfrac' | 'mtable' | 'mtr' | 'mtd';
      parts: Formula[];
      ink?: Ink;
      /** A line may break before each of its signs. */
      isSum?: boolean;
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

/** An equation in the stretches between which a line may break: before each further equals sign, and between the terms of a sum. */
export function stretchesOf(line: Formula): Formula[] {
  const stretches: Formula[][] = [[]];
  const add = (part: Formula, mayBreak: boolean) => {
    // A sign's place in its row no longer tells how it is spaced.
    if (part.tag === 'mo' && mayBreak) stretches.push([{ tag: 'infix', text: part.text }]);
    else stretches[stretches.length - 1].push(part.tag === 'mo' ? { tag: 'prefix', text: part.text } : part);
  };
  for (const side of 'parts' in line ? line.parts : [line]) {
    if ('parts' in side && side.isSum) side.parts.forEach((part, i) => add(part, i > 0));
    else add(side, true);
  }
  const [left, first = [], ...others] = stretches;
  return [[...left, ...first], ...others].map((parts) => row(...parts));
}

export const matrix = (rows: Formula[][]): Formula => ({
  tag: 'mtable',
  parts: rows.map((cells) => ({ tag: 'mtr', parts: cells.map((cell) => ({ tag: 'mtd', parts: [cell] })) })),
});

/** The factor for a power: none at all for the exponent 0. */
export const power = (base: Formula, exponent: number): Formula[] =>
  exponent > 1 ? [{ tag: 'msup', parts: [base, digits(exponent)] }] : exponent ? [base] : [];

/** The name of a point. */
export function scripted({ text, sub, sup, upright }: Name, ink: Ink): Formula {
  const base: Formula = upright ? { tag: 'mtext', text } : name(text);
  const scripts = [sub, sup].flatMap((script) =>
    script ? [/^\d+$/.test(script) ? digits(script) : name(script)] : [],
  );
  const tag = sub && sup ? 'msubsup' : sub ? 'msub' : 'msup';
  return { tag: 'mrow', ink, parts: [scripts.length ? { tag, parts: [base, ...scripts] } : base] };
}
