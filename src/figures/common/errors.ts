// What an author is told about what several figures have.
import { number } from '../../messages/english.js';
import { wrongCount } from '../../messages/errors.js';

export const knotsOfOtherDegree = (found: number, points: number, degree: number, fitting: number): string =>
  `${wrongCount(found, 'knot', points + degree + 1, points)} These knots fit degree="${fitting}".`;

export const knotsWithoutEnds = (all: number[], points: number, degree: number): string =>
  `${wrongCount(all.length - 2, 'knot', points + degree + 1, points)} If they are listed as in Rhino or Maya, repeat the first and the last${
    all.length > 60 ? '' : `: ${all.join(' ')}`
  }.`;

export const KNOTS_WHEN_CLOSED = 'a closed spline is uniform. Remove either knots or closed.';

export const tooManyNodes = (depth: number, most: number, deepest: number): string =>
  `"${depth}" is over the limit of ${number(most)} nodes. Use at most ${deepest}.`;
export const knotsDecrease = (before: number, after: number): string =>
  `"${after}" comes after "${before}". List the knots in order, smallest first.`;
export const emptyDomain = (first: number, last: number): string =>
  `knots ${first} to ${last} (from 0) are all equal, which leaves no range for t. Make them differ.`;

export const notIncreasing = (before: number, after: number): string =>
  `"${after}" comes after "${before}". Each has to be larger than the one before it.`;
