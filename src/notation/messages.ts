import { MAX_BRACKET_DEPTH, MAX_MAGNITUDE, MAX_POINTS, MAX_TEXT_LENGTH } from '../limits.js';

const quote = (text: string) => `"${text.trim().replace(/^([^]{40})[^]+/, '$1…')}"`;

export const notANumber = (text: string) =>
  `cannot read ${quote(text)}. Write plain numbers, as in -0.5 or 1/3.`;
export const numberTooLarge = (text: string) => `${quote(text)} is over the limit of ${MAX_MAGNITUDE}.`;
export const ambiguousComma = (text: string) =>
  `${quote(text)} is ambiguous. Write a decimal point and no thousands separator.`;
export const ambiguousMatrix = (text: string) =>
  `${quote(text)} is ambiguous. Set points-in to rows or columns.`;
export const unpairedBracket = (text: string) => `cannot read ${quote(text)}. Write brackets in pairs.`;
export const unclearColumns = (text: string) =>
  `cannot read ${quote(text)}. Name each column, with one x and one y.`;
export const notPoints = (text: string) =>
  `cannot read ${quote(text)}. Write all points with 2 or all with 3 numbers, as in 0,0 1,4.`;
export const notAList = (text: string) => `cannot read ${quote(text)}. Write one list, as in 0 0.5 1.`;

export const textTooLong = `the text is over the limit of ${MAX_TEXT_LENGTH / 1e6} MB.`;
export const bracketsTooDeep = `the depth of brackets is over the limit of ${MAX_BRACKET_DEPTH}.`;
export const tooManyPoints = `the number of points is over the limit of ${MAX_POINTS.toLocaleString('en')}.`;
