// Cuts a text into words, gaps and brackets, and into the tokens that the dialects add.
import { isCloser, isOpener } from '../../../notation/brackets.js';
import { DECIMAL } from '../../../notation/plain.js';
import type { TokenRule } from '../rule.js';
import { matchLength, opensExpression, wordEnd } from './word.js';

interface Token {
  kind: TokenRule['token'] | 'gap' | 'word';
  end: number;
  /** Of a label. */
  name?: string;
}

export type Tokenizer = (text: string, at: number) => Token;

const GAP = /[\s,;&]+/y;
/** A decimal that no operator follows. Most words are one, and need no closer look. */
const PLAIN_NUMBER = new RegExp(`${DECIMAL.source}(?=[,;)\\]}\\n\\t]| +-?[\\d.]|$)`, 'y');

export function tokenizer(rules: TokenRule[]): Tokenizer {
  const sticky = rules.map(({ token, pattern }) => ({
    token,
    pattern: new RegExp(pattern, `${pattern.flags}y`),
  }));

  function longestRule(text: string, at: number): Token | undefined {
    let longest: Token | undefined;
    for (const { token, pattern } of sticky) {
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      if (match && pattern.lastIndex > (longest?.end ?? at)) {
        longest = { kind: token, end: pattern.lastIndex, name: match.groups?.name };
      }
    }
    return longest;
  }

  return (text, at) => {
    const number = matchLength(PLAIN_NUMBER, text, at);
    if (number) return { kind: 'word', end: at + number };
    const gap = matchLength(GAP, text, at);
    if (gap) return { kind: 'gap', end: at + gap };
    const sign = text[at];
    if (isCloser(sign)) return { kind: 'closer', end: at + 1 };
    if (isOpener(sign) && !(sign === '(' && opensExpression(text, at)))
      return { kind: 'opener', end: at + 1 };
    return longestRule(text, at) ?? { kind: 'word', end: wordEnd(text, at) };
  };
}
