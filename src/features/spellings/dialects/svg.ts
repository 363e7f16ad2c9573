// SVG path data of one piece is a control polygon.
import * as errors from '../../../messages/input-errors.js';
import type { Grid } from '../../../notation/grid.js';
import { attempt } from '../../../notation/input-error.js';
import { readPath } from '../../../notation/path-data/subpaths.js';
import { STARTS_WITH_MOVE, unwrapped } from '../../../notation/path-data/unwrap.js';
import { excerpt, linesOf, refuse } from '../../../notation/source.js';
import type { Source } from '../../../notation/source.js';
import { fieldsOf } from '../cells.js';
import type { Rule } from '../rule.js';

/** `M0` and `M6` are also names, of a row or of a whole file. */
const MAYBE_NAME = /^m\d+(?![\d.-])/i;

function onePiece(source: Source): Grid {
  const all = excerpt(source.text, 0);
  const subpaths = readPath(source);
  if (!subpaths.length) refuse(source, all, errors.emptyPath);
  const { segments } = subpaths[0];
  const [{ points: first }] = segments;
  if (subpaths.length > 1 || segments.length > 1 || segments[0].arc) refuse(source, all, errors.pathOfPieces);
  return { rows: first.map((numbers) => ({ at: all.at, end: all.end, numbers })), form: 'points' };
}

export const svg: Rule[] = [
  {
    name: 'a path in an attribute, an element or a CSS function',
    example: '<path fill="none" d="M0 0 Q1 4 2 5" stroke-width="2"/>',
    read(source, next) {
      const data = source.wanted === 'points' && unwrapped(source);
      return data ? onePiece(data) : next(source);
    },
  },
  {
    name: 'path data',
    example: 'm0,0q1 4 2 5',
    read(source, next) {
      if (source.wanted !== 'points' || !STARTS_WITH_MOVE.test(source.text)) return next(source);
      // `M0 = (0, 0)` names a point.
      if (/[=([:]/.test(source.text)) return next(source);
      const lines = linesOf(source);
      const mayBeName = lines.length > 1 && MAYBE_NAME.test(lines[0].text);
      const isName = mayBeName && (fieldsOf(lines[0]).length === 1 || !attempt(() => readPath(source)));
      return isName ? next(source) : onePiece(source);
    },
  },
];
