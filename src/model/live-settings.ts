// An item's settings by name, always the present ones.
import type { Attributes, Values } from '../attributes/attribute.js';
import { same } from '../geometry/vector.js';
import { memoize } from '../memoize.js';
import { computed } from '../signals.js';
import type { Computed } from '../signals.js';

interface Source {
  readonly values: Values;
}

/** A class with a getter for each attribute. A proxy would do, but is much slower to read. */
const classFor = memoize((attributes: Attributes) => {
  const names = Object.keys(attributes);
  return class LiveSettings {
    readonly #source: Source;
    readonly #values = new Array<Computed<unknown> | undefined>(names.length);

    constructor(source: Source) {
      this.#source = source;
    }

    static {
      names.forEach((name, i) =>
        Object.defineProperty(this.prototype, name, {
          get(this: LiveSettings) {
            return (this.#values[i] ??= computed(() => this.#source.values[name], same)).value;
          },
        }),
      );
    }
  };
});

/** Each is a computed value of its own, so whatever reads one depends on no other. They cannot be spread. */
export const liveSettings = (attributes: Attributes, source: Source): object =>
  new (classFor(attributes))(source);
