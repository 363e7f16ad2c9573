// Finds the names, constants and functions in a run of letters: `tB` is t times B, and `xe^x` starts with x times e.
import type { ExpressionSymbol, Language } from './syntax.js';
import { arityOf, CONSTANTS } from './vocabulary.js';

const LIBRARY = /^(?:\\|(?:np|numpy|math|sympy|torch)\.)/i;
/** A letter or a command, and then letters, digits, primes and subscripts. */
const RUN =
  /(?:(?:np|numpy|math|sympy|torch)\.(?=[a-z])|\\)?\p{L}(?:[\p{L}\p{M}\d'\u2032\u2080-\u2089]|_\{[^{}]*\}|_)*/iuy;
/** It is part of a name such as `b_0^1`, and otherwise a power. */
const SUPERSCRIPT = /\^(?:\d+|\*|\{[^{}]+\})|[\u2070\xb9\xb2\xb3\u2074-\u2079]+/y;
/** A longer run is no product. */
const LONGEST_PRODUCT = 40;

/** `log10` for `np.log10` and `\log_{10}`. */
export const spellWord = (written: string): string =>
  written.replace(LIBRARY, '').replace(/[_{}]/g, '').toLowerCase();

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

/** A capital E alone is more often a name, or what is left of an exponent. */
export const isConstant = (written: string): boolean => written !== 'E' && CONSTANTS.has(spellWord(written));

function knownWord(text: string, at: number, end: number, language: Language): ExpressionSymbol | undefined {
  const written = text.slice(at, end);
  if (language.isName(written)) return { kind: 'name', text: written, at, end };
  const isKnown = /[^_]$/.test(written) && (isConstant(written) || arityOf(spellWord(written), language));
  return isKnown ? { kind: 'word', text: spellWord(written), at, end } : undefined;
}

/** Up to two ways to cut a stretch into known words. One that is known as a whole is not cut. */
function readingsOf(text: string, start: number, end: number, language: Language): ExpressionSymbol[][] {
  const whole = knownWord(text, start, end, language);
  if (whole) return [[whole]];
  if (end - start > LONGEST_PRODUCT || text[start] === '\\') return [];
  const from = new Map<number, ExpressionSymbol[][]>([[end, [[]]]]);
  for (let at = end - 1; at >= start; at--) {
    const ways = [...from].flatMap(([next, rests]) => {
      const word = knownWord(text, at, next, language);
      return word ? rests.map((rest) => [word, ...rest]) : [];
    });
    if (ways.length) from.set(at, ways.slice(0, 2));
  }
  return from.get(start) ?? [];
}

/** `other.A` or `other.point`. */
function ownedWordAt(text: string, at: number, language: Language): ExpressionSymbol | undefined {
  const owner = language.owners?.find((id) => text.startsWith(`${id}.`, at));
  if (!owner) return undefined;
  const start = at + owner.length + 1;
  const end = start + matchAt(RUN, text, start).length;
  for (const stop of [end + matchAt(SUPERSCRIPT, text, end).length, end]) {
    if (language.isName(text.slice(at, stop)))
      return { kind: 'name', text: text.slice(at, stop), at, end: stop };
  }
  const word = spellWord(text.slice(start, end));
  if (arityOf(word, language)) return { kind: 'word', text: word, owner, at, end };
  // A point whose name is also an id may have a coordinate after it.
  return language.isName(owner) ? undefined : { kind: 'word', text: '', at, end };
}

/** The words of the run that starts at `at`, or one unknown word; nothing if no run starts there. */
export function wordsAt(text: string, at: number, language: Language): ExpressionSymbol[] | undefined {
  const owned = ownedWordAt(text, at, language);
  if (owned) return [owned];
  const end = at + matchAt(RUN, text, at).length;
  if (end === at) return undefined;
  const raised = matchAt(SUPERSCRIPT, text, end).length;
  const withScript = raised ? readingsOf(text, at, end + raised, language) : [];
  const readings = withScript.length ? withScript : readingsOf(text, at, end, language);
  if (readings.length === 1) return readings[0];
  const products = readings.map((words) => words.map((word) => text.slice(word.at, word.end)).join(' '));
  return [{ kind: 'word', text: '', at, end, readings: products }];
}
