// The kinds of attribute value. Each reads either the attribute's text or the typed value that a script assigns.
import type { Polygon } from '../geometry/vector.js';
import { MAX_POINTS } from '../limits.js';
import * as errors from '../messages/errors.js';
import { tooManyPoints } from '../messages/errors.js';
import { InputError } from '../notation/input-error.js';
import { readKeyword } from '../notation/keywords.js';
import { checkLabel, checkSymbol, joinLabels, splitLabels } from '../notation/label.js';
import { readNumber, readNumbers } from '../notation/read.js';
import { UNLABELLED } from '../shapes/names.js';
import type { Reader } from './attribute.js';
import { readColor } from './color.js';
import { readMatrix } from './matrix.js';
import { isNumber, isNumbers, spell } from './typed-values.js';

/** A value for which blank text means "not given". */
const optional = <T, F>(
  syntax: Reader<T>['syntax'],
  read: Reader<T>['read'],
  fallback: F,
): Reader<T | F> => ({
  read: (value, context) => (typeof value === 'string' && !value.trim() ? fallback : read(value, context)),
  fallback,
  syntax,
});

const toNumber = (value: unknown): number => (isNumber(value) ? value : readNumber(spell(value)));
const toNumbers = (value: unknown): number[] => (isNumbers(value) ? [...value] : readNumbers(spell(value)));

function checkPositive(x: number): number {
  if (x > 0) return x;
  throw new InputError(errors.notPositive(String(x)));
}

function checkWhole(x: number, least: number, most: number): number {
  if (Number.isInteger(x) && x >= least && x <= most) return x;
  throw new InputError(errors.outOfRange(String(x), least, most));
}

/** Present means on, as in HTML; but "false", which frameworks write for a flag that is off, means off. */
export const flag: Reader<boolean> = {
  read: (value) => (typeof value === 'string' ? value.toLowerCase() !== 'false' : !!value),
  fallback: false,
  syntax: 'flag',
};

export const text = (fallback: string) => optional('text', String, fallback);

export const label = optional('text', (value, context) => checkLabel(String(value), context?.warn), '');

export const symbol = (letter: string) =>
  optional('text', (value, context) => checkSymbol(String(value), context?.warn), letter);

/** An array of numbers is one place, and any other array a list of them. */
export function placesAsText(value: unknown): string {
  if (!Array.isArray(value)) return String(value);
  return isNumbers(value) ? value.join() : value.map((place) => `${String(place)};`).join(' ');
}

/** Text that only its figure can make sense of. */
export const expression = optional('text', (value) => placesAsText(value).trim(), '');

export const labels: Reader<string[] | undefined> = {
  ...optional(
    'text',
    (value, context) => {
      const list = Array.isArray(value) ? value : splitLabels(String(value));
      if (list.length > MAX_POINTS) throw new InputError(tooManyPoints);
      return list.length
        ? list.map((one) => checkLabel(String(one ?? ''), context?.warn) || UNLABELLED)
        : undefined;
    },
    undefined,
  ),
  write: (list) => joinLabels(list ?? []),
};

export const color = optional('text', (value) => readColor(String(value)), undefined);

export const number = <F extends number | undefined>(fallback: F) => optional('number', toNumber, fallback);

export const positive = <F extends number | undefined>(fallback: F) =>
  optional('number', (value) => checkPositive(toNumber(value)), fallback);

export const between = <F extends number | undefined>(fallback: F, least: number, most: number) =>
  optional(
    'number',
    (value) => {
      const x = toNumber(value);
      if (x < least || x > most) throw new InputError(errors.notBetween(String(x), least, most));
      return x;
    },
    fallback,
  );

export const whole = <F extends number | undefined>(fallback: F, least: number, most = Infinity) =>
  optional('number', (value) => checkWhole(toNumber(value), least, most), fallback);

export const keyword = <const T extends string, F extends T | undefined>(
  fallback: F,
  options: readonly T[],
): Reader<T | F> => ({
  ...optional('keyword', (value) => readKeyword(String(value), options), fallback),
  keywords: options,
});

const wordsOf = (value: unknown): string[] => String(value).match(/[^\s,;]+/g) ?? [];

/** A word may have arguments in brackets. */
export const words = optional(
  'keywords',
  (value) =>
    (String(value).match(/[^\s,;(]+(?:\s*\([^;]*?\)(?=[\s,;]|$))?|\(/g) ?? []).map((word) =>
      word.replace(/\s*([(,])\s*/g, '$1'),
    ),
  [] as string[],
);

export const keywords = <const T extends string>(fallback: T[], options: readonly T[]): Reader<T[]> => ({
  ...optional('keywords', (value) => wordsOf(value).map((word) => readKeyword(word, options)), fallback),
  keywords: options,
});

/** A list of numbers that `check` accepts. An empty list counts as not given. */
export const numbers = (check?: (list: number[]) => void) =>
  optional(
    'numbers',
    (value) => {
      const list = toNumbers(value);
      if (!list.length) return undefined;
      check?.(list);
      return list;
    },
    undefined,
  );

export const indices = numbers((list) => list.forEach((index) => checkWhole(index, 0, Infinity)));

export const points: Reader<Polygon | undefined> = {
  read: readMatrix,
  fallback: undefined,
  syntax: 'points',
};
