import { attribute } from '../../attributes/attribute.js';
import type { Resize, Values } from '../../attributes/attribute.js';
import { spliced } from '../../attributes/lists.js';
import * as read from '../../attributes/readers.js';
import { clamp, pairwise } from '../../geometry/vector.js';
import { InputError } from '../../notation/input-error.js';
import { knotsDecrease } from './errors.js';

function checkOrder(knots: number[]): void {
  pairwise(knots, (before, after) => {
    if (after < before) throw new InputError(knotsDecrease(before, after));
  });
}

/** The author's knots, with one more or one fewer beside the point; none if the degree or domain would change. */
function resizeKnots(
  knots: number[],
  { index, added, count }: Resize,
  settings: Values,
): number[] | undefined {
  const before = added ? count - 1 : count + 1;
  const degree = (settings.degree as number | undefined) ?? 3;
  if (knots.length !== before + degree + 1 || Math.min(count, before) <= degree) return undefined;
  const near = clamp(index + (degree >> 1), degree + 1, added ? before : count);
  return spliced(knots, near, added ? (knots[near - 1] + knots[near]) / 2 : undefined);
}

export const knots = attribute(read.numbers(checkOrder), 'shape', { saved: true, perPoint: resizeKnots });
