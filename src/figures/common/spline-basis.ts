// The degree and the knots of a B-spline, from what an author has given of them.
import { attribute } from '../../attributes/attribute.js';
import { checkCount } from '../../attributes/lists.js';
import * as read from '../../attributes/readers.js';
import { clampedKnots, uniformKnots } from '../../geometry/bspline.js';
import type { Basis } from '../../geometry/bspline.js';
import { MAX_SPLINE_DEGREE } from '../../limits.js';
import { InputError } from '../../notation/input-error.js';
import { KNOTS_WHEN_CLOSED, knotsOfOtherDegree, knotsWithoutEnds } from './errors.js';
import { degreeOfKnots } from './knots.js';

export const splineDegree = attribute(read.whole(undefined, 1, MAX_SPLINE_DEGREE), 'shape', {
  saved: true,
  slider: ({ points: { length } }) => ({
    min: 1,
    max: Math.min(length - 1, 10),
    whole: true,
    usual: Math.min(length - 1, 3),
  }),
});

/** The degree for which the knots are as many as they should be, and are clamped at both ends. */
export function clampedDegreeOf(list: number[], count: number): number | undefined {
  const degree = list.length - count - 1;
  const isClamped = list[degree] === list[0] && list[count] === list.at(-1);
  return degree >= 1 && degree < count && isClamped ? degree : undefined;
}

/** @throws {InputError} About `knots`. */
export function basisOf(count: number, given: Partial<Basis> & { closed: boolean }): Basis {
  const { knots, closed, degree = degreeOfKnots(knots, count) ?? Math.min(3, count - 1) } = given;
  if (closed && knots) throw new InputError(KNOTS_WHEN_CLOSED, 'knots');
  const fitting = knots && clampedDegreeOf(knots, count);
  // Two too few may be either that, or what follows.
  if (fitting && fitting !== degree && fitting !== degree - 2)
    throw new InputError(knotsOfOtherDegree(knots.length, count, degree, fitting), 'knots');
  // Rhino, Maya and Farin's book leave out the first and the last knot, which have no effect on the curve.
  if (knots?.length === count + degree - 1)
    throw new InputError(knotsWithoutEnds([knots[0], ...knots, knots.at(-1)!], count, degree), 'knots');
  checkCount(knots, 'knots', count, count + degree + 1);
  return {
    degree,
    knots: knots ?? (closed ? uniformKnots(count + degree, degree) : clampedKnots(count, degree)),
  };
}
