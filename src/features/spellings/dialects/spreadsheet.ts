// CSV, TSV and pasted cells without a header. Tables that need no more than the core's separators are left to it.
import * as errors from '../../../messages/input-errors.js';
import { cutBefore, isPointSize } from '../../../notation/grid.js';
import type { Grid } from '../../../notation/grid.js';
import { hasComma, isNumber } from '../../../notation/numeral.js';
import { anyOf } from '../../../notation/patterns.js';
import { isDecimal } from '../../../notation/plain.js';
import { doubt, linesOf, mention, refuse, without } from '../../../notation/source.js';
import type { Excerpt, Line, Source } from '../../../notation/source.js';
import { cellsOf, delimiterOf, isFilled, toGrid } from '../cells.js';
import type { Delimiter } from '../cells.js';
import { tryPoints } from '../rule.js';
import type { Next, Rule } from '../rule.js';

/** What follows the first one to three digits of a number with thousands separators. */
const THOUSANDS = {
  /** `1 234` */
  spaces: /(?: \d{3})+(?:[.,]\d+)?/,
  /** `1,234.5` */
  commas: /(?:,\d{3})+(?:\.\d+)?/,
  /** `1.234,5` */
  points: /(?:\.\d{3})+,\d+/,
};
const WITH_THOUSANDS = new RegExp(`^-?[1-9]\\d{0,2}(?:${anyOf(THOUSANDS)})$`);
const NUMBER_AND_EMPTY_CELL = /^ *[-+\d.eE]+ *[,;\t][ ,;\t]*$/;
/** Brackets and assignments belong to a program. */
const PROGRAM = /[[{=:]/;

const isPlain = (delimiter: Delimiter): boolean => delimiter === ',' || delimiter === ' ';
const numbersIn = ({ text }: Excerpt): string[] => text.split(/[\s,]+/);
const mayBePoint = (cell: Excerpt): boolean =>
  isPointSize(numbersIn(cell).length) && numbersIn(cell).every(isNumber);
const mayBeNumber = ({ text }: Excerpt): boolean => isDecimal(text.replace(',', '.'));

/** Whether each cell is a point, as in `0,0,0;1,0,1`, rather than a number with a decimal comma. */
function cellsArePoints(source: Source, lines: Line[], rows: Excerpt[][], delimiter: Delimiter): boolean {
  const cells = rows.flat();
  if (source.wanted !== 'points' || !cells.every(mayBePoint)) return false;
  if (cells.some((cell) => !mayBeNumber(cell) && !WITH_THOUSANDS.test(cell.text))) return true;
  if (!cells.every(mayBeNumber)) refuse(source, cells[0], errors.ambiguousCells);
  const inDoubt = () => {
    doubt(source, cells[0], errors.ambiguousCells);
    return true;
  };

  const width = rows[0].length;
  if (rows.some(({ length }) => length !== width)) return true;
  if (width > 3) return rows.length === 1 || rows.length > 3 || inDoubt();
  // A person ends a line with `;` to go on in the next. A program ends every line with it, and adds no spaces.
  const goesOn = ({ text }: Line) => text.endsWith(';');
  if (delimiter !== ';' || !lines.slice(0, -1).every(goesOn)) return false;
  if (goesOn(lines[lines.length - 1])) return lines[0].text.includes('; ') && inDoubt();
  if (lines.length > 1 && width > 1) mention(source, cells[0], errors.ambiguousCells);
  return true;
}

/** In a table whose lines have as many cells, a column is full or empty. */
function checkHoles(source: Source, lines: Line[], rows: Excerpt[][]): void {
  if (rows.some(({ length }) => length !== rows[0].length)) return;
  const isUsed = rows[0].map((_, column) => rows.some((row) => isFilled(row[column])));
  const i = rows.findIndex((row) => row.some((cell, column) => isUsed[column] && !isFilled(cell)));
  // Tabs around rows of one length may be an indent.
  const width = rows[0].filter(isFilled).length;
  const isIndent = width > 1 && lines.every(({ text }) => text.split('\t').length === width);
  if (i >= 0) (isIndent ? doubt : refuse)(source, lines[i], errors.holeInRow);
}

/** The filled cells of each line. Where empty columns set pairs or triples apart, each of those is a row. */
function filledRows({ wanted }: Source, table: Excerpt[][]): Excerpt[][] {
  const runs = table
    .flatMap((cells) => cutBefore(cells, (_, i) => !isFilled(cells[i - 1])))
    .map((run) => run.filter(isFilled))
    .filter(({ length }) => length);
  const arePoints = wanted === 'points' && runs.every(({ length }) => isPointSize(length));
  return arePoints ? runs : table.map((cells) => cells.filter(isFilled));
}

/** Nothing for a text that shows no sign of a spreadsheet: a tab, `;`, `|`, quotes, or an empty outer column. */
function tableDelimiter({ text, wanted }: Source, lines: Line[]): Delimiter | undefined {
  if (!lines.length) return;
  const [first, last] = [lines[0], lines[lines.length - 1]];
  const hasEmptyColumn =
    wanted === 'points' && first !== last && (first.text[0] === ',' || last.text.endsWith(','));
  if (!(hasEmptyColumn || /[\t;|"]/.test(text)) || PROGRAM.test(text)) return;
  const delimiter = delimiterOf(last);
  // On a single line, `0,0; 1,4` is a list of points.
  if (delimiter === ';' && first === last) return;
  // The last line of such a list that wraps may hold a single point.
  if (delimiter === ',' && delimiterOf(first) === ';') return ';';
  if (!isPlain(delimiter) || hasEmptyColumn || text.includes('"')) return delimiter;
}

/** In `0,0, 1,4,` the spaces set points apart. */
const hasUnevenCommas = ({ text }: Line): boolean => new Set(text.match(/,\s*(?=\S)/g)).size > 1;

/** A tab that makes no table is a space. */
function listInLine(source: Source, cells: Excerpt[], next: Next): Grid | undefined {
  const filled = cells.filter(isFilled);
  const isList = filled.length > 3 || filled.some(({ text }) => /[ ;]/.test(text));
  if (!isList || source.wanted !== 'points' || source.text.includes('"')) return undefined;
  const list = tryPoints(source, next);
  const mayHaveDecimalCommas =
    filled.length % 2 === 0 && filled.every(mayBeNumber) && !filled.every(hasComma);
  const cell = filled.find(hasComma);
  if (list && cell && mayHaveDecimalCommas) mention(source, cell, errors.mixedSeparators);
  return list?.grid;
}

/** Whether the cells turn out to be a list, after all. */
function isForCore(source: Source, lines: Line[], table: Excerpt[][], delimiter: Delimiter): boolean {
  const filled = table.map((cells) => cells.filter(isFilled));
  if (filled.some((cells) => cells.some(({ text }) => text.includes('(') && !isNumber(text)))) return true;
  const isQuoted = source.text.includes('"');
  if (isPlain(delimiter) && !isQuoted) {
    const areNumbers = (cells: Excerpt[]) => cells.every(({ text }) => isNumber(text));
    if (!filled.every((cells) => cells.length === filled[0].length && areNumbers(cells))) return true;
    if (filled[0].length > 3 && lines.every(hasUnevenCommas)) return true;
    if (delimiter === ',' && filled[0].length > 3 && lines[0].text.endsWith(','))
      mention(source, lines[0], errors.rowOrList);
  }
  if ((delimiter === ';' || delimiter === '\t') && cellsArePoints(source, lines, filled, delimiter))
    return true;
  checkHoles(source, lines, table);
  const isFlatList = lines.length === 1 && source.wanted === 'points' && filled[0].length > 3 && !isQuoted;
  return (
    filled.some(({ length }) => length < 2) || (isFlatList && delimiter === '\t' && !filled[0].some(hasComma))
  );
}

export const spreadsheet: Rule[] = [
  {
    name: 'the line that declares a separator',
    noise: /^ *"?sep=."? *$/,
    example: 'sep=;\n0,0;0\n1;4\n2;5',
  },
  {
    name: 'a cell in quotes, which holds no comment and may hold line ends',
    noise: /(?<=^|[,;\t])(?:"[^"]{0,1000}"){1,100}(?=[,;\t]| *$)/,
    becomes: (cell) => cell.replaceAll('\n', ' '),
    example: 'name,x,y\n"first\npoint",0,0\n"no. # 2",1,4\nc,2,5',
  },
  {
    name: 'other text in quotes, which holds no comment either',
    noise: /"[^"\n]{0,1000}"/,
    becomes: (text) => text,
    example: '{"name": "arch # 2", "points": [[0, 0], [1, 4], [2, 5]]}',
  },
  {
    name: 'a column whose neighbour is empty',
    example: '0,\n1,\n2,\n3,',
    refusal: 'has no y',
    read(source, next) {
      const lines = linesOf(source);
      const isHalfEmpty = lines.length > 1 && lines.every(({ whole }) => NUMBER_AND_EMPTY_CELL.test(whole));
      if (!isHalfEmpty || source.wanted !== 'points') return next(source);
      // An odd count makes no pairs, and nobody ends the lines of a list with tabs.
      if (lines.length % 2 || lines.some(({ text }) => !/^[^,;]*[,;]$/.test(text)))
        refuse(source, lines[0], errors.missingColumn);
      doubt(source, lines[0], errors.listOrColumn);
      return next(source);
    },
  },
  {
    name: 'a comma at the end of each row of a matrix',
    example: '0 1 2 3,\n0 4 5 0,',
    gives: '0,0 1,4 2,5 3,0',
    read(source, next) {
      const lines = linesOf(source);
      const isRow = ({ text }: Line) => /^[^,]+,$/.test(text) && text.split(/\s+/, 4).length > 3;
      if (lines.length < 2 || PROGRAM.test(source.text) || !lines.every(isRow)) return next(source);
      return next(
        without(
          source,
          lines.map(({ end }) => ({ at: end - 1, end })),
        ),
      );
    },
  },
  {
    name: 'cells between delimiters, with decimal commas, quotes or empty columns',
    example: '0,0;0\n1;4,0\n2;5',
    read(source, next) {
      const lines = linesOf(source);
      const delimiter = tableDelimiter(source, lines);
      if (!delimiter) return next(source);
      const table = lines.map((line) => cellsOf(line, delimiter));
      const list = delimiter === '\t' && lines.length === 1 && listInLine(source, table[0], next);
      if (list) return list;
      if (isForCore(source, lines, table, delimiter)) return next(source);
      return toGrid(source, filledRows(source, table), delimiter);
    },
  },
];
