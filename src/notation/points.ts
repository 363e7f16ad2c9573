import { READER } from './dialects/index.js';
import type { Net } from './grid.js';
import { netOfLayout } from './net.js';
import { plainPoints } from './plain.js';
import { pointRows } from './point-rows.js';
import { toSource } from './source.js';
import type { PointsIn } from './source.js';

/**
 * The points in a text, all with two or all with three coordinates, and the net in which it arranges them, if any.
 * @param pointsIn Whether each row or each column of a matrix is a point, where its shape would decide.
 * @throws {InputError}
 */
export function readPointsAndNet(
  text: string,
  pointsIn?: PointsIn,
  reader = READER,
): { points: number[][]; net?: Net } {
  const source = toSource(text, 'points', pointsIn);
  const plain = !pointsIn && reader === READER && plainPoints(source.text);
  if (plain) return { points: plain };
  const grid = reader.readGrid(source);
  const rows = pointRows(source, grid);
  return { points: rows.map(({ numbers }) => numbers), net: grid.net ?? netOfLayout(source, rows) };
}

export const readPoints = (text: string, pointsIn?: PointsIn): number[][] =>
  readPointsAndNet(text, pointsIn).points;
