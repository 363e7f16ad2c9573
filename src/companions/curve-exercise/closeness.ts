// When a number counts as right.
import { leadingPlace, TINY_SIZE } from '../../notation/format.js';
import type { Rows } from './verdict.js';

export type IsClose = (given: number, expected: number) => boolean;

/** A number that lies exactly between two roundings may be rounded either way. */
const SLACK = 1 + 1e-6;
/** MATLAB and Octave print a matrix to so many digits of its largest number. */
const PRINTED_DIGITS = 5;
const PRINTED_NUMBER = new RegExp(`(?:\\d\\.?){${PRINTED_DIGITS}}`);

export const within =
  (tolerance: number): IsClose =>
  (given, expected) =>
    Math.abs(given - expected) <= tolerance * SLACK + Math.abs(expected) * 1e-13;

/** Half a unit of the last decimal that a figure of this size displays. */
export const halfUnit = (size: number, precision: number): number =>
  0.5 * 10 ** -precision * (size < TINY_SIZE ? leadingPlace(size) : 1);

/** Also takes a number that is the right one, as a program has rounded it for `text`. */
export function orAsPrinted(isClose: IsClose, text: string, expected: Rows): IsClose {
  const largest = expected.flat().reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  if (largest < TINY_SIZE || !PRINTED_NUMBER.test(text)) return isClose;
  const coarsest = Math.max(leadingPlace(largest), 1) * 10 ** (1 - PRINTED_DIGITS);
  const isRounding = (given: number, right: number) => {
    let unit = coarsest;
    while (unit > coarsest * 1e-12 && Math.abs(given / unit - Math.round(given / unit)) > 1e-6) unit /= 10;
    return within(unit / 2)(given, right);
  };
  return (given, right) => isClose(given, right) || isRounding(given, right);
}
