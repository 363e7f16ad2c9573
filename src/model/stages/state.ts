// The settings of all items of a store as plain values, so that a change can be tried without being made.
import type { Values } from '../../attributes/attribute.js';
import type { Settings, ValueForm } from '../../attributes/settings.js';
import type { Item, SharedState, Staged } from '../item.js';
import { wholeTreeOf } from '../item.js';
import { isStage } from '../tree.js';

/** New values of some settings, for each item that has any. */
export type Changes = ReadonlyMap<Item, Values>;

export interface State {
  own: ReadonlyMap<Item, Settings>;
  staged: ReadonlyMap<Item, Staged | undefined>;
  shared: Values;
  tMoved: boolean;
}

/** All that stages can change: the items of some linked figures, less the stages themselves. */
export const itemsIn = ({ trees }: SharedState): Item[] =>
  trees.flatMap(wholeTreeOf).filter((item) => !isStage(item));

export const mapOver = <T>(items: readonly Item[], valueOf: (item: Item) => T): Map<Item, T> =>
  new Map(items.map((item) => [item, valueOf(item)]));

export function presentState(store: SharedState): State {
  const items = itemsIn(store);
  return {
    own: mapOver(items, ({ own }) => own),
    staged: mapOver(items, ({ state }) => state.staged.value),
    shared: store.values,
    tMoved: store.tMoved,
  };
}

export function withChanges(state: State, changes: Changes, form: ValueForm): State {
  const own = new Map(state.own);
  let { shared } = state;
  for (const [item, change] of changes) {
    const [settings, given] = own.get(item)?.with(change, form, shared) ?? [];
    if (settings) own.set(item, settings);
    // What an overlay's author gives to a parameter stays with the overlay.
    if (!item.parent) shared = { ...shared, ...given };
  }
  return { ...state, own, shared };
}

/** Adds to the values that a map has for an item. */
export function addValues(changes: Map<Item, Values>, item: Item, values: Values): void {
  changes.set(item, { ...changes.get(item), ...values });
}
