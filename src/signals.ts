// State is held in signals, and all that follows from it is computed: what a computation reads is what it depends on.
// The build writes the library into this module, so an import map needs no entry for it, and a page's own signals
// never track ours.
import { computed as libraryComputed, signal as librarySignal } from '@preact/signals-core';
import { memoize } from './memoize.js';
import { pageWide } from './page-wide.js';

export interface Signal<T> {
  value: T;
}

export type Computed<T> = Readonly<Signal<T>>;

const library = pageWide('signals', () => ({ signal: librarySignal, computed: libraryComputed }));

export const signal = <T>(value: T): Signal<T> => library.signal(value);

/**
 * A value that is worked out when it is read, and again only after something that it read has changed.
 * @param compute Gets the `earlier` result, of which it may keep what still holds.
 * @param isSame Keeps the earlier result in place of an equal one, so that nothing which depends on it runs again.
 */
export function computed<T>(
  compute: (earlier: T | undefined) => T,
  isSame?: (a: NonNullable<T>, b: NonNullable<T>) => boolean,
): Computed<T> {
  let earlier: T | undefined;
  return library.computed(() => {
    const result = compute(earlier);
    if (!(result && earlier && isSame?.(result, earlier))) earlier = result;
    return earlier as T;
  });
}

/** A computed value for each object, as a function. It is how a module derives something from items that it does not own. */
export function computedFor<Key extends object, T>(
  compute: (key: Key) => T,
  isSame?: (a: NonNullable<T>, b: NonNullable<T>) => boolean,
): (key: Key) => T {
  const valueFor = memoize((key: Key) => computed<T>(() => compute(key), isSame));
  return (key) => valueFor(key).value;
}
