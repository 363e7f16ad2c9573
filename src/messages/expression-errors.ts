// What an author is told about an expression that cannot be read. These stay in English.
import * as limits from '../limits.js';
import { count, didYouMean, number, quote } from './english.js';

export const expressionTooDeep = `the expression is nested deeper than the limit of ${limits.MAX_EXPRESSION_DEPTH}.`;
export const expressionTooLong = (text: string): string =>
  `${quote(text)} is over the limit of ${number(limits.MAX_EXPRESSION_LENGTH)} characters for an expression.`;
export const ambiguousDivision = (text: string): string =>
  `${quote(text)} may divide by the whole product or by its first factor. Write a/(b*c) or a/b*c.`;
export const unfinished = (text: string): string => `cannot read ${quote(text)}: it ends too soon.`;

/** It goes before each of the following. */
export const inExpression = (text: string, at: number, problem: string): string =>
  `cannot read ${quote(text)} at character ${at + 1}: ${problem}`;
export const outOfPlace = (part: string): string => `${quote(part)} is out of place.`;
export const unknownName = (name: string, nearest: string | undefined, names: readonly string[]): string =>
  `${quote(name)} is unknown. ${didYouMean(nearest)}Use ${[...names.slice(0, 16), 'pi', 'e'].join(', ')} or a function such as sqrt.`;
export const ambiguousLetters = (letters: string, readings: string[]): string =>
  `${quote(letters)} may be ${readings.map(quote).join(' or ')}. Put * between its factors.`;
export const needsBrackets = (name: string): string => `put a bracket right after ${name}, as in ${name}(2).`;
export const needsComparison = (part: string): string =>
  `${quote(part)} is no comparison. Write if(a < b, x, y), with <, <=, >, >=, = or !=.`;
export const mixedOrProduct = (part: string): string =>
  `${quote(part)} may be a mixed number or a product. Put + or * after the whole number.`;
export const inverseOrReciprocal = (part: string): string =>
  `${quote(part)} may be an inverse or a reciprocal. Write asin(x) or 1/sin(x), and so for others.`;

const otherType = (type: string): string => (type === 'point' ? 'number' : 'point');

export const wrongType = (part: string, type: string, name: string): string =>
  `${quote(part)} is a ${type}, and ${name === 'tuple' ? 'a coordinate' : name} needs a ${otherType(type)}.` +
  (name === 'length' ? ` For the length of a vector, write norm(${part}).` : '');
export const wrongArity = (name: string, found: number, [least, most]: readonly number[]): string =>
  `${name} takes ${least < most ? `${least} to ` : ''}${count(most, 'argument')} here, and has ${found}.`;
export const noZ = (part: string): string =>
  `${quote(part)} needs a figure in space, and this one is in the plane.`;
export const productOfPoints = (part: string): string =>
  `${quote(part)} multiplies two points. Write dot(V, W) or cross(V, W).`;
export const pointAndNumber = (part: string): string =>
  `${quote(part)} has a point on one side and a number on the other.`;
export const hasNoKnots = (part: string): string =>
  `${quote(part)} needs a figure with knots, such as deboor-spline.`;
export const wrongDimension = (part: string, found: number, needed: number): string =>
  `${quote(part)} has ${count(found, 'coordinate')}, and the figure's points have ${needed}.`;

export const wrongResult = (text: string, type: string): string =>
  `${quote(text)} is a ${type}, and a ${otherType(type)} is needed here.` +
  (type === 'number' ? ' For the place at a parameter, write point(s).' : '');
export const notOnMesh = (name: string): string =>
  `${name}() asks a curve or a patch, and a refined mesh has no parameters. Name its points instead.`;
