// What an author is told about this tag's attributes.
import { quote } from '../../messages/english.js';

export const NEEDS_Y = 'is missing. Write a formula in x, as in y="sin(x)"; or x and y in t.';
export const Z_NEEDS_X = 'belongs to a curve in t. Give x too, or remove z.';
export const Z_IN_PLANE = 'the figure is in the plane. Remove z, or give its points three coordinates.';
export const badDomain = (text: string): string =>
  `${quote(text)} is no range. Write its start and its end, such as "0 2pi".`;
export const noValues = (text: string): string => `${quote(text)} has no value in its domain. Check both.`;
