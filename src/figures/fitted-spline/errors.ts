// What an author is told about this tag's attributes.
import { count } from '../../messages/english.js';

export const countTooLow = (found: number, degree: number): string =>
  `a curve of degree ${degree} has at least ${degree + 1} control points, and this one ${found}. Raise count, or lower degree.`;
export const countTooHigh = (found: number, points: number): string =>
  `${count(points, 'point')} cannot determine ${found} control points. Use at most ${points}, or add points.`;
export const wrongKnotCount = (found: number, needed: number): string =>
  `found ${count(found, 'knot')}, and count + degree + 1 is ${needed}.`;
export const undetermined = (index: number, start: number, end: number): string =>
  `too few points have their parameter between ${start} and ${end} to determine control point ${index} (from 0). Move the knots, or use fewer control points.`;
export const NO_SPREAD = 'they all have the same parameter, so no curve can be fitted to them.';
export const NEEDS_CLAMPED_KNOTS =
  'fixed ends need knots whose first and last are each there degree + 1 times.';
export const TWO_SPACINGS = 'it has no effect, since parameters is given.';
