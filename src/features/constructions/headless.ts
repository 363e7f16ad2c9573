// Overlays with `at` and `derive`.
import type { Problem } from '../../attributes/problem.js';
import { memoize } from '../../memoize.js';
import { constructions } from '../../model/derived.js';
import { derivations } from '../../model/expressions/when.js';
import type { Figure } from '../../model/figure.js';
import { unused } from '../../model/warnings.js';
import { Derivation } from './derivation.js';
import { COMES_WITH_FORM, HAS_POINTS, NEEDS_OVERLAY } from './errors.js';

const derivationOf = memoize((overlay: Figure) => new Derivation(overlay));

function warningsOf(figure: Figure): Problem[] {
  const { overlay, derive } = figure.own.values;
  if (figure.isDerived)
    return unused(figure, derive ? ['weights', 'knots', 'degree', 'closed'] : [], COMES_WITH_FORM);
  return unused(
    figure,
    overlay && !figure.parent ? [] : ['at', 'derive'],
    overlay ? HAS_POINTS : NEEDS_OVERLAY,
  );
}

derivations.fill(derivationOf);
constructions.fill({
  derive: (overlay) => derivationOf(overlay as Figure).present,
  sweepOf: (overlay) => derivationOf(overlay as Figure).sweep,
  warningsOf: (figure) => warningsOf(figure as Figure),
});
