// One number: a decimal, or an expression without variables.
import { MAX_MAGNITUDE } from '../limits.js';
import * as errors from '../messages/input-errors.js';
import { isCloser, isOpener } from './brackets.js';
import { readFormula } from './expression/formula.js';
import { attempt, InputError } from './input-error.js';
import { isDecimal } from './plain.js';
import { refuse, within } from './source.js';
import type { Excerpt, Source } from './source.js';

const DATE = /^\d+\/\d+\/\d+$/;
/** `1-2` or `1/2+3`. SVG writes two numbers like that. */
const GLUED_NUMBERS = /^[-+]?[\d./]+(?:[eE][-+]?\d+)?[-+][-+\d./eE]+$/;
/** `1 - 2` or `- 2`, where the space may be a slip and the dash a bullet. */
const SPACED_SIGN = /(?:^|\s)[-+]\s/;
/** `1,234`: a little more than one, or more than a thousand. */
const MAYBE_THOUSANDS = /^-?[1-9]\d{0,2},\d{3}$/;

/**
 * Which sums and differences can only be one number where they stand:
 * - `any`: alone, or between commas within brackets.
 * - `unspaced`: within brackets, where spaces separate numbers.
 * - `marked`: anywhere else. There, `pi-1` and `(1-2)` are one number, but `1-2` may be two.
 */
export type Sums = 'any' | 'unspaced' | 'marked';

function evaluate(text: string): number {
  if (DATE.test(text)) throw new InputError(errors.notANumber(text));
  return readFormula(text)([]);
}

/** What is outside all brackets. */
function outermost(text: string): string {
  let depth = 0;
  return text.replace(/[^]/g, (sign) => {
    if (isOpener(sign)) depth++;
    else if (isCloser(sign)) depth--;
    return depth > 0 ? '_' : sign;
  });
}

export function toNumber(source: Source, word: Excerpt, sums: Sums): number {
  const { text } = word;
  const isPlain = isDecimal(text);
  const value = isPlain ? Number(text) : within(source, word, () => evaluate(text));
  if (!isPlain) {
    if (!Number.isFinite(value)) refuse(source, word, errors.noValue);
    const isGlued = sums === 'marked' && GLUED_NUMBERS.test(text);
    if (isGlued || (sums !== 'any' && SPACED_SIGN.test(text) && SPACED_SIGN.test(outermost(text)))) {
      refuse(source, word, errors.ambiguousSign);
    }
  }
  return Math.abs(value) > MAX_MAGNITUDE ? refuse(source, word, errors.numberTooLarge) : value;
}

/** Whether a text has the form of a number, whatever its value. */
export function isNumber(text: string): boolean {
  if (isDecimal(text)) return true;
  // Most texts that are none are plain words, which need not be parsed and refused one by one.
  if (!/\p{N}|pi|\u03c0|\be\b/iu.test(text)) return false;
  return attempt(() => readFormula(text)) !== undefined;
}

/** Whether a cell has a comma other than between the values of a function. */
export const hasComma = ({ text }: Excerpt): boolean => text.includes(',') && !text.includes('(');

/**
 * The numbers in cells, where a comma is a decimal sign.
 * @param commaIsDecimal Whether something other than the cells shows that, so that `1,234` is no thousand.
 */
export function cellNumbers(source: Source, cells: Excerpt[], commaIsDecimal: boolean, sums: Sums): number[] {
  const withComma = cells.filter(hasComma);
  const mayBeThousands = !commaIsDecimal && withComma.every(({ text }) => MAYBE_THOUSANDS.test(text));
  if (withComma.length && (mayBeThousands || cells.some(({ text }) => text.includes('.')))) {
    refuse(source, withComma.find(({ text }) => text.includes('.')) ?? withComma[0], errors.ambiguousComma);
  }
  return cells.map((cell) => {
    if (!hasComma(cell)) return toNumber(source, cell, sums);
    const text = cell.text.replace(',', '.');
    return isNumber(text)
      ? toNumber(source, { ...cell, text }, sums)
      : refuse(source, cell, errors.notANumber);
  });
}
