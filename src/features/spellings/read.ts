// Numbers and points in every notation that the rules know.
import { notAList } from '../../messages/input-errors.js';
import { toVector } from '../../notation/grid.js';
import { netOfLayout } from '../../notation/net.js';
import { cellNumbers } from '../../notation/numeral.js';
import { pointRows } from '../../notation/point-rows.js';
import type { PointsAndNet, Spellings } from '../../notation/read.js';
import { excerpt, refuse, toSource } from '../../notation/source.js';
import type { PointsIn } from '../../notation/source.js';
import { createReader } from './reader.js';
import type { Reader } from './reader.js';
import type { Rule } from './rule.js';

/** It may be an expression, or have a decimal comma. */
function readNumber({ withoutNoise }: Reader, text: string): number {
  const source = withoutNoise(toSource(text, 'numbers'));
  return cellNumbers(source, [excerpt(source.text, 0)], false, 'any')[0];
}

function readNumbers({ readGrid }: Reader, text: string): number[] {
  const source = toSource(text, 'numbers');
  const grid = readGrid(source);
  const longRow = grid.rows.find(({ numbers }) => numbers.length > 1);
  return toVector(grid) ?? refuse(source, longRow!, notAList);
}

function readPoints({ readGrid }: Reader, text: string, pointsIn?: PointsIn): PointsAndNet {
  const source = toSource(text, 'points', pointsIn);
  const grid = readGrid(source);
  const rows = pointRows(source, grid);
  return { points: rows.map(({ numbers }) => numbers), net: grid.net ?? netOfLayout(source.text, rows) };
}

export function spellingsOf(rules: readonly Rule[]): Spellings {
  const reader = createReader(rules);
  return {
    number: (text) => readNumber(reader, text),
    numbers: (text) => readNumbers(reader, text),
    points: (text, pointsIn) => readPoints(reader, text, pointsIn),
    grid: reader.readGrid,
  };
}
