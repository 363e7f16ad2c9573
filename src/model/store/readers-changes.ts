// What the reader has changed in a plot.
import { same } from '../../geometry/vector.js';
import { isFigure } from '../figure.js';
import type { Figure } from '../figure.js';
import { wholeTreeOf } from '../item.js';
import type { Item } from '../item.js';
import { storeOf } from './store.js';
import { computedFor } from '../../signals.js';

export interface Change {
  item: Item;
  name: string;
  /** Each is undefined where the setting is not given. */
  before: unknown;
  now: unknown;
}

/** What an item has been given, or the store if the setting is shared. */
export const givenValue = ({ own, shared }: Item, name: string): unknown =>
  (own.attributes[name].shared ? shared : own).values[name];

/** The outermost figure stands for what is shared. Where playback has taken `t` is no change of the reader's. */
export const readersChanges = computedFor((top: Figure): Change[] => {
  const { journal, state, sample } = storeOf(top);
  const played: string[] = state.tPlayed.value ? ['t', top.parameters[0]] : [];
  return wholeTreeOf(top).flatMap((item) =>
    Object.entries(journal.baseline.all.of(item)).flatMap(([name, before]) => {
      const attribute = item.own.attributes[name];
      if (!attribute || played.includes(name) || (attribute.shared && item !== top)) return [];
      const now = givenValue(item, name);
      const isSample = name === 'points' && isFigure(item) && !item.parent && !before && same(now, sample);
      return same(before, now) || isSample ? [] : { item, name, before, now };
    }),
  );
});
