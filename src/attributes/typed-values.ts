// What a script may assign in place of an attribute's text.
import type { Polygon } from '../geometry/vector.js';
import { MAX_MAGNITUDE, MAX_POINTS } from '../limits.js';

/** A value as text for the parser, which then names whatever is wrong with it. */
export function spell(value: unknown, depth = 0): string {
  if (typeof value !== 'object' || !value) return String(value);
  if (depth > 2) return '…';
  const inner = (item: unknown) => spell(item, depth + 1);
  if (Symbol.iterator in value) return `[${Array.from(value as Iterable<unknown>, inner).join()}]`;
  const { x, y, z } = value as Record<string, unknown>;
  return `[${(z === undefined ? [x, y] : [x, y, z]).map(inner).join()}]`;
}

export const isNumber = (x: unknown): x is number => typeof x === 'number' && Math.abs(x) <= MAX_MAGNITUDE;

// A loop, unlike `every`, also visits the holes of a sparse array.
export function isNumbers(value: unknown): value is number[] {
  if (!Array.isArray(value) || value.length > 2 * MAX_POINTS) return false;
  for (let i = 0; i < value.length; i++) if (!isNumber(value[i])) return false;
  return true;
}

export function isPolygon(value: unknown, most = MAX_POINTS): value is Polygon {
  if (!Array.isArray(value) || value.length > most || ![2, 3].includes(value[0]?.length)) return false;
  for (const point of value) if (!isNumbers(point) || point.length !== value[0].length) return false;
  return true;
}
