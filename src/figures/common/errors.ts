// What an author is told about what several figures have.
import { number } from '../../messages/english.js';

export const tooManyNodes = (depth: number, most: number, deepest: number): string =>
  `"${depth}" is over the limit of ${number(most)} nodes. Use at most ${deepest}.`;
export const knotsDecrease = (before: number, after: number): string =>
  `"${after}" comes after "${before}". List the knots in order, smallest first.`;
export const emptyDomain = (first: number, last: number): string =>
  `knots ${first} to ${last} (from 0) are all equal, which leaves no range for t. Make them differ.`;

export const notIncreasing = (before: number, after: number): string =>
  `"${after}" comes after "${before}". Each has to be larger than the one before it.`;
