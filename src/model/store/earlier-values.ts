import type { Attribute, Values } from '../../attributes/attribute.js';
import type { Polygon } from '../../geometry/vector.js';
import type { Item } from '../item.js';

/** One setting that a write has changed. */
export interface Difference {
  /** The item whose setting it is. For a shared one, any item that has it. */
  item: Item;
  name: string;
  attribute: Attribute;
  before: unknown;
  after: unknown;
}

/** The owner of the shared values, in place of an item's id. It is the same in every copy of the library. */
const SHARED = Symbol.for('bezier-elements.shared');

export const ownerOf = ({ item, attribute }: Difference): symbol => (attribute.shared ? SHARED : item.id);

/**
 * What some settings were before they changed. It never changes itself, so two stores may hold the same one.
 * It knows items only by their ids, and so keeps none alive that has left the page.
 */
export class EarlierValues {
  constructor(readonly byOwner: ReadonlyMap<symbol, Values> = new Map()) {}

  /** Those of an item's own settings, and the shared ones. An overlay's points are its own, and its `t` follows from its parent's. */
  of(item: Item): Values {
    const shared = Object.entries(this.byOwner.get(SHARED) ?? {}).filter(
      ([name]) => name in item.own.attributes && !(name in item.own.values) && !(item.parent && name === 't'),
    );
    return { ...Object.fromEntries(shared), ...this.ownOf(item) };
  }

  ownOf(item: Item): Values {
    return this.byOwner.get(item.id) ?? {};
  }

  has(difference: Difference): boolean {
    return difference.name in (this.byOwner.get(ownerOf(difference)) ?? {});
  }

  /** Whether putting them back would mean anything to these items. */
  concerns(items: readonly Item[]): boolean {
    return this.byOwner.has(SHARED) || items.some(({ id }) => this.byOwner.has(id));
  }

  /** With the values before further changes, where it does not hold older ones. */
  with(differences: Difference[]): EarlierValues {
    const added = differences.filter((difference) => !this.has(difference));
    return this.#changed(added, (values, { name, before }) => ({ ...values, [name]: before }));
  }

  /** With those of `other`, where it has none of its own. */
  together(other: EarlierValues): EarlierValues {
    const byOwner = new Map(other.byOwner);
    for (const [owner, values] of this.byOwner) byOwner.set(owner, { ...byOwner.get(owner), ...values });
    return new EarlierValues(byOwner);
  }

  without(differences: Difference[]): EarlierValues {
    const held = differences.filter((difference) => this.has(difference));
    return this.#changed(held, (values, { name }) =>
      Object.fromEntries(Object.entries(values).filter(([other]) => other !== name)),
    );
  }

  /** For items that leave the one whose `sample` they showed while no points were given. */
  withSample(sample: Polygon): EarlierValues {
    const shared = this.byOwner.get(SHARED);
    if (!shared || !('points' in shared) || shared.points) return this;
    return new EarlierValues(new Map(this.byOwner).set(SHARED, { ...shared, points: sample }));
  }

  #changed(differences: Difference[], change: (values: Values, by: Difference) => Values): EarlierValues {
    if (!differences.length) return this;
    const byOwner = new Map(this.byOwner);
    for (const difference of differences) {
      const owner = ownerOf(difference);
      byOwner.set(owner, change(byOwner.get(owner) ?? {}, difference));
    }
    return new EarlierValues(byOwner);
  }
}
