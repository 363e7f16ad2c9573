// What an author is told about `at` and `derive` on an overlay.
import { quote } from '../../messages/english.js';

export const NEEDS_OVERLAY =
  'it is read in the figure around an overlay. Put this tag in a figure, and give it overlay.';
export const TWO_SOURCES = 'at gives the points too. Remove one of them.';
export const HAS_POINTS = 'it has no effect, since points is given.';
export const NOT_A_FORM = 'it names no form. Write elevate(n), part(a, b) or insert(s, times).';
export const needsOnePiece = (form: string): string =>
  `${form} needs a figure of one Bézier piece around it.`;
export const NEEDS_SPLINE = 'insert needs a deboor-spline around it.';
export const wrongTag = (tag: string, fitting: string): string =>
  `${tag} cannot show this form of the curve. Use ${fitting}.`;
export const notACount = (form: string, found: number, most: number): string =>
  `${form} needs a whole number from 0 to ${most}, and has ${quote(String(found))}.`;
export const notInDomain = (value: number, [start, end]: number[]): string =>
  `${quote(String(value))} is not on the curve. Insert a knot from ${start} to ${end}.`;
export const COMES_WITH_FORM = 'it has no effect, since derive gives it.';
