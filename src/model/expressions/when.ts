// What computed points and derived overlays have in common, and the moments at which they can be worked out.
import { evenSteps } from '../../geometry/curve.js';
import { mix } from '../../geometry/vector.js';
import { memoize, memoizeRecent } from '../../memoize.js';
import { Slot } from '../../registry.js';
import type { Shape } from '../../shapes/shape.js';
import { computedFor } from '../../signals.js';
import type { Figure, Parameter } from '../figure.js';
import type { Item } from '../item.js';

/** What a value is computed from. It is known without computing any value, so that a circle can be found first. */
export interface Sources {
  readonly uses: readonly Definition[];
  /** Whether it reads `t`, `u` or `v` itself. */
  readonly usesT: boolean;
}

/** A computed point, or an overlay whose points are computed. */
export interface Definition<T = unknown> extends Sources {
  readonly item: Item;
  /** For the message about a circle. */
  readonly title: string;
  /** `null` while it has no value. */
  evaluate(when: When): T | null;
}

interface Supposed {
  /** That of the domain at which the parameters are. */
  share?: number;
  variable?: { item: Item; value: number };
}

/** The present, or the figure as it would be with a parameter or a variable elsewhere. */
export interface When extends Supposed {
  /** The formula's own `x` or `t`. */
  local?: number;
  /** Each is worked out once, so a chain of definitions costs its length. */
  valueOf<T>(definition: Definition<T>): T | null;
}

function whenWith(supposed: Supposed, keep: typeof memoize): When {
  const when: When = {
    ...supposed,
    valueOf: keep((definition: Definition) => definition.evaluate(when)) as When['valueOf'],
  };
  return when;
}

export const NOW = whenWith({}, computedFor);

/** For one computation. */
export const supposing = (supposed: Supposed): When => whenWith(supposed, memoize);

/** For the few shares at which every child is measured. */
export const atShare = memoizeRecent(200, (share: number | undefined) =>
  share === undefined ? NOW : whenWith({ share }, computedFor),
);

/** The shares of the domain at which what moves is measured. */
export const SWEEP = evenSteps(12);

export const parameterAt = (item: Figure, name: Parameter, { share }: When): number =>
  share === undefined ? item.parameter(name) : mix(...item.domainOf(name), share);

/** The feature `constructions` fills it. Each has one for an overlay with `at` or `derive`. */
export const derivations = new Slot<(overlay: Figure) => Definition<Shape>>('derivations');

/** That which gives a figure its points, if they are computed. */
export const sourcesOfFigure = (figure: Figure): Definition<Shape>[] =>
  figure.isDerived && derivations.value ? [derivations.value(figure.pointsOwner)] : [];

export function shapeAt(figure: Figure, when: When): Shape {
  const isPresent = when.share === undefined && !when.variable;
  const [derivation] = isPresent || figure.usesParentPoints ? [] : sourcesOfFigure(figure);
  return derivation
    ? (when.valueOf(derivation) ?? { type: 'incomplete', points: [], missing: 0 })
    : figure.shape;
}
