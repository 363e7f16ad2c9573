// Cuts the lines of a table into cells.
import { accountingNumber } from '../../messages/input-errors.js';
import type { Grid } from '../../notation/grid.js';
import { cellNumbers } from '../../notation/numeral.js';
import { excerpt, refuse, spanOf } from '../../notation/source.js';
import type { Excerpt, Line, Source } from '../../notation/source.js';

/** A space stands for any run of white space. */
export type Delimiter = '\t' | ';' | '|' | ',' | ' ';

/** In the order in which they are tried. The comma comes late, as it may be a decimal sign. */
export const DELIMITERS: Delimiter[] = ['\t', ';', '|', ',', ' '];

/** A cell's quotes, or the brackets of a function, keep its delimiters in it. */
const PROTECTED = /"[^"]*"|(?<=[a-z\d])\([^()]*\)/gi;

function unquoted(cell: Excerpt): Excerpt {
  const isQuoted = cell.text.length > 1 && cell.text.startsWith('"') && cell.text.endsWith('"');
  return isQuoted ? excerpt(cell.text.slice(1, -1), cell.at + 1) : cell;
}

export function cellsOf({ whole, start }: Line, delimiter: Delimiter): Excerpt[] {
  const masked = /["(]/.test(whole) ? whole.replace(PROTECTED, (found) => '_'.repeat(found.length)) : whole;
  const cells: Excerpt[] = [];
  let at = 0;
  for (const { length } of masked.split(delimiter === ' ' ? /\s/ : delimiter)) {
    if (length || delimiter !== ' ') cells.push(unquoted(excerpt(whole.slice(at, at + length), start + at)));
    at += length + 1;
  }
  return cells;
}

export const isFilled = ({ text }: Excerpt): boolean => text !== '';

/** The first delimiter that cuts the line into several cells, other than where another separator stands before it. */
export function delimiterOf(line: Line): Delimiter {
  const isWholeCell = ({ text }: Excerpt) => /[^,;]$/.test(text);
  const cuts = (delimiter: Delimiter) =>
    line.text.includes(delimiter) && cellsOf(line, delimiter).filter(isWholeCell).length > 1;
  return DELIMITERS.slice(0, -1).find(cuts) ?? ' ';
}

/** The numbers in rows of cells. The spreadsheets that write `;` between cells write decimal commas. */
export function toGrid(source: Source, rows: Excerpt[][], delimiter: Delimiter): Grid {
  const bracketed = rows.flat().find(({ text }) => /^\([\d.,]+\)$/.test(text));
  if (bracketed) refuse(source, bracketed, accountingNumber);
  const numbers = cellNumbers(source, rows.flat(), delimiter === ';' || delimiter === '|', 'marked');
  let taken = 0;
  return {
    rows: rows.map((cells) => ({ ...spanOf(cells), numbers: numbers.slice(taken, (taken += cells.length)) })),
    form: 'points',
  };
}

/** The words and numbers of a line, whatever separates them. */
export const fieldsOf = ({ text }: Excerpt): string[] => text.split(/[\s,;|"]+/).filter(Boolean);
