// What an author is told about this tag's attributes.
import { count } from '../../messages/english.js';

export const wrongDimension = (found: number, needed: number): string =>
  `found ${count(found, 'coordinate')}, but the points have ${needed}.`;
export const twoEndConditions = (other: string): string =>
  `${other} is given too, and an end takes only one condition. Remove one of them.`;
export const xNotIncreasing = (before: number, after: number): string =>
  `x = ${after} comes after x = ${before}. For a graph, list the points from left to right, each with an x of its own.`;
export const wrongParameterCount = (found: number, points: number, closed: boolean): string =>
  `found ${count(found, 'parameter')}, but ${count(points, 'point')} need ${closed ? `${points + 1}: one each, and one for the return to the first` : `${points}: one each`}.`;
export const TWO_SPACINGS =
  'it sets s, and so does another of spacing, alpha and parameters. Keep one of them.';
export const CLOSED_GRAPH = 'the graph of a function cannot be closed. Remove either closed or spacing="x".';
export const BACKWARD_SLOPE = 'a graph runs to the right. Give its slope, or a vector whose x is positive.';
export const needsMethod = (method: string): string =>
  `it works with the method ${method}. Set that, or remove it.`;
export const CLOSED_HAS_NO_ENDS = 'it has no effect, since a closed curve has no ends.';
