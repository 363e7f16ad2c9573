// Decides where the points of a grid are: in its rows, in its columns, or in pairs.
import { MAX_POINTS } from '../limits.js';
import { tooManyPoints } from '../messages/errors.js';
import * as errors from '../messages/input-errors.js';
import { columnsOf, inGroupsOf, isPointSize, toVector } from './grid.js';
import type { Grid, Row } from './grid.js';
import { InputError } from './input-error.js';
import { mention, refuse, spanOf } from './source.js';
import type { Source } from './source.js';

/** Refuses the first row whose length is not the commonest. */
export function checkRectangular(source: Source, rows: Row[]): void {
  if (rows.every(({ numbers }) => numbers.length === rows[0].numbers.length)) return;
  const counts = new Map<number, number>();
  for (const { numbers } of rows) counts.set(numbers.length, (counts.get(numbers.length) ?? 0) + 1);
  // A row too short to be a point is the odd one, however many there are.
  const weight = ([length, count]: [number, number]) => (length < 2 ? 0 : count);
  const [[usual]] = [...counts].sort((a, b) => weight(b) - weight(a));
  const odd = rows.find(({ numbers }) => numbers.length !== usual)!;
  refuse(source, odd, (written) => errors.unevenRow(written, odd.numbers.length, usual));
}

function inPairs(source: Source, rows: Row[], numbers: number[]): Row[] {
  const span = spanOf(rows);
  if (numbers.length === 3) return [{ ...span, numbers }];
  if (numbers.length % 2) refuse(source, span, (written) => errors.oddCount(written, numbers.length));
  return inGroupsOf(2, numbers).map((pair) => ({ at: span.at, end: span.end, numbers: pair }));
}

/** Whether each row may as well be x, y, z and a weight. Two rows are nearly always those of x and y. */
function mayHaveWeights(rows: Row[]): boolean {
  const isWeight = (x: number) => (rows.length > 2 ? x > 0 : x === 1);
  return rows.every(({ numbers }) => numbers.length === 4 && isWeight(numbers[3]));
}

function inRowsOrColumns(source: Source, { rows, form }: Grid): Row[] {
  const [height, width] = [rows.length, rows[0].numbers.length];
  if (form === 'points' && isPointSize(width)) return rows;
  const { pointsIn } = source;
  if (!pointsIn && form === 'matrix' && width === height && isPointSize(width)) {
    refuse(source, spanOf(rows), errors.ambiguousMatrix);
  }
  const inColumns = pointsIn ? pointsIn === 'columns' : width > (form === 'matrix' ? height : 3);
  if (!isPointSize(inColumns ? height : width)) {
    refuse(source, spanOf(rows), (written) => errors.noPointsInMatrix(written, height, width, pointsIn));
  }
  if (!pointsIn && mayHaveWeights(rows))
    mention(source, spanOf(rows), (written) => errors.perhapsWeighted(written, height));
  return inColumns ? columnsOf(rows) : rows;
}

/** A row for each point, all with two or all with three coordinates. */
export function pointRows(source: Source, grid: Grid): Row[] {
  if (!grid.rows.length) return [];
  checkRectangular(source, grid.rows);
  const vector = toVector(grid);
  const points = vector ? inPairs(source, grid.rows, vector) : inRowsOrColumns(source, grid);
  if (points.length > MAX_POINTS) throw new InputError(tooManyPoints);
  return points;
}
