// What an author is told about this tag's attributes.
import { count, number } from '../../messages/english.js';

export const unevenPieces = (found: number, degree: number, fitting: number[]): string =>
  `${count(found, 'point')} do not make whole pieces of degree ${degree}. Use ${fitting.join(' or ')}.`;
export const PATH_HAS_DEGREES = 'a path has its own. Remove either degrees or path.';
export const PATH_CLOSES_ITSELF = 'a path closes with Z. Write that, and remove closed.';
export const FIXED_PIECES =
  'it has no effect, since path or degrees fixes the number of points. Remove it, or use degree.';
export const pointsOfPath = (found: number, needed: number): string =>
  `found ${count(found, 'point')}, but the path has ${number(needed)}. Remove either points or path.`;
export const pointsOfDegrees = (found: number, needed: number): string =>
  `they need ${count(needed, 'point')}, with each joint once, but there are ${number(found)}.`;
export const C2_OF_ONE_DEGREE = 'C2 needs one chain of polynomial pieces of one degree. Use C1 or G1.';
