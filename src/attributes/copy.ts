/** No setting or result nests deeper. The bound also ends the copy of a list that holds itself. */
const DEEPEST = 4;

/** A copy of nested lists, with no negative zero. A page never gets or gives an array that a figure holds. */
export function copy<T>(value: T, depth = 0): T {
  if (typeof value === 'number') return (value + 0) as T;
  return Array.isArray(value) && depth < DEEPEST ? (value.map((item) => copy(item, depth + 1)) as T) : value;
}
