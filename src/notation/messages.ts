import { MAX_BRACKET_DEPTH, MAX_MAGNITUDE, MAX_POINTS, MAX_TEXT_LENGTH } from '../limits.js';

const quote = (text: string) => `"${text.replace(/^([^]{40})[^]+/, '$1…')}"`;

export const notANumber = (text: string) =>
  `cannot read ${quote(text)}. Write plain numbers, as in -0.5 or 1/3.`;
export const numberTooLarge = (text: string) => `${quote(text)} is over the limit of ${MAX_MAGNITUDE}.`;
export const ambiguousComma = (text: string) =>
  `${quote(text)} has an ambiguous comma. Write plain numbers, as in -0.5 or 1/3.`;
export const ambiguousMatrix = (text: string) =>
  `${quote(text)} is ambiguous. Set points-in to rows or columns.`;
export const unpairedBracket = (text: string) => `cannot read ${quote(text)}. Write brackets in pairs.`;
export const unclearColumns = (text: string) => `cannot read ${quote(text)}. Name one column x and one y.`;
export const notPoints = (text: string) =>
  `cannot read ${quote(text)}. Write all points with 2 or all with 3 numbers, as in 0,0 1,4.`;
export const notAList = (text: string) => `cannot read ${quote(text)}. Write one list, as in 0 1 2.`;

export const textTooLong = `text is over the limit of ${MAX_TEXT_LENGTH / 1e6} MB.`;
export const bracketsTooDeep = `bracket depth is over the limit of ${MAX_BRACKET_DEPTH}.`;
export const tooManyPoints = `point count is over the limit of ${MAX_POINTS.toLocaleString('en')}.`;
