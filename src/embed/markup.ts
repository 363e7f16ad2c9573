// The elements in the embed's `html` parameter. They are made anew, so nothing but our tags, their attributes and
// plain words comes through.
import type { LitElement } from 'lit';
import { ownersOf } from '../attributes/strays.js';
import { MAX_EMBED_ELEMENTS } from '../limits.js';
import * as say from '../messages/tools.js';
import { InputError } from '../notation/input-error.js';
import { COMPANION_TAGS, FIGURE_TAGS, PROSE_TAGS, TAGS } from '../tags.js';

/** The tags that need no other. */
export const STANDING_ALONE = [...FIGURE_TAGS, 'basis-functions'];
const HOLDS_MORE_THAN_WORDS = [...FIGURE_TAGS, ...COMPANION_TAGS, 'p', 'li'].join();
const HOLD_WORDS = [...PROSE_TAGS, 'curve-exercise', 'curve-stage'];
/** Their text is not for reading. */
const UNREAD = 'script, style, template, title, noscript';

/** An element with those attributes that it declares, and any that `keeps` lets through. */
export function create(
  tag: string,
  attributes: Iterable<[string, string]>,
  keeps?: (name: string) => boolean,
): Element {
  const element = document.createElement(tag);
  const { observedAttributes } = element.constructor as typeof LitElement;
  for (const [name, value] of attributes)
    if (observedAttributes.includes(name) || keeps?.(name)) element.setAttribute(name, value);
  return element;
}

const withChildren = (element: Element, children: (Node | string)[]): Element => {
  element.append(...children);
  return element;
};

/** `withWords` is for the content of a caption, of a question, of a paragraph, and of the tags that stand in those. */
function copyChildren(parent: Element, withWords: boolean): (Node | string)[] {
  return [...parent.childNodes].flatMap((node): (Node | string)[] => {
    if (node.nodeType === Node.TEXT_NODE) return withWords ? [node.textContent!] : [];
    if (!(node instanceof Element) || node.matches(UNREAD)) return [];
    const tag = node.localName;
    if (TAGS.includes(tag)) {
      const copy = create(
        tag,
        [...node.attributes].map(({ name, value }) => [name, value]),
        // It warns of those of other tags.
        (name) => ownersOf(name).length > 0,
      );
      if (node.hasAttribute('lang')) copy.setAttribute('lang', node.getAttribute('lang')!);
      return [withChildren(copy, copyChildren(node, HOLD_WORDS.includes(tag)))];
    }
    if (node.getAttribute('slot') === 'caption') {
      return [
        withChildren(
          Object.assign(document.createElement('span'), { slot: 'caption' }),
          copyChildren(node, true),
        ),
      ];
    }
    // A tag for prose would mean nothing without the words around it.
    const isProse =
      !withWords && node.querySelector(PROSE_TAGS.join()) && !node.querySelector(HOLDS_MORE_THAN_WORDS);
    return isProse
      ? [withChildren(document.createElement('p'), copyChildren(node, true))]
      : copyChildren(node, withWords);
  });
}

/** The outermost elements, of which one at least is a figure. */
export function elementsIn(html: string): Element[] {
  // Such a document runs no script and loads nothing.
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  if (body.querySelectorAll(TAGS.join()).length > MAX_EMBED_ELEMENTS)
    throw new InputError(say.tooManyElements(MAX_EMBED_ELEMENTS), 'html');
  const elements = copyChildren(body, false) as Element[];
  if (!elements.some(standsAlone)) throw new InputError(say.NO_FIGURE, 'html');
  return elements;
}

export const standsAlone = ({ localName }: Element): boolean => STANDING_ALONE.includes(localName);
