import { message } from '../messages/message.js';
import type { Message, Translator } from '../messages/message.js';
import { InputError } from './input-error.js';
import { readNumber } from './read.js';

/** `3 1/2` as `(3+1/2)`. */
export const withMixedNumbers = (text: string): string =>
  text.replace(/(?<![\w./^])(\d+) (\d+)\/(\d+)(?![\d./])/g, (found, whole, above, below) =>
    +above < +below ? `(${whole}+${above}/${below})` : found,
  );

/** The number that a reader has typed, with either decimal sign; or why it is none. */
export function readCell(text: string, translator: Translator): number | Message {
  try {
    return readNumber(withMixedNumbers(translator.withDecimalPoint(text)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return message('notANumber', text.trim(), error.message);
  }
}
