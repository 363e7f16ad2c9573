// What an author is told about this tag's attributes.
import { MAX_SPLINE_DEGREE } from '../../limits.js';
import { count, quote } from '../../messages/english.js';

export const badDegrees = (text: string): string =>
  `${quote(text)} does not work. Give one whole number from 1 to the limit of ${MAX_SPLINE_DEGREE}, or that of u and that of v.`;
export const tooFewForDegree = (found: number, lines: string, degree: number): string =>
  `found ${count(found, lines)}, but degree ${degree} needs at least ${degree + 1}.`;
export const knotsWhenClosed = (parameter: string): string =>
  `a closed direction is uniform. Remove either knots-${parameter} or closed-${parameter}.`;
export const emptyDomainOf = (parameter: string): string =>
  `they leave no range for ${parameter}. Make the inner ones differ.`;
