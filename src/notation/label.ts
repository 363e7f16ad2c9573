// An author's label: one symbol with optional scripts, as in TeX, or else words.
import { MAX_LABEL_LENGTH } from '../limits.js';
import { labelTooLong } from '../messages/errors.js';
import { GREEK } from './greek.js';
import { InputError, missingFeature } from './input-error.js';
import { MATH, mathematics } from './math-text.js';
import type { MathText } from './math-text.js';
import { anyOf } from './patterns.js';

export interface Name {
  text: string;
  sub?: string;
  sup?: string;
  /** Whether it is words, and not a symbol. */
  upright?: boolean;
  /** What is drawn in place of the rest, which is then for screen readers and anchors. */
  math?: MathText;
}

const LETTERS_BY_COMMAND = new Map(Object.entries(GREEK).map(([letter, command]) => [command, letter]));
const ACCENTS: Record<string, string> = {
  hat: '\u0302',
  tilde: '\u0303',
  bar: '\u0304',
  dot: '\u0307',
  vec: '\u20d7',
};

const COMMAND = /\\([a-zA-Z]+)/g;
const ACCENTED = /^\\(hat|tilde|bar|dot|vec)\{(.)\}/u;
const LETTERS = {
  ofAlphabets: /[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]/u,
  /** ℓ, and Unicode's bold, italic and script letters. */
  mathematical: /[\u2113\u{1d400}-\u{1d7cb}]/u,
};
/** A letter with any accents. */
const SYMBOL = new RegExp(`^(?:${anyOf(LETTERS)})\\p{M}*`, 'u');
/** What may follow the symbol, in any order. */
const SUFFIXES = {
  primes: /(?<primes>\u2032+)/,
  /** `_0`, `^*` or `^{i+1}` */
  script: /(?<sign>[_^])(?:\{(?<group>[^{}\\_^]+)\}|(?<short>\d+|[\p{L}*+]))/u,
  loweredDigits: /(?<lowered>[\u2080-\u2089]+)/,
};
const SUFFIX = new RegExp(anyOf(SUFFIXES), 'uy');

/** With the signs that TeX's commands and an apostrophe stand for. */
const respelled = (text: string): string =>
  text
    .replace(/^\$(.+)\$$/, '$1')
    .replace(COMMAND, (command, name: string) => LETTERS_BY_COMMAND.get(name) ?? command)
    .replace(ACCENTED, (_, accent: string, letter: string) => letter + ACCENTS[accent])
    .replace(/['\u2019]/g, '′');

function asSymbol(label: string): Name | undefined {
  const name: Name = { text: SYMBOL.exec(label)?.[0] ?? '' };
  if (!name.text) return undefined;
  for (SUFFIX.lastIndex = name.text.length; SUFFIX.lastIndex < label.length;) {
    const suffix = SUFFIX.exec(label)?.groups;
    if (!suffix) return undefined;
    const { primes, sign, group, short, lowered } = suffix;
    const script = sign === '^' ? 'sup' : 'sub';
    if (primes) name.text += primes;
    else if (name[script]) return undefined;
    else name[script] = (group ?? short ?? lowered.normalize('NFKC')).replaceAll('-', '−');
  }
  return name;
}

/** A function of a variable or two, such as `\phi(x)` or `S(u, v)`. It is upright, but has its Greek letters. */
const FUNCTION = /^\p{L}\u2032*\(\p{L}(, ?\p{L})?\)$/u;

export function readLabel(label: string): Name {
  const spelled = respelled(label);
  const symbol = asSymbol(spelled);
  if (symbol) return mathematics.value?.withArrow(symbol) ?? symbol;
  const set = label.includes('$') ? mathematics.value?.read(label) : undefined;
  return { text: FUNCTION.test(spelled) ? spelled : label, upright: true, ...set };
}

const inDollars = (tex: string): string => `$${tex.replace(/^\$(.+)\$$/, '$1')}$`;
const isTeX = (symbol: string): boolean => /^[\\$]/.test(symbol);

/** A figure's `symbol` with scripts. It may be TeX, with or without dollar signs. */
export function withScripts(symbol: string, sub: string, sup?: string): Name {
  if (!isTeX(symbol)) return { text: symbol, sub, sup };
  const { text, upright, math } = readLabel(inDollars(symbol));
  if (!math) return { text: upright ? symbol : text, sub, sup };
  const scripted = `{${inDollars(symbol).slice(1, -1)}}_{${sub}}${sup ? `^{${sup}}` : ''}`;
  return { text, sub, sup, math: readLabel(`$${scripted}$`).math };
}

/** @throws {InputError} If it needs the feature `math`, and that is missing. */
function checkMath(label: string, warn?: (text: string) => void): void {
  if (!/[$\\_^]/.test(label) || asSymbol(respelled(label))) return;
  if (!mathematics.value && label.match(MATH)) throw missingFeature('math', 'TeX in a label');
  const doubt = mathematics.value?.doubtOf(label);
  if (doubt && (label.includes('$') || !FUNCTION.test(respelled(label)))) warn?.(doubt);
}

/** @throws {InputError} */
export function checkSymbol(symbol: string, warn?: (text: string) => void): string {
  if (isTeX(symbol)) checkMath(inDollars(symbol), warn);
  return symbol;
}

/** In one line of plain text, as a screen reader gets it. */
export const spokenName = ({ text, sub = '', sup }: Name): string => text + sub + (sup ? `^${sup}` : '');

/** What tells names apart, however they are written: `P1`, `P_1` and `P_{1}` have the same. */
export const keyOf = (label: string): string =>
  respelled(spokenName(readLabel(label)))
    .replace(/[_{}\s]/g, '')
    .replaceAll('−', '-');

/** The label in one line, if it is not too long. */
export function checkLabel(text: string, warn?: (text: string) => void): string {
  if (text.length > MAX_LABEL_LENGTH) throw new InputError(labelTooLong(text));
  const label = text.trim().replace(/\s+/g, ' ');
  checkMath(label, warn);
  return label;
}

/** With something that is no separator in place of each `$…$`. */
const masked = (text: string): string => text.replace(MATH, ({ length }) => '_'.repeat(length));

/** Labels with spaces between them, or with `;` if there is one. Neither counts within `$…$`. An empty place is `-`. */
export function splitLabels(text: string): string[] {
  const trimmed = text.trim();
  const mask = masked(trimmed);
  const parts = mask.includes(';')
    ? mask.replace(/;$/, '').matchAll(/(?<=^|;)[^;]*/g)
    : mask.matchAll(/\S+/g);
  return [...parts].map(({ index, 0: { length } }) => trimmed.slice(index, index + length));
}

export const joinLabels = (labels: readonly string[]): string =>
  labels.some((label) => masked(label).includes(' '))
    ? labels.join('; ') + (labels.length > 1 ? '' : ';')
    : labels.join(' ');
