// A header that names x and y, in a line of its own or in a comment.
import { headerOnly, readAsList } from '../../../messages/input-errors.js';
import { findAxes, matchAxes } from '../../../notation/axes.js';
import type { Grid } from '../../../notation/grid.js';
import { InputError } from '../../../notation/input-error.js';
import { anyOf } from '../../../notation/patterns.js';
import { linesOf, normalize, refuse, without } from '../../../notation/source.js';
import type { Line, Source } from '../../../notation/source.js';
import { delimiterOf, fieldsOf } from '../cells.js';
import { tryPoints } from '../rule.js';
import type { Next, Rule } from '../rule.js';
import { bodyOf, isProse, readTable, tableUnder, UNIT_OF_NAME } from '../table.js';
import type { Body } from '../table.js';

const ROW_OF_NUMBERS = /^[-\d.]+[\s,;]+[-\d.]/;
/** A number or an assignment makes a line data. */
const NOT_IN_HEADER = /\b\d|[=:]/;
/** Every header has a y, or else R's name for a second column. */
const SECOND_AXIS = /y|[VX]2/i;

/** A header stands near its rows. */
const MOST_COMMENTS = 100;
const COMMENT_MARKS = /^(?:[#%]+|\/\/|\/\*)|\*\/$/g;
/** What introduces the names, as in `each line: x y w` or `control points (x y w)`. */
const INTRODUCTIONS = {
  upToColon: /^.*:/,
  upToBracketOfNames: /^[^()]*\((?=[^()]*[ ,][^()]*\)$)/,
  bracketAfterNames: /(?<=[ ,]\w+)\)$/,
};
const INTRODUCTION = new RegExp(anyOf(INTRODUCTIONS), 'g');
/** In a comment, any other word before x and y makes it a sentence: `first x then y`. */
const LEADING_COLUMNS = {
  abbreviation: /.{1,2}/,
  number: /idx|index|num|number|no\./,
  name: /name|label|node|point/,
  value: /time|param\w*|weight/,
};
const LEADING_COLUMN = new RegExp(`^(?:${anyOf(LEADING_COLUMNS)})$`, 'i');

/** The comments before the offset, last first, and with only what may be names. */
function commentsBefore({ original }: Source, offset: number): Line[] {
  return linesOf({ original, text: normalize(original.slice(0, offset)), wanted: 'points' })
    .slice(-MOST_COMMENTS)
    .filter(({ text }) => text.search(COMMENT_MARKS) === 0)
    .map((line) => {
      const text = line.text.replace(COMMENT_MARKS, '').trim().replace(INTRODUCTION, '').trim();
      return { ...line, text, whole: text };
    })
    .reverse();
}

const namesColumns = (names: string[], axes: number[]): boolean =>
  !isProse(names) &&
  names.every(
    (name, i) =>
      !name.includes(' ') && (i > Math.max(...axes) || axes.includes(i) || LEADING_COLUMN.test(name)),
  );

const isBareHeader = (line: Line): boolean =>
  !/[\d=:]/.test(line.text.replace(UNIT_OF_NAME, '')) && !!tableUnder(line, bodyOf(line, 0));

/** The points under a line such as `x y`, where they are set apart in another way than its names are. */
function listUnder(source: Source, header: Line, rows: Line[], next: Next): Grid | undefined {
  const hasBrackets = rows.some(({ text }) => /^[([{]/.test(text));
  if (rows.every((row) => fieldsOf(row).length < 2)) return undefined;
  if (!hasBrackets && delimiterOf(header) === delimiterOf(rows[rows.length - 1])) return undefined;
  const rest = { ...without(source, [{ at: 0, end: header.end }]), warn: undefined };
  return tryPoints(rest, next)?.grid;
}

export const headers: Rule[] = [
  {
    name: 'a header, with any title above it and any row of units under it',
    example: 'Survey of 2 May\nname,Y,X\n,mm,mm\nA,0,0\nB,4,1\nC,5,2',
    read(source, next) {
      const lines = linesOf(source);
      const last = lines[lines.length - 1];
      let body: Body | undefined;
      if (
        last &&
        source.wanted === 'points' &&
        isBareHeader(last) &&
        !lines.some(({ text }) => ROW_OF_NUMBERS.test(text))
      )
        refuse(source, last, headerOnly);
      for (const [i, line] of lines.entries()) {
        if (line === last || ROW_OF_NUMBERS.test(line.text)) break;
        if (!SECOND_AXIS.test(line.text) || NOT_IN_HEADER.test(line.text.replace(UNIT_OF_NAME, ''))) continue;
        body ??= bodyOf(last, lines.length - i - 1);
        const table = tableUnder(line, body);
        if (!table) continue;
        // A sign with no column under it only marks the header as a comment.
        if (/^[#!;*]+$/.test(table.names[0]) && body.widths.get(table.delimiter)! < table.names.length)
          table.names.shift();
        const axes = findAxes(source, line, table.names)!;
        try {
          return readTable(source, lines.slice(i + 1), table, axes);
        } catch (error) {
          const mayBeTitle =
            error instanceof InputError && source.warn && axes.join() === [...table.names.keys()].join();
          const list = mayBeTitle && listUnder(source, line, lines.slice(i + 1), next);
          if (!list) throw error;
          source.warn!(readAsList(error.message));
          return list;
        }
      }
      return next(source);
    },
  },
];

export const commentedHeaders: Rule[] = [
  {
    name: 'a header in a comment, which names every column',
    example: '# y x w\n0 0 1\n4 1 2\n5 2 1',
    read(source, next) {
      const lines = linesOf(source);
      if (!lines.length || source.wanted !== 'points' || /[([{=:]/.test(lines[0].text)) return next(source);
      const [first] = lines;
      let body: Body | undefined;
      for (const comment of commentsBefore(source, first.start)) {
        body ??= bodyOf(first, lines.length);
        const table = tableUnder(comment, body);
        const axes = table && matchAxes(table.names);
        if (!table || !Array.isArray(axes) || !namesColumns(table.names, axes)) continue;
        const width = body.widths.get(table.delimiter);
        if (width !== table.names.length) continue;
        // `# x y` says no more than the rows do, unless it shows that their commas are decimal signs.
        const isInOrder = axes.length === width && axes.every((column, axis) => column === axis);
        return isInOrder && table.delimiter === body.delimiter
          ? next(source)
          : readTable(source, lines, table, axes);
      }
      return next(source);
    },
  },
];
