// The attribute that gives each point its parameter.
import { attribute } from '../../attributes/attribute.js';
import type { Resize, Values } from '../../attributes/attribute.js';
import { spliced } from '../../attributes/lists.js';
import * as read from '../../attributes/readers.js';
import { first, last, pairwise } from '../../geometry/vector.js';
import { InputError } from '../../notation/input-error.js';
import { notIncreasing } from './errors.js';

function checkIncreasing(values: number[]): void {
  pairwise(values, (before, after) => {
    if (after <= before) throw new InputError(notIncreasing(before, after));
  });
}

/** A new point has its s between its neighbours', or a step beyond the end. On a board, the list may be waiting for it. */
function resizeParameters(list: number[], { index, added, count }: Resize, { closed }: Values): number[] {
  if (!added) return spliced(list, index);
  if (index === count - 1 && list.length >= count + Number(!!closed)) return list;
  const [before, after] = [list[index - 1], list[index]];
  const step = list.length > 1 ? (last(list) - first(list)) / (list.length - 1) : 1;
  return spliced(
    list,
    index,
    before === undefined ? after - step : after === undefined ? before + step : (before + after) / 2,
  );
}

export const parameters = attribute(read.numbers(checkIncreasing), 'shape', {
  saved: true,
  perPoint: resizeParameters,
});
