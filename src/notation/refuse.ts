import { InputError } from './input-error.js';

/** A `throw` that can stand in an expression. */
export function refuse(message: string): never {
  throw new InputError(message);
}
