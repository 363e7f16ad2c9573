// Path data as it is copied from an SVG file or a style sheet.

import * as errors from '../../messages/input-errors.js';
import { excerpt, refuse, without } from '../source.js';
import type { Source } from '../source.js';

export const STARTS_WITH_MOVE = /^\s*m\s*[-+.\d]/i;

/** What may stand before the data: `d="`, also within a `path` element, or CSS's `path("`. */
const BEFORE_DATA = /^\s*(?:(?:<path\s(?:[^<>]*\s)?)?d *= *|(?:[\w-]+: *)?path\( *)["']/;
const AFTER_DATA = /^["'](?:[^<>]*>(?:<\/path>)?| *\);?)?\s*$/;

/** The source without what stands around its path data, if anything does. */
export function unwrapped(source: Source): Source | undefined {
  const { text } = source;
  const before = BEFORE_DATA.exec(text)?.[0];
  if (!before || !STARTS_WITH_MOVE.test(text.slice(before.length))) return undefined;
  const end = text.indexOf(before.at(-1)!, before.length);
  // A transform would move the points.
  if (end < 0 || !AFTER_DATA.test(text.slice(end)) || text.includes('transform')) {
    refuse(source, excerpt(text, 0), errors.notJustPath);
  }
  return without(source, [
    { at: 0, end: before.length },
    { at: end, end: text.length },
  ]);
}
