import type { Values } from '../../attributes/attribute.js';
import { decidingOverlays } from '../figure.js';
import type { Figure, Parameter } from '../figure.js';
import type { Origin } from '../origins.js';

/** Whether markup gives the plot this overlay's parameter: no outermost tag has one, and no overlay before it. */
function decides(overlay: Figure, name: Parameter): boolean {
  const { shared } = overlay;
  return (
    decidingOverlays(shared)[name] === overlay && shared.trees.every(({ authored }) => authored[name] == null)
  );
}

/**
 * What the parameters that an overlay is given change in the store. Its `t` is at the same share of its domain as the
 * plot's. What its author has given stays with it, and leaves with it.
 */
export function sharedByOverlay(overlay: Figure, given: Values, origin: Origin): Values {
  const shared: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given) as [Parameter, number | undefined][]) {
    if (origin === 'author' || origin === 'stage') {
      // A value in the store would hide it.
      if (value !== undefined && decides(overlay, name)) shared[name] = undefined;
    } else if (name !== 't') shared[name] = value;
    else if (value !== undefined) shared.t = overlay.top.tLike(overlay, value);
  }
  return shared;
}
