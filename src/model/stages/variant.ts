import { memoize } from '../../memoize.js';
import { computed } from '../../signals.js';
import type { Computed } from '../../signals.js';
import { Figure, isFigure } from '../figure.js';
import type { Item } from '../item.js';
import { Store } from '../store/store.js';
import { isStage } from '../tree.js';
import type { State } from './state.js';

const blankLike = (item: Item): Item =>
  isFigure(item) ? new Figure(item.kind) : new (item.constructor as new () => Item)();

/**
 * Linked figures as they would be in another state: at another stage, or on the way to one. Each item has a twin here,
 * which can be measured and drawn as the item can. All its signals are computed, so nothing is ever written to it.
 */
export class Variant extends Store {
  readonly #originals = new Map<Item, Item>();
  readonly #given: Computed<State>;

  constructor(
    readonly source: Store,
    given: Computed<State>,
  ) {
    super(source.root);
    this.#given = given;
    Object.assign(this.state, {
      values: computed(() => given.value.shared),
      tMoved: computed(() => given.value.tMoved),
      root: computed(() => this.twinOf(source.root)),
      tops: computed(() => source.trees.map(this.twinOf)),
    });
  }

  readonly twinOf = memoize((item: Item) => this.#newTwin(item)) as <T extends Item>(item: T) => T;

  originalOf<T extends Item>(twin: T): T {
    return this.#originals.get(twin) as T;
  }

  #newTwin(item: Item): Item {
    const [twin, given] = [blankLike(item), this.#given];
    this.#originals.set(twin, item);
    Object.assign(twin.state, {
      ...item.state,
      own: computed(() => given.value.own.get(item) ?? item.own),
      staged: computed(() => given.value.staged.get(item)),
      parent: computed(() => item.parent && this.twinOf(item.parent)),
      leader: computed(() => item.state.leader.value && this.twinOf(item.state.leader.value)),
      children: computed(() => item.children.filter((child) => !isStage(child)).map(this.twinOf)),
      store: { value: this },
    });
    return twin;
  }
}

/** The item itself, unless it is a twin. */
export function originalOf<T extends Item>(item: T): T {
  const store = item.shared as Partial<Variant>;
  return store.originalOf?.(item) ?? item;
}
