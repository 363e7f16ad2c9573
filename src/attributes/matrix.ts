// Points as text or as nested lists, which `points-in` turns alike.
import { distance, same, sum, transpose } from '../geometry/vector.js';
import type { Polygon } from '../geometry/vector.js';
import { readPointsAndNet } from '../notation/read.js';
import type { ReadingContext } from './attribute.js';
import { isPolygon, spell } from './typed-values.js';

const sameSize = (a: Polygon, b: Polygon): boolean => a.length === b.length && a[0].length === b[0].length;

/** Whether the columns of a list could be points too. */
const hasPointColumns = ({ length }: unknown[]): boolean => length === 2 || length === 3;

/** A list such as `[{ x, y }]` says which coordinate is which. */
const namesItsAxes = (value: unknown): boolean => Array.isArray(value) && Object(value[0]).x !== undefined;

/**
 * Whether a script is giving the `present` points back, perhaps changed. It got them as rows, so it means rows: if two
 * of the points are still there, or the size is the same. A square list must also be much nearer as rows than as columns.
 */
function isGivenBack(rows: Polygon, present: Polygon | undefined): boolean {
  if (!present?.length) return false;
  if (rows.filter((row) => present.some((point) => same(point, row))).length > 1) return true;
  if (!sameSize(rows, present)) return false;
  const columns = transpose(rows);
  const gapOf = (points: Polygon) => sum(points.map((point, i) => distance(point, present[i])));
  return !sameSize(columns, present) || gapOf(rows) < gapOf(columns) / 2;
}

/** @param most Raises the limit on points that are plain decimals. */
export function readMatrix(
  value: unknown,
  { pointsIn, present, onNet, warn }: ReadingContext = {},
  most?: number,
): Polygon {
  if (!isPolygon(value, most)) {
    const { points, net } = readPointsAndNet(spell(value), {
      pointsIn: namesItsAxes(value) ? undefined : pointsIn,
      warn,
      most,
    });
    if (net || typeof value === 'string') onNet?.(net);
    return points;
  }
  const inColumns = pointsIn === 'columns' && hasPointColumns(value) && !isGivenBack(value, present);
  // A point that has not moved stays the same object, so what was made from it is quickly found to hold.
  return inColumns
    ? transpose(value)
    : value.map((point, i) => (same(point, present?.[i]) ? present![i] : point.slice()));
}

/** A value in a form that is safe to keep, if another `points-in` could give it another meaning. */
export function keptForRereading(value: unknown): unknown {
  if (typeof value === 'string') return value;
  if (!Array.isArray(value) || !hasPointColumns(value) || namesItsAxes(value)) return undefined;
  return isPolygon(value) ? readMatrix(value) : spell(value);
}
