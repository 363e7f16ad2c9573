// Code that knows what to say makes a message. Whatever shows it puts it into words.
import { pageWide } from '../page-wide.js';
import { coreWords } from './en/core.js';
import type { en } from './en/index.js';

export type Words = typeof en;
export type Key = keyof Words;

export interface Message {
  key: Key;
  args: unknown[];
}

/** Numbers or points, written as in English: `(1.5, 2)`. */
export interface Numerals {
  numerals: string;
}

/** A message, numbers, or text that no language changes, such as an author's label. */
export type Phrase = Message | Numerals | string;

/** Where a language takes text, a message may be given. */
type WithPhrases<List> = { [I in keyof List]: List[I] extends string ? Phrase : List[I] };
type Arguments<K extends Key> = Words[K] extends (...args: infer List) => string ? WithPhrases<List> : [];

export const message = <K extends Key>(key: K, ...args: Arguments<K>): Message => ({ key, args });

export const numerals = (text: string | number): Numerals => ({ numerals: String(text) });

const has = (value: unknown, name: string): boolean =>
  typeof value === 'object' && value !== null && name in value;

export const isMessage = (value: unknown): value is Message => has(value, 'key');
const isNumerals = (value: unknown): value is Numerals => has(value, 'numerals');

/** In a text that stands for a function, `{0}` is the first argument. */
const PLACEHOLDER = /\{(\d)\}/g;
const DECIMAL_COMMA = /,(?=\d)/g;

/** The English words that are loaded. */
export const englishWords: Partial<Words> = pageWide('english', () => ({ ...coreWords }));

export const addEnglish = (words: Partial<Words>): void => void Object.assign(englishWords, words);

export class Translator {
  /**
   * @param lang The tag of the language that it speaks.
   * @param words Those that are not the English ones.
   */
  constructor(
    readonly lang: string,
    readonly words: Partial<Record<Key, unknown>>,
    readonly hasDecimalComma = false,
  ) {}

  translate(phrase: Phrase): string {
    if (typeof phrase === 'string') return phrase;
    if (isNumerals(phrase)) return this.numerals(phrase.numerals);
    const entry = this.words[phrase.key] ?? englishWords[phrase.key];
    const args = phrase.args.map((arg) => (isMessage(arg) || isNumerals(arg) ? this.translate(arg) : arg));
    if (typeof entry === 'function') return String(entry(...args));
    return args.length ? String(entry).replace(PLACEHOLDER, (_, i) => String(args[i] ?? '')) : String(entry);
  }

  say<K extends Key>(key: K, ...args: Arguments<K>): string {
    return this.translate({ key, args });
  }

  /** `(1.5, 2)` becomes `(1,5; 2)` where the decimal sign is a comma. */
  numerals(text: string): string {
    return this.hasDecimalComma ? text.replaceAll(',', ';').replaceAll('.', ',') : text;
  }

  /** One number that the reader has typed, with a decimal point. In their own language, `1,234` is no thousand. */
  withDecimalPoint(typed: string): string {
    return this.hasDecimalComma && !typed.includes('.') ? typed.replace(DECIMAL_COMMA, '.') : typed;
  }
}

export const english = new Translator('en', {});
