// The document: a text of HTML. An edit changes only the stretch that it is about, so all else stays as it was written.
import { parseFragment } from 'parse5';
import type { DefaultTreeAdapterMap } from 'parse5';
import { COMPANIONS, FIGURES, STAGE, TAGS } from './catalog.js';

export type SourceNode = DefaultTreeAdapterMap['childNode'];
export type SourceElement = DefaultTreeAdapterMap['element'];

/** `undefined` takes an attribute away. */
export type Changes = Record<string, string | undefined>;

/** One of our elements in the text. */
export interface Tag {
  name: string;
  /** Its place among them. By this, an edit finds it again in a later text. */
  index: number;
  attributes: Changes;
  /** The figure that draws it. */
  parent?: Tag;
  children: Tag[];
  source: SourceElement;
}

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const writeAttribute = (name: string, value: string): string =>
  value ? `${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"` : name;

export function writeTag(name: string, attributes: Changes, text = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${writeAttribute(key, value)}`,
  );
  return `<${name}${written.join('')}>${escapeText(text)}</${name}>`;
}

export const isElement = (node: SourceNode): node is SourceElement => 'tagName' in node;
export const attributesOf = ({ attrs }: SourceElement): Changes =>
  Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
export const isFigure = (tag: Tag): boolean => FIGURES.includes(tag.name);
export const topOf = (tag: Tag): Tag => (tag.parent ? topOf(tag.parent) : tag);

export const textOf = (node: SourceNode): string =>
  isElement(node) ? node.childNodes.map(textOf).join('') : 'value' in node ? node.value : '';

export class Markup {
  readonly nodes: SourceNode[];
  readonly tags: Tag[] = [];

  constructor(readonly text: string) {
    this.nodes = parseFragment(text, { sourceCodeLocationInfo: true }).childNodes;
    this.#collect(this.nodes);
  }

  /** Those with a plot of their own. */
  get figures(): Tag[] {
    return this.tags.filter((tag) => isFigure(tag) && !tag.parent);
  }

  /** The figure that a tag is in, or follows: of several with that id, the last before it. */
  figureOf(tag: Tag): Tag | undefined {
    if (tag.parent || isFigure(tag)) return topOf(tag);
    const named = this.tags.filter(
      (one) => isFigure(one) && one.attributes.id && one.attributes.id === tag.attributes.for,
    );
    return named.findLast(({ index }) => index < tag.index) ?? named[0];
  }

  /** Its children among them, and passages of the text. */
  stagesOf(figure: Tag): Tag[] {
    return this.tags.filter((tag) => tag.name === STAGE && this.figureOf(tag)?.index === figure.index);
  }

  /** The element that holds a tag's words: a caption, or the tag itself. */
  wordsOf(tag: Tag): SourceElement | undefined {
    const { name, source } = this.tags[tag.index];
    const hasCaption = FIGURES.includes(name) || (COMPANIONS.includes(name) && name !== 'curve-exercise');
    return hasCaption
      ? source.childNodes.filter(isElement).find((child) => attributesOf(child).slot === 'caption')
      : source;
  }

  set(tag: Tag, changes: Changes): Markup {
    return Object.entries(changes).reduce<Markup>(
      (markup, [name, value]) => markup.#setOne(tag, name, value),
      this,
    );
  }

  rename(tag: Tag, name: string): Markup {
    const { source } = this.tags[tag.index];
    const { startTag, endTag } = source.sourceCodeLocation!;
    const closed = endTag ? this.splice(endTag.startOffset, endTag.endOffset, `</${name}>`) : this;
    return closed.splice(startTag!.startOffset + 1, startTag!.startOffset + 1 + source.tagName.length, name);
  }

  /** As its last child, on a line of its own. */
  append(tag: Tag, html: string): Markup {
    const { startOffset, startTag, endTag } = this.tags[tag.index].source.sourceCodeLocation!;
    const end = (endTag ?? { startOffset: startTag!.endOffset }).startOffset;
    const indent = /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf('\n', startOffset) + 1))![0];
    return this.splice(this.text.slice(0, end).trimEnd().length, end, `\n${indent}  ${html}\n${indent}`);
  }

  addAfter(tag: Tag, html: string): Markup {
    const { endOffset } = this.tags[tag.index].source.sourceCodeLocation!;
    return this.splice(endOffset, endOffset, `\n${html}`);
  }

  /** With the line break before it, if it has its line to itself. */
  remove({ sourceCodeLocation }: SourceNode): Markup {
    const { startOffset, endOffset } = sourceCodeLocation!;
    const before = this.text.slice(0, startOffset);
    const isAlone =
      /^[ \t]*(\n|$)/.test(this.text.slice(endOffset)) && /(^|\n)[ \t]*$/.test(before.slice(-200));
    return this.splice(isAlone ? Math.max(before.lastIndexOf('\n'), 0) : startOffset, endOffset, '');
  }

  /** Its caption, or the words between its tags. */
  setWords(tag: Tag, text: string): Markup {
    const holder = this.wordsOf(tag);
    if (!holder) return text ? this.append(tag, writeTag('span', { slot: 'caption' }, text)) : this;
    if (!text && holder !== this.tags[tag.index].source) return this.remove(holder);
    const { startTag, endTag, endOffset } = holder.sourceCodeLocation!;
    return this.splice(startTag!.endOffset, endTag?.startOffset ?? endOffset, escapeText(text));
  }

  sourceOf({ sourceCodeLocation }: SourceNode): string {
    return this.text.slice(sourceCodeLocation!.startOffset, sourceCodeLocation!.endOffset);
  }

  splice(start: number, end: number, text: string): Markup {
    return new Markup(this.text.slice(0, start) + text + this.text.slice(end));
  }

  #setOne(tag: Tag, name: string, value: string | undefined): Markup {
    const { attributes, source } = this.tags[tag.index];
    if (attributes[name] === value) return this;
    const { attrs = {}, startOffset } = source.sourceCodeLocation!;
    const written = value === undefined ? '' : writeAttribute(name, value);
    if (name in attrs) {
      const { startOffset: start, endOffset: end } = attrs[name];
      return this.splice(written ? start : this.text.slice(0, start).trimEnd().length, end, written);
    }
    const end = Math.max(
      startOffset + 1 + source.tagName.length,
      ...Object.values(attrs).map(({ endOffset }) => endOffset),
    );
    return this.splice(end, end, ` ${written}`);
  }

  #collect(nodes: SourceNode[], figure?: Tag): void {
    for (const source of nodes.filter(isElement)) {
      const [name, attributes] = [source.tagName, attributesOf(source)];
      const parent = attributes.slot ? undefined : figure;
      const tag = TAGS.includes(name)
        ? { name, index: this.tags.length, attributes, parent, children: [], source }
        : undefined;
      if (tag) for (const list of [this.tags, parent?.children]) list?.push(tag);
      this.#collect(source.childNodes, !tag ? parent : isFigure(tag) ? tag : undefined);
    }
  }
}
