import { attribute } from '../../attributes/attribute.js';
import type { Resize, Values } from '../../attributes/attribute.js';
import { spliced } from '../../attributes/lists.js';
import * as read from '../../attributes/readers.js';
import { clamp, pairwise } from '../../geometry/vector.js';
import { MAX_SPLINE_DEGREE } from '../../limits.js';
import { InputError } from '../../notation/input-error.js';
import { knotsDecrease } from './errors.js';

function checkOrder(knots: number[]): void {
  pairwise(knots, (before, after) => {
    if (after < before) throw new InputError(knotsDecrease(before, after));
  });
}

/** The degree that so many points have with these knots; nothing if that would leave a point without effect. */
export function degreeOfKnots(knots: number[] | undefined, count: number): number | undefined {
  if (!knots) return undefined;
  const degree = knots.length - count - 1;
  if (degree < 1 || degree >= count || degree > MAX_SPLINE_DEGREE) return undefined;
  return knots.every((knot, i) => knot !== knots[i + degree + 1]) ? degree : undefined;
}

/** The author's knots, with one more or one fewer beside the point; none if the degree or domain would change. */
function resizeKnots(
  knots: number[],
  { index, added, count }: Resize,
  settings: Values,
): number[] | undefined {
  const before = added ? count - 1 : count + 1;
  const degree = (settings.degree as number | undefined) ?? degreeOfKnots(knots, before) ?? 3;
  if (knots.length !== before + degree + 1 || Math.min(count, before) <= degree) return undefined;
  const near = clamp(index + (degree >> 1), degree + 1, added ? before : count);
  return spliced(knots, near, added ? (knots[near - 1] + knots[near]) / 2 : undefined);
}

export const knots = attribute(read.numbers(checkOrder), 'shape', { saved: true, perPoint: resizeKnots });
