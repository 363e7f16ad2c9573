// When a number counts as right.
import { times } from '../../geometry/vector.js';
import { leadingPlace, TINY_SIZE } from '../../notation/format.js';
import type { Rows } from './verdict.js';

export type IsClose = (given: number, expected: number) => boolean;

/** A number that lies exactly between two roundings may be rounded either way. */
const SLACK = 1 + 1e-6;
/** How many more than `precision` a number may need, to be right as it is shown. */
export const MORE_DIGITS = 18;

/** @param size That of the numbers which the expected ones were worked out from. */
export const within =
  (tolerance: number, size = 0): IsClose =>
  (given, expected) =>
    Math.abs(given - expected) <= tolerance * SLACK + (Math.abs(expected) + size) * 1e-13;

/** Half a unit of the last decimal that a figure of this size displays. */
export const halfUnit = (size: number, precision: number): number =>
  0.5 * 10 ** -precision * (size < TINY_SIZE ? leadingPlace(size) : 1);

export const valueOfShown = (text: string): number => Number(text.replaceAll('−', '-'));

/** With the fewest decimals, from `precision` on, that leave it right. */
export function shownAsRight(
  x: number,
  isClose: IsClose,
  format: (x: number, precision: number) => string,
  precision: number,
): string {
  for (let more = 0; more < MORE_DIGITS; more++) {
    const text = format(x, precision + more);
    if (isClose(valueOfShown(text), x)) return text;
  }
  return String(x);
}

/** The ways in which all the numbers may have been cut short alike: to so many decimals, or to so many digits. */
export function roundingsOf(given: Rows): IsClose[] {
  const numbers = given.flat();
  const fewest = (write: (x: number, count: number) => string, from: number) =>
    times(8, (i) => from + i).find((count) => numbers.every((x) => +write(x, count) === x));
  const decimals = fewest((x, count) => x.toFixed(count), 0);
  const digits = fewest((x, count) => x.toPrecision(count), 1);
  const isCutTo =
    (unitOf: (expected: number) => number): IsClose =>
    (x, expected) =>
      within(unitOf(expected) / 2)(x, expected) ||
      within(unitOf(expected) / 2)(x + (Math.sign(expected) * unitOf(expected)) / 2, expected);
  // A few whole numbers are more likely a guess.
  const areRounded = decimals !== 0 || numbers.length > 3;
  return [
    ...(decimals !== undefined && areRounded
      ? [decimals ? isCutTo(() => 10 ** -decimals) : within(0.5)]
      : []),
    ...(digits && digits > 1 && areRounded
      ? [
          (x: number, expected: number) =>
            within((leadingPlace(Math.abs(expected)) * 10 ** (1 - digits)) / 2)(x, expected),
        ]
      : []),
  ];
}
