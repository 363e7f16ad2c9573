// While a figure glides, its settings are the new stage's already, and only its picture is on the way.
import { memoize } from '../../memoize.js';
import { pageWide } from '../../page-wide.js';
import { signal } from '../../signals.js';
import type { Item } from '../item.js';
import type { Variant } from './variant.js';

/** For a store, what its figures look like in the present frame of a glide. */
export const glidingVariantOf = pageWide('glides', () =>
  memoize((_: Item['shared']) => signal<Variant | undefined>(undefined)),
);

/** The item that a picture or a slider is drawn from. */
export const pictured = <T extends Item>(item: T): T =>
  glidingVariantOf(item.shared).value?.twinOf(item) ?? item;
