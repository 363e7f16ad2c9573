// What a pasted text may mean. A matrix can have its points in rows or in columns, and the question helps to decide.
import { first } from '../../geometry/vector.js';
import { unevenAxes } from '../../messages/input-errors.js';
import type { Translator } from '../../messages/message.js';
import { AXES } from '../../notation/axes.js';
import { inGroupsOf, toVector } from '../../notation/grid.js';
import { InputError } from '../../notation/input-error.js';
import { pointRows } from '../../notation/point-rows.js';
import { spellingsFor } from '../../notation/read.js';
import { toSource } from '../../notation/source.js';
import type { PointsIn } from '../../notation/source.js';
import { withMixedNumbers } from '../../notation/typed-cell.js';
import { printsIn, withoutCommands } from './transcript.js';
import type { Rows } from './verdict.js';

function readRows(text: string, dimension: number, pointsIn?: PointsIn): Rows {
  const source = { ...toSource(text, 'points', pointsIn), joinsLists: true };
  const grid = spellingsFor(text).grid(source);
  const vector = toVector(grid);
  if (vector && vector.length % dimension === 0) return inGroupsOf(dimension, vector);
  return pointRows(source, grid).map(({ numbers }) => numbers);
}

/** All the numbers, row by row. The basis of a surface may come as a matrix. */
const readValues = (text: string): number[] =>
  spellingsFor(text)
    .grid(toSource(text, 'numbers'))
    .rows.flatMap(({ numbers }) => numbers);

function readCoordinates(prints: string[]): Rows {
  const [x, ...others] = prints.map(readValues);
  const uneven = others.findIndex(({ length }) => length !== x.length);
  if (uneven >= 0) throw new InputError(unevenAxes(AXES[uneven + 1], others[uneven].length, 'x', x.length));
  return x.map((value, i) => [value, ...others.map((list) => list[i])]);
}

function waysToRead(text: string, width: number): (() => Rows)[] {
  if (width === 1) return [() => readValues(text).map((value) => [value])];
  return [
    ...([undefined, 'rows', 'columns'] as const).map((pointsIn) => () => readRows(text, width, pointsIn)),
    ...printsIn(text, width).map((prints) => () => readCoordinates(prints)),
  ];
}

/** `0,5; 1,25` as `0.5, 1.25`. */
const withDecimalPoints = (text: string): string => text.replace(/(?<=\d),(?=\d)/g, '.').replaceAll(';', ',');

/**
 * Every way to read the text as rows of `width` numbers, the likeliest first. Points of another dimension are kept.
 * @throws {InputError} If there is none.
 */
export function readingsOf(text: string, width: number, { hasDecimalComma }: Translator): Rows[] {
  const output = withoutCommands(text);
  // Where nothing else is left, the answer is what stands after the prompt.
  const own = /\d/.test(output) ? output : text;
  const withCommas = hasDecimalComma && !own.includes('.') ? [withDecimalPoints(own)] : [];
  const texts = new Set([own, ...withCommas, withMixedNumbers(own)]);
  const ways = [...texts].flatMap((one) => waysToRead(one, width));
  const errors: InputError[] = [];
  const readings = ways.flatMap((read) => {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
      return [];
    }
  });
  if (!readings.length) throw first(errors);
  return readings;
}
