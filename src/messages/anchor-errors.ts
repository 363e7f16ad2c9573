// What an author is told about the names of places and numbers in a figure.
import { MAX_ANCHORS } from '../limits.js';
import { count, number, quote } from './english.js';

export const noSuchWeight = (text: string, points: number): string =>
  `${quote(text)} is no weight of ${count(points, 'point')}. Use weights:0 to weights:${points - 1}.`;
export const tooManyAnchors = `the anchors are over the limit of ${number(MAX_ANCHORS)}.`;
export const outsideDomain = (text: string, [start, end]: number[]): string =>
  `${quote(text)} is not on the curve. Use a t from ${start} to ${end}.`;
export const unknownAnchor = (text: string, names: string[]): string =>
  `${quote(text)} is unknown. Use coordinates, as in 2,3, or one of ${names.join(', ')}.`;
export const notOnSurface = (text: string): string =>
  `${quote(text)} applies to a curve, and this is a surface.`;
export const neverDrawn = (text: string, example: string): string =>
  `no point that the reader adds will be called ${quote(text)}. Use a name such as ${example}, or list it in point-labels.`;
