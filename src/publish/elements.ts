// Our tags among the elements of a parsed page.
import type { DefaultTreeAdapterMap } from 'parse5';
import { CHILD_TAGS, COMPANION_TAGS, FIGURE_TAGS } from '../tags.js';

export type Element = DefaultTreeAdapterMap['element'];
export type Parent = DefaultTreeAdapterMap['parentNode'];

export const STAGE = 'curve-stage';
/** Those with a box of their own. */
export const FRAMED_TAGS = [...FIGURE_TAGS, ...COMPANION_TAGS];
export const PLOT_TAGS = [...FIGURE_TAGS, ...CHILD_TAGS];

export const attributeOf = ({ attrs }: Element, wanted: string): string | undefined =>
  attrs.find(({ name }) => name === wanted)?.value;

export const hasAttribute = (element: Element, name: string): boolean =>
  attributeOf(element, name) !== undefined;

/** The nearest first. */
export function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let node = element.parentNode; node && 'tagName' in node; node = node.parentNode) ancestors.push(node);
  return ancestors;
}

export const langOf = (element: Element): string | undefined =>
  [element, ...ancestorsOf(element)]
    .map((one) => attributeOf(one, 'lang'))
    .find((lang) => lang !== undefined);

/** The elements in a node that are wanted, in order. A page may nest deeper than a recursion can. */
export function elementsIn(
  parent: Parent,
  isWanted: (element: Element) => boolean,
  isEntered: (element: Element) => boolean = () => true,
): Element[] {
  const found: Element[] = [];
  const waiting = parent.childNodes.toReversed();
  for (let node; (node = waiting.pop());) {
    if (!('tagName' in node)) continue;
    if (isWanted(node)) found.push(node);
    if (isEntered(node)) for (const child of node.childNodes.toReversed()) waiting.push(child);
  }
  return found;
}

/** The outermost elements with one of the tags. A caption is no part of what holds it. */
export function outermost(parent: Element, tags: string[]): Element[] {
  const isContent = (element: Element) => !attributeOf(element, 'slot');
  const isOurs = ({ tagName }: Element) => tags.includes(tagName);
  return elementsIn(
    parent,
    (one) => isContent(one) && isOurs(one),
    (one) => isContent(one) && !isOurs(one),
  );
}

/** The element of ours whose content it is. That of a stage is a caption, and stands for itself. */
export function holderOf(element: Element): Element | undefined {
  for (const [i, one] of [element, ...ancestorsOf(element)].entries()) {
    if (i && one.tagName === STAGE) return undefined;
    if (i && (PLOT_TAGS.includes(one.tagName) || FRAMED_TAGS.includes(one.tagName))) return one;
    if (attributeOf(one, 'slot')) return undefined;
  }
  return undefined;
}

export const hasClass = (element: Element, name: string): boolean =>
  !!attributeOf(element, 'class')?.split(/\s+/).includes(name);

/** Whether it has words or elements in it. */
export const hasContent = ({ childNodes }: Element): boolean =>
  childNodes.some((node) => 'tagName' in node || ('value' in node && node.value.trim()));
