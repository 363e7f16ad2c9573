// Text to numbers and points. Plain decimals are read here, and every other spelling by the feature `spellings`.
import * as errors from '../messages/errors.js';
import { Slot } from '../registry.js';
import type { Grid, Net } from './grid.js';
import { missingFeature } from './input-error.js';
import { plainNumber, plainNumbers, plainPoints } from './plain.js';
import type { PointsIn, Source } from './source.js';

export interface PointsAndNet {
  /** All with two or all with three coordinates. */
  points: number[][];
  /** That in which the text arranges them, if it does. */
  net?: Net;
}

/** Each throws an `InputError` for a text that it cannot read. */
export interface Spellings {
  number(text: string): number;
  numbers(text: string): number[];
  points(text: string, pointsIn?: PointsIn): PointsAndNet;
  /** The rows of numbers, before it is decided where the points are in them. */
  grid(source: Source): Grid;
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

/** @param pointsIn Whether each row or each column of a matrix is a point, where its shape would decide. */
export const readPointsAndNet = (text: string, pointsIn?: PointsIn): PointsAndNet =>
  (pointsIn ? undefined : plainPoints(text)) ?? spellingsFor(text).points(text, pointsIn);

export const readPoints = (text: string, pointsIn?: PointsIn): number[][] =>
  readPointsAndNet(text, pointsIn).points;
