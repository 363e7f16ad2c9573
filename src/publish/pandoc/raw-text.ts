// The text of a block of raw HTML, which Pandoc has not read.
import { parseFragment } from 'parse5';
import { MATH } from '../../notation/math-text.js';
import { node } from './ast.js';
import type { Node } from './ast.js';

const FORMULA = new RegExp(String.raw`\$\$(.+?)\$\$|\\\[(.+?)\\\]|\\\((.+?)\\\)|(?<!\\)${MATH.source}`, 'gs');

export function decoded(html: string): string {
  const [text] = parseFragment(html.replaceAll('<', '&lt;')).childNodes;
  return text && 'value' in text ? text.value : '';
}

/** With its mathematics as Pandoc's own. `words` gets the HTML that is between. */
export function withMath(html: string, words: (html: string) => Node[]): Node[] {
  const nodes: Node[] = [];
  let from = 0;
  for (const { 0: whole, 1: inDollars, 2: inBrackets, 3: inParentheses, 4: inline, index } of html.matchAll(
    FORMULA,
  )) {
    const kind = node((inDollars ?? inBrackets) ? 'DisplayMath' : 'InlineMath');
    nodes.push(
      ...words(html.slice(from, index)),
      node('Math', [kind, decoded(inDollars ?? inBrackets ?? inParentheses ?? inline)]),
    );
    from = index + whole.length;
  }
  return [...nodes, ...words(html.slice(from))];
}
