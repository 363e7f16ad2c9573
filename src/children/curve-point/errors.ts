// What an author is told about this tag's attributes.
import { quote } from '../../messages/english.js';

export const NEEDS_PLACE = 'is missing. Write a place, as in (P0 + P1)/2 or 2,3.';
export const NOT_COORDINATES =
  'at is computed, so it cannot be dragged freely. Give at as coordinates, or name a variable, as in movable="k".';
export const noSuchVariable = (name: string, names: string[]): string =>
  `${quote(name)} is no curve-variable of this figure. ${names.length ? `Use one of ${names.join(', ')}` : 'Add one with that name'}.`;
export const doesNotUse = (name: string): string =>
  `at does not depend on ${quote(name)}, so a drag would not move it.`;
export const HAS_NO_PATH = 'at does not depend on t, so it has no path to draw.';
