// A figure's element as the plain data that a figure is built from.
import { attributeName } from '../attributes/attribute.js';
import type { Attributes } from '../attributes/attribute.js';
import { strayAttributes } from '../attributes/strays.js';
import { MAX_CHILDREN } from '../limits.js';
import * as errors from '../messages/errors.js';
import { InputError } from '../notation/input-error.js';
import { declaredOf } from '../standalone.js';
import type { ChildMarkup } from '../standalone.js';
import { CHILD_TAGS } from '../tags.js';
import { outermost, PLOT_TAGS, STAGE } from './elements.js';
import type { Element } from './elements.js';

export interface Markup extends Required<ChildMarkup> {
  element: Element;
  children: Markup[];
}

/** As on a page, an attribute that is none of the tag's is passed over, and `pointlabels` is React's `pointLabels`. */
export function attributesOf({ attrs }: Element, declared: Attributes): Record<string, string> {
  const known = [...Object.keys(declared).map(attributeName), 'id', 'hidden'];
  return Object.fromEntries(
    attrs.flatMap(({ name, value }) => {
      const meant =
        name === 'htmlfor' ? 'for' : known.find((one) => one === name || one.replaceAll('-', '') === name);
      return meant && known.includes(meant) ? [[meant, value]] : [];
    }),
  );
}

export const straysOf = ({ tagName, attrs }: Element, declared: Attributes): string[] =>
  strayAttributes(
    tagName,
    declared,
    attrs.map(({ name }) => name),
  ).map(({ message }) => message);

export const unclosed = (tag: string): InputError =>
  new InputError(errors.aboutAttribute(tag, errors.unclosed(tag)));

/** Only its figure can tell which attributes it should have. Its content is a caption, and no part of a picture. */
function stageMarkup(element: Element): Markup {
  const { tagName: tag, attrs, childNodes } = element;
  if (childNodes.some((node) => 'tagName' in node && CHILD_TAGS.includes(node.tagName))) throw unclosed(tag);
  return {
    element,
    tag,
    attributes: Object.fromEntries(attrs.map(({ name, value }) => [name, value])),
    children: [],
  };
}

/** @throws {InputError} */
export function markupOf(element: Element, warn: (message: string) => void, depth = 0): Markup {
  const tag = element.tagName;
  if (tag === STAGE) return stageMarkup(element);
  const declared = declaredOf(tag);
  for (const message of straysOf(element, declared))
    warn(depth ? errors.aboutAttribute(tag, message) : message);
  const inner = outermost(element, PLOT_TAGS);
  if (inner.length && CHILD_TAGS.includes(tag)) throw unclosed(tag);
  return {
    element,
    tag,
    attributes: attributesOf(element, declared),
    children: depth > MAX_CHILDREN ? [] : inner.map((child) => markupOf(child, warn, depth + 1)),
  };
}
