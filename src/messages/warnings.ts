// What an author is told about markup that draws, but perhaps not as meant. These stay in English.
import { count } from './english.js';

export const ofOtherTags = (tag: string, owners: string[]): string =>
  `it has no effect on ${tag}. It is an attribute of ${owners.join(', ')}.`;
export const SIZE_BY_CSS = 'it has no effect on a page. Set the size in CSS, as in style="width: 20em".';
export const OF_THE_PLOT = 'it has no effect on an overlay. Give it to the outermost figure.';
export const NO_OWN_POINTS = 'it has no effect on an overlay without points of its own.';
export const otherParameter = (name: string, value: number): string =>
  `it is not used: overlays and linked figures share one ${name}, and another of them gives ${value}.`;
export const POINTS_OF_LEADER =
  'they are not used: it has those of the figure that for names. Remove either points or for.';
export const clamped = (value: number, [start, end]: number[]): string =>
  `${value} is outside ${start} to ${end}, so the nearer end is used.`;
export const pastLastPoint = (points: number): string =>
  `some of it is not used, since there ${points === 1 ? 'is' : 'are'} only ${count(points, 'point')}.`;
export const ONLY_IN_SPACE = 'it has no effect in the plane. Give the points three coordinates.';
export const ONLY_IN_THE_PLANE = 'it has no effect in space.';
export const REPEATS_FIRST_POINT =
  'the last point repeats the first, and closed joins the two once more. Remove the last point.';
export const NEEDS_ID = 'nothing is stored without an id. Give it one.';
