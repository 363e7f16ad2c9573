// What an author is told about this tag's attributes.
import { count, number } from '../../messages/english.js';

export const tooManyKnots = (found: number, most: number): string =>
  `${count(found, 'knot')} are over the limit of ${number(most)} points.`;
export const HERMITE_IS_CUBIC = 'the Hermite basis is cubic, and has no knots. Remove this, or method.';
export const pastLastFunction = (found: number): string =>
  `there ${found === 1 ? 'is' : 'are'} only ${count(found, 'function')}. Indices start at 0.`;
