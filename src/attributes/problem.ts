import { aboutAttribute } from '../messages/errors.js';
import { InputError } from '../notation/input-error.js';
import { readKeyword } from '../notation/keywords.js';
import { attributeName } from './attribute.js';

export interface Problem {
  attribute: string;
  /** It starts with the attribute's name. */
  message: string;
  /** The feature that is missing, if that is the cause. */
  feature?: string;
  /** The value that could not be read without that feature. */
  given?: unknown;
}

export const problemWith = (attribute: string, text: string): Problem => ({
  attribute,
  message: aboutAttribute(attribute, text),
});

/** What an `InputError` says, put to the author. Any other error is a bug, and is thrown on. */
export function toProblem(error: unknown, property = ''): Problem {
  if (!(error instanceof InputError)) throw error;
  return {
    ...problemWith(attributeName(error.attribute || property), error.message),
    feature: error.feature,
  };
}

/** `text` as one of `options`; else an error about `subject`, which suggests the nearest. */
export function choose<T extends string>(subject: string, text: string, options: readonly T[]): T {
  try {
    return readKeyword(text, options);
  } catch (error) {
    throw new InputError(toProblem(error, subject).message);
  }
}
