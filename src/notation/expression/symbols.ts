// Cuts an expression into numbers, names and signs.

export interface ExpressionSymbol {
  kind: 'number' | 'fraction' | 'superscript' | 'name' | 'sign';
  /** In one spelling: `^` for `**`, `sqrt` for `np.sqrt` and `\sqrt`, `1/2` for `½`. */
  text: string;
  written: string;
}

/** Besides `1e-3`, Fortran's `1D-3` and Mathematica's `1*^-3`. */
const EXPONENT_SIGN = /[de]|\*\^/i;
const LIBRARY = /^(?:\\|(?:np|numpy|math|sympy|torch)\.)/i;
const SIGNS: Record<string, string> = {
  ...{ '**': '^', '.^': '^', '.*': '*', './': '/' },
  ...{ '×': '*', '·': '*', '⋅': '*', '\\cdot': '*', '\\times': '*', '÷': '/' },
};

const decompose = (text: string) => text.normalize('NFKC').replace('\u2044', '/').replace('\u2212', '-');

interface Spelling {
  kind: ExpressionSymbol['kind'];
  pattern: RegExp;
  spell: (written: string) => string;
}

/** The first pattern that matches wins. */
const PATTERNS: Spelling[] = [
  { kind: 'sign', pattern: /[-+/^()]/y, spell: (text) => text },
  {
    kind: 'number',
    pattern: /(?:\d+\.?\d*|\.\d+)(?:(?:[de]|\*\^)[-+]?\d+)?/iy,
    spell: (text) => text.replace(EXPONENT_SIGN, 'e'),
  },
  { kind: 'fraction', pattern: /[\xbc-\xbe\u2150-\u215e]/y, spell: decompose },
  { kind: 'superscript', pattern: /\u207b?[\u2070\xb9\xb2\xb3\u2074-\u2079]+/y, spell: decompose },
  { kind: 'sign', pattern: /\*\*|\.[*/^]|\\cdot|\\times/y, spell: (text) => SIGNS[text] },
  {
    kind: 'name',
    pattern: /\u03c0|(?:\\|[a-z]+\.(?=[a-z]))?[a-z]+\d*/iy,
    spell: (text) => text.replace(LIBRARY, '').toLowerCase(),
  },
  { kind: 'sign', pattern: /\S/uy, spell: (text) => SIGNS[text] ?? text },
];

export function toSymbols(expression: string): ExpressionSymbol[] {
  const symbols: ExpressionSymbol[] = [];
  for (let at = 0; at < expression.length;) {
    const symbol = symbolAt(expression, at);
    if (symbol) symbols.push(symbol);
    at += symbol?.written.length ?? 1;
  }
  return symbols;
}

/** Nothing at white space. */
function symbolAt(expression: string, at: number): ExpressionSymbol | undefined {
  for (const { kind, pattern, spell } of PATTERNS) {
    pattern.lastIndex = at;
    if (!pattern.test(expression)) continue;
    const written = expression.slice(at, pattern.lastIndex);
    return { kind, text: spell(written), written };
  }
}
