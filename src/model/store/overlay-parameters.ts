import type { Values } from '../../attributes/attribute.js';
import { decidingOverlays } from '../figure.js';
import type { Figure, Parameter } from '../figure.js';
import type { Origin } from '../origins.js';

/**
 * What the parameters that an overlay is given change in the store. Its `t` is at the same share of its domain as the
 * plot's. What its author has given stays with it, and leaves with it, unless the plot has a value that would hide it.
 */
export function sharedByOverlay(overlay: Figure, given: Values, origin: Origin): Values {
  const shared: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given) as [Parameter, number | undefined][]) {
    if (value === undefined) {
      if (origin !== 'author' && name !== 't') shared[name] = undefined;
      continue;
    }
    const decides =
      overlay.shared.values[name] === undefined && decidingOverlays(overlay.shared)[name] === overlay;
    if (origin === 'author' && decides) continue;
    shared[name] = name === 't' ? overlay.top.tLike(overlay, value) : value;
  }
  return shared;
}
