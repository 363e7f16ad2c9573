// Cuts an expression into numbers, words and signs.
import type { ExpressionSymbol, Language } from './syntax.js';
import { FRACTION_COMMANDS } from './vocabulary.js';
import { spellWord, wordsAt } from './words.js';

/** Besides `1e-3`, Fortran's `1D-3` and Mathematica's `1*^-3`. */
const EXPONENT_SIGN = /[de]|\*\^/i;
const SIGNS: Partial<Record<string, string>> = {
  ...{ '**': '^', '.^': '^', '.*': '*', './': '/' },
  ...{ '×': '*', '·': '*', '⋅': '*', '\\cdot': '*', '\\times': '*', '÷': '/' },
  ...{ '\\|': '|', '\\vert': '|', '\\lvert': '|', '\\rvert': '|' },
  ...{ '≤': '<=', '\\le': '<=', '\\leq': '<=', '≥': '>=', '\\ge': '>=', '\\geq': '>=' },
  ...{ '==': '=', '≠': '!=', '\\ne': '!=', '\\neq': '!=' },
};

/** TeX's commands that only space or size. */
const TYPESETTING = /\$|\\(?:left|right|[bB]igg?[lr]?|q?quad)(?![a-z])|\\[,;:! ]/g;
const UPRIGHT_NAME = /\\(?:operatorname|mathrm)\{([a-z]+)\}/gi;

const decompose = (text: string) => text.normalize('NFKC').replace('\u2044', '/').replace('\u2212', '-');
const spellSign = (text: string) => SIGNS[text] ?? text;

interface Spelling {
  kind: ExpressionSymbol['kind'];
  pattern: RegExp;
  spell: (written: string) => string;
}

/** The first pattern that matches wins. */
const PATTERNS: Spelling[] = [
  { kind: 'sign', pattern: /[-+/^()]/y, spell: spellSign },
  {
    kind: 'number',
    pattern: /(?:\d+\.?\d*|\.\d+)(?:(?:[de]|\*\^)[-+]?\d+)?/iy,
    spell: (text) => text.replace(EXPONENT_SIGN, 'e'),
  },
  { kind: 'fraction', pattern: /[\xbc-\xbe\u2150-\u215e]/y, spell: decompose },
  { kind: 'superscript', pattern: /\u207b?[\u2070\xb9\xb2\xb3\u2074-\u2079]+/y, spell: decompose },
  {
    kind: 'sign',
    pattern: /\*\*|\.[*/^]|[<>=!]=|\\cdot|\\times|\\\||\\(?:[lr]?vert|[lgn]eq?)\b/y,
    spell: spellSign,
  },
  { kind: 'sign', pattern: /\.[xyz](?![\p{L}\d])/uy, spell: spellSign },
  { kind: 'word', pattern: /\\[dt]?frac/y, spell: spellWord },
  { kind: 'word', pattern: /\u03c0|(?:\\|[a-z]+\.(?=[a-z]))?[a-z]+\d*/iy, spell: spellWord },
  { kind: 'sign', pattern: /\S/uy, spell: spellSign },
];

/** Nothing at white space. */
function symbolAt(expression: string, at: number): ExpressionSymbol | undefined {
  for (const { kind, pattern, spell } of PATTERNS) {
    pattern.lastIndex = at;
    if (pattern.test(expression))
      return { kind, text: spell(expression.slice(at, pattern.lastIndex)), at, end: pattern.lastIndex };
  }
}

/** A known name wins over an exponent: `2d1` is twice d₁. */
function withoutName(expression: string, number: ExpressionSymbol, language: Language): ExpressionSymbol {
  const digits = expression.slice(number.at, number.end).search(/[de]/i);
  const isName = digits > 0 && wordsAt(expression, number.at + digits, language)?.[0].kind === 'name';
  return isName ? { ...number, text: number.text.slice(0, digits), end: number.at + digits } : number;
}

function symbolsAt(expression: string, at: number, language?: Language): ExpressionSymbol[] {
  const symbol = symbolAt(expression, at);
  if (!symbol || !language || FRACTION_COMMANDS.includes(symbol.text)) return symbol ? [symbol] : [];
  if (symbol.kind === 'number') return [withoutName(expression, symbol, language)];
  const isCommand = symbol.kind === 'sign' && expression[at] === '\\';
  return (!isCommand && wordsAt(expression, at, language)) || [symbol];
}

/** Without a `language`, it is a lone number. */
export function toSymbols(written: string, language?: Language): ExpressionSymbol[] {
  const expression = !language
    ? written
    : written
        .replace(TYPESETTING, ({ length }) => ' '.repeat(length))
        .replace(UPRIGHT_NAME, ({ length }, name: string) => `\\${name}`.padStart(length));
  const symbols: ExpressionSymbol[] = [];
  for (let at = 0; at < expression.length;) {
    const found = symbolsAt(expression, at, language);
    symbols.push(...found);
    at = found.at(-1)?.end ?? at + 1;
  }
  return symbols;
}
