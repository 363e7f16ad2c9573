// The title, the head and the rows of each kind of table, as plain data.
import { attribute } from '../../attributes/attribute.js';
import * as read from '../../attributes/readers.js';
import type { Polygon } from '../../geometry/vector.js';
import { numerals } from '../../messages/message.js';
import type { Translator } from '../../messages/message.js';
import { coordinateFormat } from '../../model/description.js';
import type { Figure } from '../../model/figure.js';
import { fixed, rounded, tuple } from '../../notation/format.js';
import type { Column, Sheet } from '../../notation/write.js';
import { scaleOfParameter } from '../../plot/parameter-handle.js';
import { levelInk } from '../../scene/scene.js';
import { levelNameOf } from '../../shapes/derived-names.js';
import { nameOf } from '../../shapes/names.js';
import type { CurveShape } from '../../shapes/shape.js';
import { atParameter } from '../common/sheets.js';
import { DATA_KINDS } from '../common/sheets.js';
import type { DataKind } from '../common/sheets.js';
import type { Words } from '../common/words.js';

export const tableAttributes = { data: attribute(read.keyword('points', DATA_KINDS), 'text') };

export const PAGE_ROWS = 20;

export interface Layout {
  head: Words[];
  count: number;
  /** How many cells say which row it is. */
  keys: number;
  row(index: number): Words[];
}

export interface Numbers {
  figure: Figure;
  data: DataKind;
  sheet: Sheet;
  precision: number;
  /** Whether numbers that change with `t` keep all their decimals, and so their width. */
  playing?: boolean;
  translator: Translator;
}

const plain = (content: Words['content']): Words => ({ content });

const headings = ({ translator }: Numbers, columns: (Column | 'point' | 'node')[]): Words[] =>
  columns.map((column) => plain(translator.say(`${column}Column`)));

/** A row for each of the figure's points. */
function byPoint(numbers: Numbers): Layout {
  const { figure, data, sheet, precision, translator } = numbers;
  const coordinate = coordinateFormat(figure, precision);
  const textOf = (value: number, i: number, k: number) => {
    if (data === 'basis') return fixed(value, precision);
    return k < figure.shape.points[i].length ? coordinate(value) : rounded(value, precision);
  };
  return {
    head: headings(numbers, ['point', ...sheet.header]),
    count: sheet.rows.length,
    keys: 1,
    row: (i) => [
      plain(nameOf(figure.shape, figure.settings, i)),
      ...sheet.rows[i].map((value, k) => plain(translator.numerals(textOf(value, i, k)))),
    ],
  };
}

/** A column for each level. A point stands in the row of its subscript, so the table is the book's triangle. */
function triangle(numbers: Numbers, shape: CurveShape): Layout {
  const { figure, precision, playing, translator } = numbers;
  const { index } = shape.constructionAt(figure.t);
  const levels = numbers.sheet.numbers as Polygon[];
  const format = playing ? (x: number) => fixed(x, precision) : coordinateFormat(figure, precision);
  const levelHeading = (level: number) => {
    const { text, sup } = levelNameOf(shape, figure.settings, level, 0);
    const words = translator.say('levelHeading', level);
    return level && !sup ? `${text} (${words})` : words;
  };
  const shift = shape.family === 'b-spline' ? 1 : 0;
  return {
    head: [
      ...headings(numbers, ['index']),
      ...levels.map((_, level) => ({ content: levelHeading(level), ink: levelInk(level) })),
    ],
    count: levels[0].length,
    keys: 1,
    row: (i) => [
      plain(String(index(0, i) + figure.settings.firstIndex)),
      ...levels.map((points, level) => {
        const point = points[i - shift * level];
        return { content: point ? translator.numerals(tuple(point.map(format))) : '', ink: levelInk(level) };
      }),
    ],
  };
}

/** The columns that do not follow `first-index`. */
const FIRST_NUMBERS: Partial<Record<Column, number>> = { power: 0, piece: 1, level: 0 };

/** Rows of numbers, of which the first `keys` say which row it is. Without keys, the rows are counted. */
function byKeys(numbers: Numbers, keys: number): Layout {
  const { figure, sheet, precision, translator } = numbers;
  const format = coordinateFormat(figure, precision);
  const firstOf = (key: number) =>
    (keys ? FIRST_NUMBERS[sheet.header[key]] : undefined) ?? figure.settings.firstIndex;
  return {
    head: headings(numbers, keys ? sheet.header : ['node', ...sheet.header]),
    count: sheet.rows.length,
    keys: keys || 1,
    row: (i) => [
      ...(keys ? sheet.rows[i].slice(0, keys) : [i]).map((key, k) => plain(String(key + firstOf(k)))),
      ...sheet.rows[i].slice(keys).map((value) => plain(translator.numerals(format(value)))),
    ],
  };
}

export const isByPoint = (data: DataKind): boolean => data === 'points' || data === 'basis';

export function layoutOf(numbers: Numbers): Layout {
  const { data, figure } = numbers;
  if (isByPoint(data)) return byPoint(numbers);
  if ((data === 'construction' || data === 'steps') && figure.shape.type === 'curve')
    return triangle(numbers, figure.shape);
  return byKeys(numbers, data === 'nodes' ? 0 : 2);
}

export const nameOfTable = ({ data, translator }: Numbers): string =>
  translator.say(data === 'steps' ? 'constructionTable' : `${data}Table`);

export function titleOfTable(numbers: Numbers): string {
  const { figure, data, precision, translator } = numbers;
  const isAtT = ['construction', 'steps', 'basis'].includes(data) && figure.shape.type === 'curve';
  if (!isAtT) return nameOfTable(numbers);
  const t = fixed(figure.t, scaleOfParameter(figure, 't', precision).decimals);
  return translator.say(atParameter(figure), nameOfTable(numbers), numerals(t));
}
