import { same } from '../geometry/vector.js';
import { InputError } from '../notation/input-error.js';
import { aboutAttribute, CURLY_QUOTES } from '../strings.js';
import { attributeName } from './readers.js';
import type { Attributes } from './readers.js';

/** New values for some settings, by property name. `undefined` stands for "not given". */
export type Patch = Record<string, unknown>;

export interface Problem {
  attribute: string;
  message: string;
}

/** What an `InputError` says, put to the author. Any other error is a bug, and is thrown on. */
export function toProblem(error: unknown, property = ''): Problem {
  if (!(error instanceof InputError)) throw error;
  const attribute = attributeName(error.attribute || property);
  return { attribute, message: aboutAttribute(attribute, error.message) };
}

/** The typed values of an element's attributes. An unusable one keeps its last good value, and is reported. */
export class Settings<S> {
  /** A new object after every change, so that an earlier one stays as it was. */
  values: S;
  readonly #given: Patch = {};
  readonly #problems = new Map<string, Problem>();

  constructor(readonly attributes: Attributes) {
    this.values = Object.fromEntries(
      Object.entries(attributes).map(([name, { fallback }]) => [name, fallback]),
    ) as S;
  }

  get problems(): Problem[] {
    return [...this.#problems.values()];
  }

  isBad(name: string): boolean {
    return this.#problems.has(name);
  }

  /** Sets one value from text or a typed value. Returns whether any value or problem is now different. */
  set(name: string, value: unknown): boolean {
    const { read, fallback } = this.attributes[name];
    const values = this.values as Patch;
    let changed = this.#problems.delete(name);
    this.#given[name] = value;
    try {
      const typed =
        value === undefined || value === null ? fallback : read(value, values.pointsIn as undefined);
      if (!same(typed, values[name])) {
        this.values = { ...this.values, [name]: typed };
        changed = true;
      }
    } catch (error) {
      // A word processor's quotes are part of the value, which then ends at its first space.
      const curly = typeof value === 'string' && /^[\u2018-\u201e]/.test(value);
      this.#problems.set(name, toProblem(curly ? new InputError(CURLY_QUOTES) : error, name));
      changed = true;
    }
    if (changed && name === 'pointsIn') {
      for (const [other, text] of Object.entries(this.#given)) {
        if (this.attributes[other] === this.attributes.points && typeof text === 'string')
          this.set(other, text);
      }
    }
    return changed;
  }
}
