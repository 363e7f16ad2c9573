import { needsFeature } from '../messages/errors.js';

const BRAND = Symbol.for('bezier-elements.input-error');

/** Input that cannot be used. The message quotes the offending text and says what would work. */
export class InputError extends Error {
  /** The feature with which it might work, where that is missing. */
  feature?: string;
  /** Whether the text has two readings, and not none. */
  isDoubt?: boolean;

  /** @param attribute The attribute at fault, where the thrower knows it. */
  constructor(
    message: string,
    readonly attribute = '',
  ) {
    super(message);
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A feature of another copy of the library throws that copy's errors. */
  static override [Symbol.hasInstance](value: unknown): value is InputError {
    return BRAND in Object(value);
  }
}

/** For the use of a feature that is not loaded. `use` says what needs it, as the subject of a sentence. */
export const missingFeature = (feature: string, use: string): InputError =>
  Object.assign(new InputError(needsFeature(feature, use)), { feature });

/** What a reader gives, or nothing if it refuses. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}
