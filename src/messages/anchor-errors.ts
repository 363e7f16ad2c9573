// What an author is told about the names of places and numbers in a figure.
import { MAX_ANCHORS } from '../limits.js';
import { count, didYouMean, number, quote } from './english.js';

export const noSuchWeight = (text: string, points: number): string =>
  `${quote(text)} is no weight of ${count(points, 'point')}. Use weights:0 to weights:${points - 1}.`;
export const tooManyAnchors = `the anchors are over the limit of ${number(MAX_ANCHORS)}.`;
export const outsideDomain = (text: string, [start, end]: number[]): string =>
  `${quote(text)} is not on the curve. Use a t from ${start} to ${end}.`;
export const unknownAnchor = (text: string, nearest: string | undefined, names: string[]): string =>
  `${quote(text)} is unknown. ${didYouMean(nearest)}Use coordinates, as in 2,3, or one of ${names.join(', ')}.`;
export const notOnSurface = (text: string): string =>
  `${quote(text)} applies to a curve, and this is a surface.`;
export const neverDrawn = (text: string, example: string): string =>
  `no point that the reader adds will be called ${quote(text)}. Use a name such as ${example}, or list it in point-labels.`;
export const noSuchPlaceNow = (name: string): string => `its overlay has no point ${quote(name)} just now.`;
export const differenceOrTwo = (first: string, second: string): string =>
  `${quote(`${first} ${second}`)} may be one place or two. Write ${quote(first + second)} for one, or put ; between two.`;
export const inCircle = (names: string[]): string => `it is defined in a circle: ${names.join(' needs ')}.`;

export const badName = (name: string): string =>
  `${quote(name)} is no name. Begin with a letter, and go on with letters, digits or scripts, as in M or m_1.`;
export const nameOfParameter = (name: string): string =>
  `${quote(name)} is a parameter of the figure. Choose another name.`;
export const nameTaken = (name: string): string =>
  `an earlier child of this figure is called ${quote(name)}. Choose another name.`;
export const nameOfFigurePoint = (name: string): string =>
  `${quote(name)} is a point of the figure, and expressions mean that one. Choose another name.`;
