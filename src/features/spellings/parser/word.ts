// Finds where a number ends. An expression is one word, with its brackets and the spaces around its operators.
import { MAX_EXPRESSION_LENGTH } from '../../../limits.js';
import { isCloser, isOpener } from '../../../notation/brackets.js';
import { isNumber } from '../../../notation/numeral.js';
import { isDecimal } from '../../../notation/plain.js';

const SEPARATOR = /[\s,;&]/;
/** `\\`, `\}` and `\end` are LaTeX's syntax. Any other command is a part of the expression. */
const LATEX_SYNTAX = /\\(?:[\\{}]|end\b|begin\b)/y;
/** Spaces that do not end a word: next to an operator, and between a LaTeX function and its bracket. */
const INNER_SPACE = [
  / +(?=[*/^\xb7\xd7\xf7\u22c5]|[-+] |\\cdot|\\times)/y,
  /(?<=[*/^\xb7\xd7\xf7\u22c5]|(?:^|\s)[-+]|\\cdot|\\times) +(?=\S)/y,
  /(?<=\\[a-z]{2,6}) +(?=\()/y,
];
/** After a bracket, but not the `--` of a path or the `^T` of a transpose. */
const OPERATOR = / *(?:[*/\xb7\xd7\xf7\u22c5\xb2\xb3]|\^(?!\{?(?:T|\\top)))|[-+](?![-+])| +[-+] /y;

export function matchLength(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex - at : 0;
}

/** The offset after the bracket that closes the one at `at`, if that is near enough for an expression. */
function bracketEnd(text: string, at: number): number | undefined {
  const limit = Math.min(text.length, at + MAX_EXPRESSION_LENGTH);
  for (let i = at, depth = 0; i < limit; i++) {
    if (isOpener(text[i])) depth++;
    else if (isCloser(text[i]) && --depth === 0) return i + 1;
  }
}

export function wordEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length && at - start <= MAX_EXPRESSION_LENGTH) {
    const sign = text[at];
    if (sign === ' ') {
      const spaces = INNER_SPACE.reduce((most, pattern) => Math.max(most, matchLength(pattern, text, at)), 0);
      if (!spaces) break;
      at += spaces;
    } else if (
      SEPARATOR.test(sign) ||
      isCloser(sign) ||
      (sign === '\\' && matchLength(LATEX_SYNTAX, text, at))
    )
      break;
    else if (isOpener(sign)) at = bracketEnd(text, at) ?? Math.min(text.length, at + MAX_EXPRESSION_LENGTH);
    else at++;
  }
  return Math.max(at, start + 1);
}

/** Whether the `(` at `at` starts an expression, as in `(1-2)` or `(1 + sqrt(5))/2`, rather than a list. */
export function opensExpression(text: string, at: number): boolean {
  const end = bracketEnd(text, at);
  if (!end) return false;
  const inside = text.slice(at + 1, end - 1).trim();
  if (wordEnd(inside, 0) !== inside.length) return false;
  // Brackets around a plain number make a list of one.
  return matchLength(OPERATOR, text, end) > 0 || (!isDecimal(inside) && isNumber(inside));
}
