// The one place where the core finds what it does not import. A feature puts itself here as it loads, before or after
// any tag. Reading it is reading a signal, so whatever was computed without a feature is computed again with it.
import { pageWide } from './page-wide.js';
import { signal } from './signals.js';

const registry = pageWide('registry', () => ({
  entries: signal<Readonly<Record<string, unknown>>>({}),
  listeners: new Set<() => void>(),
}));

/** They are called whenever something has been put in. */
export const registryListeners = registry.listeners;

function put(name: string, value: unknown): void {
  registry.entries.value = { ...registry.entries.value, [name]: value };
  for (const listener of [...registryListeners]) listener();
}

/** Whether the slot of this name is filled. Each feature fills the one with its own name. */
export const isLoaded = (name: string): boolean => name in registry.entries.value;

/** A place for one thing. The core declares what it needs there, and a feature fills it. */
export class Slot<T> {
  constructor(readonly name: string) {}

  get value(): T | undefined {
    return registry.entries.value[this.name] as T | undefined;
  }

  /** The first to fill it stays. */
  fill(value: T): void {
    if (!isLoaded(this.name)) put(this.name, value);
  }
}

/** For a feature that only adds to collections. */
export const markLoaded = (feature: string): void => new Slot(feature).fill(true);

const EMPTY: readonly never[] = [];

/** A place for many things of one kind, each with a name of its own. */
export class Collection<T extends { name: string }> {
  readonly #key: string;

  constructor(name: string) {
    this.#key = `all ${name}`;
  }

  get all(): readonly T[] {
    return (registry.entries.value[this.#key] as T[] | undefined) ?? EMPTY;
  }

  get(name: string): T | undefined {
    return this.all.find((entry) => entry.name === name);
  }

  /** Of two with one name, the first stays. */
  add(...entries: T[]): void {
    const added = entries.filter(({ name }) => !this.get(name));
    if (added.length) put(this.#key, [...this.all, ...added]);
  }
}
