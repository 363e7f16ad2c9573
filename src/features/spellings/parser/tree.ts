// Nests the tokens by their brackets, and gives each value the separators and the label that come before it.
import { MAX_BRACKET_DEPTH, MAX_POINTS } from '../../../limits.js';
import { tooManyPoints } from '../../../messages/errors.js';
import * as errors from '../../../messages/input-errors.js';
import { refuse } from '../../../notation/source.js';
import type { Excerpt, Source, Span } from '../../../notation/source.js';
import type { Tokenizer } from './tokens.js';

interface Placed extends Span {
  gap: string;
  label: string;
}

/** What should be a number, without any quotes. */
export interface Word extends Placed, Excerpt {}

export interface List extends Placed {
  terms: Term[];
  /** `text` is the whole text, and `label` the numbers after a label. */
  within: 'text' | 'label' | 'parentheses' | 'brackets';
  /** Whether its lists are the columns of a matrix. */
  ofColumns?: boolean;
  transposed?: boolean;
}

export type Term = Word | List;

export const isList = (term: Term): term is List => 'terms' in term;

/** LaTeX's `\begin{matrix}` ends with `}`, as its `\end{matrix}` does. */
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '}': '}' };
/** More than the most points need, with their brackets and the values beside them. */
const MOST_TERMS = 12 * MAX_POINTS;
const MISSING_NUMBER = /, *,/;

export function toTree(source: Source, tokenAt: Tokenizer): List {
  const { text } = source;
  let at = 0;
  let count = 0;

  /** Reads up to the bracket that closes the opener; without one, to the end of the text. */
  function readTerms(depth: number, opener?: Span): Term[] {
    if (opener && depth > MAX_BRACKET_DEPTH) refuse(source, opener, () => errors.bracketsTooDeep);
    const terms: Term[] = [];
    let gap = '';
    let label: (Span & { name: string }) | undefined;
    let joint: Span | undefined;
    let isClosed = false;

    while (at < text.length && !isClosed) {
      const { kind, end, name = 'ans' } = tokenAt(text, at);
      const span = { at, end };
      const last = terms.at(-1);
      at = end;
      if (kind === 'gap') gap += text.slice(span.at, end);
      else if (kind === 'space') gap += ' ';
      else if (kind === 'row end') gap += ';';
      else if (kind === 'joint') joint = span;
      else if (kind === 'label') label = { ...span, name };
      else if (kind === 'transpose') {
        if (!last || !isList(last) || last.end !== span.at) refuse(source, span, errors.notANumber);
        last.transposed = !last.transposed;
        last.end = end;
      } else if (kind === 'closer') {
        isClosed = opener !== undefined && CLOSERS[text[opener.end - 1]] === text[end - 1];
        if (!isClosed) refuse(source, span, errors.unopenedBracket);
      } else {
        if (++count > MOST_TERMS) refuse(source, span, () => tooManyPoints);
        if (kind === 'opener' || kind === 'columns') {
          const within = text[end - 1] === '(' ? 'parentheses' : 'brackets';
          const inner = readTerms(depth + 1, span);
          const ofColumns = kind === 'columns';
          terms.push({
            at: span.at,
            end: at,
            gap,
            label: label?.name ?? '',
            terms: inner,
            within,
            ofColumns,
          });
        } else {
          if (joint) refuse(source, { at: joint.at, end }, errors.notANumber);
          if (gap.length > 1 && MISSING_NUMBER.test(gap)) {
            refuse(source, { at: last?.at ?? span.at, end }, errors.missingNumber);
          }
          const word = kind === 'string' ? text.slice(span.at + 1, end - 1).trim() : text.slice(span.at, end);
          terms.push({ at: span.at, end, gap, label: label?.name ?? '', text: word });
        }
        gap = '';
        label = joint = undefined;
      }
    }
    if (opener && !isClosed) refuse(source, { at: opener.at, end: text.length }, errors.unclosedBracket);
    if (label) refuse(source, label, errors.emptyLabel);
    return terms;
  }

  const terms = readTerms(0);
  return { at: terms[0]?.at ?? 0, end: text.length, gap: '', label: '', terms, within: 'text' };
}
