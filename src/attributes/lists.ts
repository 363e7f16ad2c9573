// Lists that hold one item for each point.
import { wrongCount } from '../messages/errors.js';
import { InputError } from '../notation/input-error.js';

/** Refuses a list of `attribute` (a plural) that is given but has not the `needed` length. */
export function checkCount(
  list: unknown[] | undefined,
  attribute: string,
  points: number,
  needed = points,
): void {
  if (list && list.length !== needed) {
    throw new InputError(wrongCount(list.length, attribute.slice(0, -1), needed, points), attribute);
  }
}

/** The list with `item` put in at `index`; or, without an item, with the one at `index` taken out. */
export const spliced = <T>(list: T[], index: number, item?: T): T[] =>
  item === undefined
    ? list.filter((_, i) => i !== index)
    : [...list.slice(0, index), item, ...list.slice(index)];
