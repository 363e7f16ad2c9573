// Pandoc's document as JSON, and a few nodes of our own that stand in it on the way.
import type { Element } from '../elements.js';

export interface Node {
  t: string;
  c?: unknown;
}

export interface Document {
  meta: Partial<Record<string, Node>>;
  blocks: Node[];
}

export type Attr = [id: string, classes: string[], pairs: [string, string][]];

/** A start tag, its end tag, and what is between them. */
export interface Tag extends Node {
  t: 'Tag';
  start: string;
  end?: string;
  element: Element;
  /** A flow: inlines and blocks side by side, with a `Break` wherever a paragraph ended. */
  c: Node[];
}

const BLOCKS = new Set(
  'Plain Para LineBlock CodeBlock RawBlock BlockQuote OrderedList BulletList DefinitionList Header HorizontalRule Table Figure Div'.split(
    ' ',
  ),
);

export const node = (t: string, c?: unknown): Node => ({ t, c });
export const NO_ATTR: Attr = ['', [], []];
export const isBlock = ({ t }: Node): boolean => BLOCKS.has(t);
export const isTag = (one: Node): one is Tag => one.t === 'Tag';
export const rawInline = (format: string, text: string): Node => node('RawInline', [format, text]);
export const rawBlock = (format: string, text: string): Node => node('RawBlock', [format, text]);

/** Ends a `Para` or a `Plain`. */
export const breakOf = (kind: string): Node => node('Break', kind);

export function rawHTMLOf({ t, c }: Node): string | undefined {
  const [format, text] = t === 'RawInline' || t === 'RawBlock' ? (c as string[]) : [];
  return format?.startsWith('html') ? text : undefined;
}

export const inlinesOf = (text: string): Node[] =>
  (text.match(/[ \t\r\n]+|[^ \t\r\n]+/g) ?? []).map((word) =>
    /^[ \t\r\n]/.test(word) ? node('Space') : node('Str', word),
  );

const isBlank = (one: Node): boolean =>
  one.t === 'Space' || one.t === 'SoftBreak' || rawHTMLOf(one)?.trim() === '';

export const trimmed = (inlines: Node[]): Node[] =>
  inlines.slice(
    Math.max(
      inlines.findIndex((one) => !isBlank(one)),
      0,
    ),
    inlines.findLastIndex((one) => !isBlank(one)) + 1,
  );

/** A flow as blocks. Words are of the kind that the next `Break` says, unless one is given. */
export function toBlocks(flow: Node[], kind?: string): Node[] {
  const blocks: Node[] = [];
  let [words, undecided]: Node[][] = [[], []];
  for (const one of [...flow, breakOf('Para')]) {
    if (!isBlock(one) && one.t !== 'Break') {
      words.push(one);
      continue;
    }
    const paragraph = node('Para', trimmed(words));
    if (trimmed(words).length) for (const list of [blocks, undecided]) list.push(paragraph);
    words = [];
    if (isBlock(one)) blocks.push(one);
    else {
      for (const earlier of undecided) earlier.t = kind ?? (one.c as string);
      undecided = [];
    }
  }
  return blocks;
}

export const isList = (value: unknown): value is Node[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => typeof item?.t === 'string');

/** Replaces each outermost list of nodes within a node, or within any part of a document. */
export function mapLists(within: object, change: (list: Node[]) => Node[]): void {
  const parts = within as Record<string, unknown>;
  for (const [key, value] of Object.entries(parts)) {
    if (isList(value)) parts[key] = change(value);
    else if (value && typeof value === 'object' && key !== 'element') mapLists(value, change);
  }
}
