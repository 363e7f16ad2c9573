import type { Attributes, Values } from '../attributes/attribute.js';
import type { Problem } from '../attributes/problem.js';
import { Settings } from '../attributes/settings.js';
import { computedFor, signal } from '../signals.js';
import type { StoreEvent } from './events.js';
import { liveSettings } from './live-settings.js';
import type { Origin } from './origins.js';

/** What subscribers hear. It is empty if no write caused it. */
export interface Update {
  origin?: Origin;
  /** Whether the reader or playback has moved `t`. */
  movedT?: boolean;
  /** Whether it is a frame of a glide, in which only the picture changes. */
  isGliding?: boolean;
}

/** What an item reads from the store that it shares with its tree, and with the trees that are linked to it. */
export interface SharedState {
  /** Those of the shared attributes. */
  readonly values: Values;
  /** Whether the reader or playback has moved `t`, which brings the point at `t` into view. */
  readonly tMoved: boolean;
  /** Whether a drag or a key press is under way. */
  readonly busy: boolean;
  /** The item that the others follow. All figures show its sample while no points are given. */
  readonly root?: Item;
  /** The outermost item of each tree, `root` first. */
  readonly trees: readonly Item[];
}

/** What a child lets the reader change. A form submits it beside the points. */
export interface Field {
  name: string;
  value: string;
  /** The setting that holds it. */
  setting: string;
}

/** What the present stage of a figure puts in place of an item's markup. */
export interface Staged {
  values: Values;
  hidden?: boolean;
}

const NOTHING_SHARED: SharedState = { values: {}, tMoved: false, busy: false, trees: [] };

const NO_CHILDREN: readonly Item[] = [];

/**
 * A node of the model's tree: a figure, one of its children, or the settings of a companion. All its state is in
 * signals, and only `store/` assigns to them.
 */
export class Item<Typed = unknown> {
  /** Names it where a reference would keep it alive. */
  readonly id = Symbol();
  readonly state;
  /** Its settings by name, always the present ones. */
  readonly settings: Typed & Values;
  /** Called after any change in its store. */
  readonly subscribers = new Set<(update: Update) => void>();
  /** Tells the page what the reader has done. */
  fire: (event: StoreEvent) => void = () => {};
  /** Whether it gets the next free colour, as a curve does. */
  readonly isCurve: boolean = false;

  constructor(
    attributes: Attributes,
    readonly tag = '',
  ) {
    this.state = {
      own: signal(Settings.of(attributes)),
      authored: signal<Values>({}),
      staged: signal<Staged | undefined>(undefined),
      parent: signal<Item | undefined>(undefined),
      leader: signal<Item | undefined>(undefined),
      children: signal(NO_CHILDREN),
      elementId: signal(''),
      hidden: signal(false),
      store: signal<SharedState | undefined>(undefined),
    };
    this.settings = liveSettings(attributes, this) as Typed & Values;
  }

  /** What it has been given itself, and what is wrong with that. */
  get own(): Settings {
    return this.state.own.value;
  }

  /** All its settings as they are now. What reads this depends on every one of them. */
  get values(): Values {
    return this.own.values;
  }

  /** The values that `reset()` returns to, as the author gave them for the present stage. */
  get authored(): Values {
    return { ...this.state.authored.value, ...this.state.staged.value?.values };
  }

  get parent(): Item | undefined {
    return this.state.parent.value;
  }

  /** In the order of the markup. */
  get children(): readonly Item[] {
    return this.state.children.value;
  }

  /** The outermost item of its tree. */
  get top(): Item {
    return this.parent?.top ?? this;
  }

  /** What anchors know it by. */
  get elementId(): string {
    return this.state.elementId.value;
  }

  get hidden(): boolean {
    return this.state.staged.value?.hidden ?? this.state.hidden.value;
  }

  /** It has a store from its first change on. */
  get shared(): SharedState {
    return this.top.state.store.value ?? NOTHING_SHARED;
  }

  get field(): Field | undefined {
    return undefined;
  }

  /** Why its settings do not work together, if they do not. */
  get conflict(): Problem | undefined {
    return undefined;
  }

  /** An unreadable attribute hides any conflict, which may be only its consequence. */
  get problems(): Problem[] {
    const unreadable = [...this.own.problems.values()];
    return unreadable.length || !this.conflict ? unreadable : [this.conflict];
  }

  /** About its own settings. `warningsOf` has them all. */
  get warnings(): Problem[] {
    return [...this.own.warnings.values()].flat();
  }

  notify(update: Update = {}): void {
    for (const subscriber of this.subscribers) subscriber(update);
  }
}

function withDescendants(item: Item, found: Item[] = []): Item[] {
  found.push(item);
  for (const child of item.children) withDescendants(child, found);
  return found;
}

/** An item and all that is in it, in the order of the markup, however many. */
export const wholeTreeOf = computedFor((item: Item) => withDescendants(item));
