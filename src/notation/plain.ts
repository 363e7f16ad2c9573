// Plain decimals: `0 0.5 1`, `0,0 1,4` and `[[0, 0], [1, 4]]`. Each function gives nothing for any other text, and for
// one that another spelling could mean otherwise, so the result is the same with the feature `spellings` and without.
import { MAX_MAGNITUDE, MAX_POINTS, MAX_TEXT_LENGTH } from '../limits.js';
import type { Net, Row } from './grid.js';
import { netOfLayout } from './net.js';

/** Without a leading zero, which the reader of expressions refuses. */
export const DECIMAL = /[-+]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?/;
const ONLY_DECIMAL = new RegExp(`^${DECIMAL.source}$`);

export const isDecimal = (text: string): boolean => ONLY_DECIMAL.test(text);

const MOST_NUMBERS = 2 * MAX_POINTS;

const isUsable = (x: number): boolean => Math.abs(x) <= MAX_MAGNITUDE;

function decimalsOf(words: string[]): number[] | undefined {
  if (words.length > MOST_NUMBERS || !words.every(isDecimal)) return undefined;
  const numbers = words.map(Number);
  return numbers.every(isUsable) ? numbers : undefined;
}

const withinBrackets = (text: string): string | undefined =>
  text.startsWith('[') && text.endsWith(']') ? text.slice(1, -1).trim() : undefined;

const betweenCommas = (text: string): number[] | undefined =>
  decimalsOf(text.split(',', MOST_NUMBERS + 1).map((word) => word.trim()));

export const plainNumber = (text: string): number | undefined =>
  text.length > MAX_TEXT_LENGTH ? undefined : decimalsOf([text.trim()])?.[0];

/** On one line, with spaces or commas between them; or as an array. */
export function plainNumbers(text: string): number[] | undefined {
  if (text.length > MAX_TEXT_LENGTH) return undefined;
  const list = text.trim();
  const inner = withinBrackets(list);
  if (inner !== undefined) return inner ? betweenCommas(inner) : [];
  if (/[^ -~]/.test(list)) return undefined;
  return list.includes(',') ? betweenCommas(list) : decimalsOf(list.split(/ +/, MOST_NUMBERS + 1));
}

const COORDINATE = `\\s*(${DECIMAL.source})\\s*`;
const POINT = new RegExp(`^${COORDINATE},${COORDINATE}(?:,${COORDINATE})?$`);

function pointOf(word: string): number[] | undefined {
  const found = POINT.exec(withinBrackets(word) ?? word);
  if (!found) return undefined;
  const point = found[3] === undefined ? [+found[1], +found[2]] : [+found[1], +found[2], +found[3]];
  return point.every(isUsable) ? point : undefined;
}

/** Each point with its place in the text. */
function rowsOf(text: string, pattern: RegExp, most: number): Row[] | undefined {
  const rows: Row[] = [];
  for (const { 0: word, index: at } of text.matchAll(pattern)) {
    const numbers = pointOf(word);
    if (!numbers || rows.length === most) return undefined;
    if (rows.length && numbers.length !== rows[0].numbers.length) return undefined;
    rows.push({ numbers, at, end: at + word.length });
  }
  return rows;
}

const WORD = /[^ \n]+/g;
const INNER_ARRAY = /\[[^[\]]*\]/g;
/** What is left of an array of points when each is a `p` and the spaces are gone. */
const ARRAY_OF_POINTS = /^\[p(,p)*\]$/;

function pointsInArray(text: string, most: number): Row[] | undefined {
  const outline = text.replace(INNER_ARRAY, 'p').replace(/[ \n]/g, '');
  return ARRAY_OF_POINTS.test(outline) && !text.includes('p') ? rowsOf(text, INNER_ARRAY, most) : undefined;
}

export function plainPoints(text: string, most = MAX_POINTS): { points: number[][]; net?: Net } | undefined {
  if (text.length > MAX_TEXT_LENGTH) return undefined;
  if (text.trim() === '[]') return { points: [] };
  const rows = text.includes('[') ? pointsInArray(text, most) : rowsOf(text, WORD, most);
  if (!rows) return undefined;
  return { points: rows.map(({ numbers }) => numbers), net: netOfLayout(text, rows) };
}
