// What an author is told about this tag's attributes.
import { MAX_TRIANGLE_DEGREE } from '../../limits.js';
import { count } from '../../messages/english.js';

const countAt = (degree: number): number => ((degree + 1) * (degree + 2)) / 2;

export const noTriangle = (found: number, below: number): string =>
  `${count(found, 'point')} do not make a triangle. Use ${countAt(below)} for degree ${below}, or ${countAt(below + 1)} for degree ${below + 1}.`;
export const triangleTooLarge = (found: number): string =>
  `${count(found, 'point')} are over the limit of degree ${MAX_TRIANGLE_DEGREE}, which has ${countAt(MAX_TRIANGLE_DEGREE)}.`;
