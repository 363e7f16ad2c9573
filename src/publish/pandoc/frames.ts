// Beamer cuts off what does not fit a frame. So a frame with our blocks in it shrinks, or goes on in the next.
import { isTag, mapLists } from './ast.js';
import type { Attr, Node } from './ast.js';

/** In lines of text: what a wide frame holds, and what it can shrink to hold. */
const [USUAL_LINES, MOST_LINES] = [12, 22];
const LINES_OF_PICTURE = 10;
/** Of a paragraph. */
const WORDS_IN_LINE = 10;

function flatten(list: Node[], all: Node[] = []): Node[] {
  for (const one of list) {
    all.push(one);
    mapLists(one, (inner) => (flatten(inner, all), inner));
  }
  return all;
}

const texIn = ({ t, c }: Node): string =>
  ['RawBlock', 'RawInline', 'Math'].includes(t) ? (c as string[])[1] : '';

/** Roughly, and without what is in it. */
function linesOf(one: Node): number {
  if (texIn(one).includes('\\begin{tikzpicture}')) return LINES_OF_PICTURE;
  if (one.t === 'Str') return 1 / WORDS_IN_LINE;
  return one.t === 'Para' || one.t === 'Plain' ? 1 : texIn(one).split('\\\\').length - 1;
}

/** The blocks under each heading, up to the next of the same or a higher rank. */
function sectionsOf(blocks: Node[]): Map<Node, Node[]> {
  const sections = new Map<Node, Node[]>();
  const open: Node[] = [];
  const levelOf = (heading: Node) => (heading.c as [number])[0];
  for (const block of blocks) {
    while (block.t === 'Header' && open.length && levelOf(open.at(-1)!) >= levelOf(block)) open.pop();
    for (const heading of open) sections.get(heading)!.push(block);
    if (block.t === 'Header') sections.set(open[open.push(block) - 1], []);
  }
  return sections;
}

/** Those that have one of our tags under them. */
export const headingsOverTags = (blocks: Node[]): Node[] =>
  [...sectionsOf(blocks)].flatMap(([heading, content]) => (flatten(content).some(isTag) ? heading : []));

/** An author's own choice stands. */
export function fitFrames(blocks: Node[], headings: Node[]): void {
  const sections = sectionsOf(blocks);
  for (const heading of headings) {
    const [, [, classes]] = heading.c as [number, Attr];
    const content = flatten(sections.get(heading)!);
    const lines = content.reduce((sum, one) => sum + linesOf(one), 0);
    const hasOverlays = content.some((one) => texIn(one).includes('\\begin{overprint}'));
    if (lines > USUAL_LINES && !classes.includes('shrink') && !classes.includes('allowframebreaks'))
      classes.push(lines > MOST_LINES && !hasOverlays ? 'allowframebreaks' : 'shrink');
  }
}
