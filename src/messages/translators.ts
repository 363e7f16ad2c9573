// Finds the words for a language tag among those that have been added.
import { isLoaded } from '../registry.js';
import { addedLanguages } from './added-languages.js';
import type { Language } from './added-languages.js';
import { badWord, NOT_A_LANGUAGE } from './errors.js';
import { english, englishWords, Translator } from './message.js';
import type { Key } from './message.js';

const normal = (tag: string): string => tag.trim().toLowerCase().replaceAll('_', '-');

const isLanguage = (given: Partial<Language> | undefined): boolean =>
  typeof given?.lang === 'string' && typeof given.words === 'object' && given.words !== null;

function hasDecimalComma(tag: string): boolean {
  try {
    return new Intl.NumberFormat(tag, { numberingSystem: 'latn' }).format(0.5).includes(',');
  } catch {
    // A tag that is not well formed may still start with a language.
    return tag.includes('-') && hasDecimalComma(tag.slice(0, tag.indexOf('-')));
  }
}

/** A page's function may throw. The reader then gets the words that it was to replace. */
function guarded(key: string, entry: (...args: unknown[]) => string, replaced: unknown) {
  return (...args: unknown[]) => {
    try {
      return entry(...args);
    } catch (error) {
      console.warn(badWord(key), error);
      const usual = replaced ?? englishWords[key as Key];
      return typeof usual === 'function' ? (usual(...args) as string) : usual;
    }
  };
}

/** Our own words first, and the general tag before the special: `de`, then `de-AT`. */
function wordsOf(languages: Language[]): Partial<Record<Key, unknown>> {
  const all: Record<string, unknown> = {};
  const rank = ({ builtIn, lang }: Language) => (builtIn ? 0 : lang.length);
  for (const { words } of languages.toSorted((a, b) => rank(a) - rank(b))) {
    for (const [key, entry] of Object.entries<unknown>(words)) {
      const isUnknown = isLoaded('english') && !Object.hasOwn(englishWords, key);
      if (isUnknown || !['string', 'function'].includes(typeof entry)) console.warn(badWord(key));
      else all[key] = typeof entry === 'string' ? entry : guarded(key, entry as () => string, all[key]);
    }
  }
  return all;
}

function createTranslator(tag: string): Translator {
  const languages = addedLanguages().filter(isLanguage);
  const suiting = (wanted: string) =>
    languages.filter(({ lang }) => `${wanted}-`.startsWith(`${normal(lang)}-`));
  const own = suiting(tag);
  if (own.length && !/^en\b/.test(tag)) return new Translator(tag, wordsOf(own), hasDecimalComma(tag));
  const changes = own.length ? own : suiting('en');
  return changes.length ? new Translator('en', wordsOf(changes)) : english;
}

/** By tag, for as long as no language is added. */
let known = { languages: 0, translators: new Map<string, Translator>() };

/** One that speaks the language of a `lang` attribute, or English. It is the same object until the words change. */
export function translatorFor(lang: string): Translator {
  const added = addedLanguages();
  if (known.languages !== added.length) {
    if (!added.slice(known.languages).every(isLanguage)) console.warn(NOT_A_LANGUAGE);
    known = { languages: added.length, translators: new Map() };
  }
  if (!known.translators.has(lang)) known.translators.set(lang, createTranslator(normal(lang)));
  return known.translators.get(lang)!;
}
