import { same } from '../geometry/vector.js';
import type { Attribute, Values } from '../items/attribute.js';
import type { Item } from '../items/item.js';
import type { Settings } from '../items/settings.js';
import type { Difference } from './earlier-values.js';

/** The values of linked items before a write, to find what it changed or to take it back. Nothing is copied. */
export class Snapshot {
  readonly #own: Map<Item, Settings>;

  constructor(
    items: Item[],
    readonly shared: Values,
  ) {
    this.#own = new Map(items.map((item) => [item, item.own]));
  }

  /** Puts each item's own settings back, and returns the shared values. */
  restore(): Values {
    for (const [item, own] of this.#own) item.own = own;
    return this.shared;
  }

  differencesTo(shared: Values): Difference[] {
    const differences: Difference[] = [];
    const compare = (item: Item, name: string, before: unknown, after: unknown) => {
      if (same(before, after)) return;
      const attribute = (item.kind.attributes as Record<string, Attribute>)[name];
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
