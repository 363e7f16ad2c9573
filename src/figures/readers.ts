// The kinds of attribute. Each reads either the attribute's text or the typed value that a script assigns.
import type { Polygon } from '../geometry/vector.js';
import { MAX_MAGNITUDE, MAX_POINTS } from '../limits.js';
import { InputError } from '../notation/input-error.js';
import { readKeyword } from '../notation/keywords.js';
import { readNumber, readNumbers } from '../notation/numbers.js';
import { readPoints } from '../notation/points.js';
import * as say from '../strings.js';

export interface Attribute<T> {
  /** Throws an `InputError` for a value that cannot be used. */
  read(value: unknown, pointsIn?: 'rows' | 'columns'): T;
  /** The setting while the attribute is absent. */
  fallback: T;
}

export type Attributes = Record<string, Attribute<unknown>>;
export type SettingsOf<A extends Attributes> = { [Name in keyof A]: A[Name]['fallback'] };

export const attributeName = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();
export const propertyName = (attribute: string): string =>
  attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** A value as text for the parser, which then names whatever is wrong with it. */
function spell(value: unknown, depth = 0): string {
  if (typeof value !== 'object' || !value) return String(value);
  if (depth > 2) return '…';
  const inner = (item: unknown) => spell(item, depth + 1);
  if (Symbol.iterator in value) return `[${Array.from(value as Iterable<unknown>, inner).join()}]`;
  const { x, y, z } = value as Record<string, unknown>;
  return `[${(z === undefined ? [x, y] : [x, y, z]).map(inner).join()}]`;
}

const isNumber = (x: unknown): x is number => typeof x === 'number' && Math.abs(x) <= MAX_MAGNITUDE;

// `findIndex`, unlike `every`, also visits the holes of a sparse array.
const isNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.length <= 2 * MAX_POINTS && value.findIndex((x) => !isNumber(x)) < 0;

const isPolygon = (value: unknown): value is Polygon =>
  Array.isArray(value) &&
  value.length <= MAX_POINTS &&
  [2, 3].includes(value[0]?.length) &&
  value.findIndex((point) => !isNumbers(point) || point.length !== value[0].length) < 0;

/** An attribute for which blank text means "not given". */
const optional = <T, F>(read: Attribute<T>['read'], fallback: F): Attribute<T | F> => ({
  read: (value, pointsIn) => (typeof value === 'string' && !value.trim() ? fallback : read(value, pointsIn)),
  fallback,
});

const toNumber = (value: unknown): number => (isNumber(value) ? value : readNumber(spell(value)));
const toNumbers = (value: unknown): number[] => (isNumbers(value) ? [...value] : readNumbers(spell(value)));

export function checkPositive(x: number): number {
  if (x > 0) return x;
  throw new InputError(say.notPositive(String(x)));
}

function checkWhole(x: number, least: number, most: number): number {
  if (Number.isInteger(x) && x >= least && x <= most) return x;
  throw new InputError(say.outOfRange(String(x), least, most));
}

/** Present means on, as in HTML; but "false", which frameworks write for a flag that is off, means off. */
export const flag: Attribute<boolean> = {
  read: (value) => (typeof value === 'string' ? value.toLowerCase() !== 'false' : !!value),
  fallback: false,
};

export const text = <F extends string | undefined>(fallback: F) =>
  optional((value) => String(value), fallback);

export const number = <F extends number | undefined>(fallback: F) => optional(toNumber, fallback);

export const positive = <F extends number | undefined>(fallback: F) =>
  optional((value) => checkPositive(toNumber(value)), fallback);

export const whole = <F extends number | undefined>(fallback: F, least: number, most = Infinity) =>
  optional((value) => checkWhole(toNumber(value), least, most), fallback);

export const keyword = <const T extends string, F extends T | undefined>(
  fallback: F,
  options: readonly T[],
) => optional((value) => readKeyword(String(value), options), fallback);

export const keywords = <const T extends string>(fallback: T[], options: readonly T[]) =>
  optional(
    (value) => (String(value).match(/[^\s,;]+/g) ?? []).map((word) => readKeyword(word, options)),
    fallback,
  );

/** A list of numbers that `check` accepts. An empty list counts as not given. */
export const numbers = (check?: (list: number[]) => void) =>
  optional((value) => {
    const list = toNumbers(value);
    if (!list.length) return undefined;
    check?.(list);
    return list;
  }, undefined);

export const weights = numbers((list) => list.forEach(checkPositive));

export const indices = numbers((list) => list.forEach((index) => checkWhole(index, 0, Infinity)));

export const points: Attribute<Polygon | undefined> = {
  read: (value, pointsIn) =>
    isPolygon(value) ? value.map((point) => point.slice()) : readPoints(spell(value), pointsIn),
  fallback: undefined,
};
