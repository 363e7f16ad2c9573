// Text to numbers and points. Plain decimals are read here, and every other spelling by the feature `spellings`.
import * as errors from '../messages/errors.js';
import { Slot } from '../registry.js';
import type { Grid, Net } from './grid.js';
import { missingFeature } from './input-error.js';
import { plainNumber, plainNumbers, plainPoints } from './plain.js';
import type { PointsIn, Source, Warn } from './source.js';

export interface PointsAndNet {
  /** All with two or all with three coordinates. */
  points: number[][];
  /** That in which the text arranges them, if it does. */
  net?: Net;
}

export interface PointsOptions {
  /** Whether each row or each column of a matrix is a point, where its shape would decide. */
  pointsIn?: PointsIn;
  /** Makes the text markup: see `Source`. */
  warn?: Warn;
  /** Gets the text of each named value that is no part of the points. That of a column is empty. */
  onOther?(name: string, text: string): void;
  /** Raises the limit on points that are plain decimals. */
  most?: number;
}

/** Each throws an `InputError` for a text that it cannot read. */
export interface Spellings {
  number(text: string): number;
  numbers(text: string): number[];
  points(text: string, options?: PointsOptions): PointsAndNet;
  /** The rows of numbers, before it is decided where the points are in them. */
  grid(source: Source): Grid;
  /** `#rrggbb` for a colour of CSS's, in lower case; nothing for any other text. */
  color(text: string): `#${string}` | undefined;
}

export const spellings = new Slot<Spellings>('spellings');

/** @throws {InputError} If the feature is missing. */
export function spellingsFor(text: string): Spellings {
  if (spellings.value) return spellings.value;
  throw missingFeature('spellings', errors.notPlain(text));
}

/** A lone number. */
export const readNumber = (text: string): number => plainNumber(text) ?? spellingsFor(text).number(text);

/** One row or column of numbers. */
export const readNumbers = (text: string): number[] => plainNumbers(text) ?? spellingsFor(text).numbers(text);

export const readPointsAndNet = (text: string, options: PointsOptions = {}): PointsAndNet =>
  (options.pointsIn ? undefined : plainPoints(text, options.most)) ??
  spellingsFor(text).points(text, options);

export const readPoints = (text: string, pointsIn?: PointsIn): number[][] =>
  readPointsAndNet(text, { pointsIn }).points;
