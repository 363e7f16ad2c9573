import type { Values } from '../../attributes/attribute.js';
import type { Settings } from '../../attributes/settings.js';
import { same } from '../../geometry/vector.js';
import type { Item } from '../item.js';
import type { Difference } from './earlier-values.js';

/** The values of linked items before a write, to find what it changed or to take it back. Nothing is copied. */
export class Snapshot {
  readonly #own: Map<Item, Settings>;

  constructor(
    items: readonly Item[],
    readonly shared: Values,
  ) {
    this.#own = new Map(items.map((item) => [item, item.own]));
  }

  /** Puts each item's own settings back, and returns the shared values. */
  restore(): Values {
    for (const [item, own] of this.#own) item.state.own.value = own;
    return this.shared;
  }

  differencesTo(shared: Values): Difference[] {
    const differences: Difference[] = [];
    const compare = (item: Item, name: string, before: unknown, after: unknown) => {
      if (same(before, after)) return;
      const attribute = item.own.attributes[name];
      differences.push({ item, name, attribute, before, after });
    };
    const items = [...this.#own.keys()];
    for (const name of Object.keys(shared)) {
      const item = items.find(({ own }) => own.attributes[name]?.shared);
      if (item) compare(item, name, this.shared[name], shared[name]);
    }
    for (const [item, { values }] of this.#own) {
      if (item.own.values === values) continue;
      for (const name of Object.keys(values)) compare(item, name, values[name], item.own.values[name]);
    }
    return differences;
  }
}
