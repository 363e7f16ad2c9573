// Tables whose header names x and y. It picks those columns, and any z.
import * as errors from '../../messages/input-errors.js';
import { AXES, matchAxes } from '../../notation/axes.js';
import type { Grid } from '../../notation/grid.js';
import { isNumber } from '../../notation/numeral.js';
import { isDecimal } from '../../notation/plain.js';
import { refuse } from '../../notation/source.js';
import type { Excerpt, Line, Source } from '../../notation/source.js';
import { cellsOf, delimiterOf, DELIMITERS, isFilled, toGrid } from './cells.js';
import type { Delimiter } from './cells.js';

interface Table {
  names: string[];
  delimiter: Delimiter;
}

/** In `x (mm)`, the unit is no column of its own. */
export const UNIT_OF_NAME = / [([][^()[\]]{1,12}[)\]]/g;
/** They show that `x and y values` is a sentence. */
const PROSE = /^(?:and|or|of|the|for|vs\.?|versus|coord\w*|pairs|points|values)$/i;

/** `mm`, `m/s`, `[-]` or `(°)`. */
const UNIT = /^(?:[\p{L}%\xb0/]{1,12}(?:\^\d|[\xb2\xb3])?|\[[^\d]{1,12}\]|\([^\d]{1,12}\))$/u;
/** What stands for a missing number, or for a mistyped 0 or 1. */
const NO_UNIT = /^(?:n\/?a|nan|null|none|inf|tbd|todo|unknown|missing|[oil])$/i;
const TOTAL = /^(?:total|sum)\b/i;

/** What R calls the columns that have no names. */
const R_NAMES = /^,?([VX])1,\1[2](?:,\1[3])?$/;

function namesIn(line: Line, delimiter: Delimiter): string[] {
  const cells = cellsOf({ ...line, whole: line.whole.replace(UNIT_OF_NAME, '') }, delimiter);
  const names = cells.map(({ text }) => text);
  return R_NAMES.test(names.join()) ? names.map((name) => name && AXES[Number(name[1]) - 1]) : names;
}

export const isProse = (names: string[]): boolean =>
  names.some((name) => name.split(' ').some((word) => PROSE.test(word)));

/** The rows under a header, as one of them shows them. */
export interface Body {
  height: number;
  /** Whether a space follows its commas, which then are no decimal signs. */
  spacesCommas: boolean;
  delimiter: Delimiter;
  /** The number of cells that each delimiter cuts it into. */
  widths: Map<Delimiter, number>;
}

export const bodyOf = (sample: Line, height: number): Body => ({
  height,
  spacesCommas: sample.text.includes(', '),
  delimiter: delimiterOf(sample),
  widths: new Map(DELIMITERS.map((delimiter) => [delimiter, cellsOf(sample, delimiter).length])),
});

/** The names in a line that has x and y, and the delimiter of the rows, which need not be the header's own. */
export function tableUnder(
  header: Line,
  { height, spacesCommas, delimiter, widths }: Body,
): Table | undefined {
  const inHeader = delimiterOf(header);
  const own = inHeader === '\t' && widths.get('\t') === 1 && delimiter === ' ' ? ' ' : inHeader;
  const names = namesIn(header, own);
  if (!matchAxes(names)) return;
  // The rows' own delimiter is in doubt where a cell is empty (`0,5;`) or has a decimal comma (`0,5 1,5`).
  const outranks = DELIMITERS.indexOf(own) <= DELIMITERS.indexOf(delimiter);
  if (own !== ' ' && widths.get(own)! > 1 && outranks) return { names, delimiter: own };
  const hasDecimalCommas = delimiter === ',' && height > 1 && widths.get(' ') === names.length;
  if (own === ' ' && hasDecimalCommas && !spacesCommas) return { names, delimiter: own };
  const fits = widths.get(delimiter) === names.length || widths.get(delimiter) === 1;
  if (fits || ((own === delimiter || delimiter === ' ') && !isProse(names))) return { names, delimiter };
}

const isUnit = (text: string): boolean => UNIT.test(text) && !NO_UNIT.test(text) && !isNumber(text);

/** A dash stands for a column that has no unit, and so does a 1 beside the coordinates. */
const isUnitRow = (cells: Excerpt[], axes: number[]): boolean =>
  axes.some((column) => cells[column]?.text) &&
  cells.every(
    ({ text }, column) => !text || isUnit(text) || text === '-' || (text === '1' && !axes.includes(column)),
  );

/** Between spaces, `0,5 1,5` is a row with decimal commas, and also a list of two points. */
const mayBePoints = (rows: Excerpt[][]): boolean =>
  rows.every((cells) => cells.every(({ text }) => text.includes(',') && text.split(',').every(isDecimal)));

export function readTable(source: Source, lines: Line[], { names, delimiter }: Table, axes: number[]): Grid {
  const rows = lines.map((line) => ({ line, cells: cellsOf(line, delimiter) }));
  if (rows.length > 1 && isUnitRow(rows[0].cells, axes)) rows.shift();
  const coordinates = rows.map(({ line, cells }, i) => {
    // pandas and R name their rows, or number them from 0 or from 1, in a column that has no name.
    const isIndex = [`${i}`, `${i + 1}`].includes(cells[0].text) || /^[A-Za-z]\w*$/.test(cells[0].text);
    if (delimiter === ' ' && cells[names.length]?.text && isIndex && !TOTAL.test(cells[0].text))
      cells.shift();
    if (cells.slice(names.length).some(isFilled)) {
      refuse(source, line, (written) => errors.extraCells(written, names.length));
    }
    if (TOTAL.test(cells[0].text)) refuse(source, line, errors.totalRow);
    return axes.map((column, axis) =>
      cells[column]?.text
        ? cells[column]
        : refuse(source, line, (written) => errors.emptyCell(written, AXES[axis])),
    );
  });
  const braced = coordinates.flat().find(({ text }) => /^\{.*,.*\}$/.test(text));
  if (braced) refuse(source, braced, errors.ambiguousCells);
  if (delimiter === ' ' && mayBePoints(coordinates)) refuse(source, coordinates[0][0], errors.ambiguousCells);
  const grid = toGrid(source, coordinates, delimiter);
  names.forEach((name, i) => name && !axes.includes(i) && source.passOver?.(name, { at: 0, end: 0 }));
  return grid;
}
