import { spansOf } from '../geometry/bspline.js';
import type { Basis } from '../geometry/bspline.js';
import { pairwise } from '../geometry/vector.js';
import { InputError } from '../notation/input-error.js';
import * as say from '../strings.js';
import { numbers } from './readers.js';

export const knotsAttribute = numbers((knots) => {
  pairwise(knots, (before, after) => {
    if (after < before) throw new InputError(say.knotsDecrease(before, after));
  });
});

/** The spans that have a length, of which there must be one. */
export function checkedSpans(basis: Basis): number[] {
  const spans = spansOf(basis);
  if (spans.length) return spans;
  throw new InputError(say.emptyDomain(basis.degree, basis.knots.length - basis.degree - 1), 'knots');
}
