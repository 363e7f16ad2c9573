// The figure in a file of HTML: a snippet, or a whole page.
import { parse } from 'parse5';
import type { DefaultTreeAdapterMap } from 'parse5';
import { attributeName } from '../attributes/attribute.js';
import { strayAttributes } from '../attributes/strays.js';
import { MAX_CHILDREN, MAX_PAGE_LENGTH } from '../limits.js';
import * as errors from '../messages/errors.js';
import * as say from '../messages/tools.js';
import { InputError } from '../notation/input-error.js';
import { declaredOf, warn } from '../standalone.js';
import type { ChildMarkup } from '../standalone.js';
import { CHILD_TAGS, FIGURE_TAGS } from '../tags.js';

type Element = DefaultTreeAdapterMap['element'];
type Parent = DefaultTreeAdapterMap['parentNode'];

const STAGE = 'curve-stage';

const attributeOf = ({ attrs }: Element, wanted: string) => attrs.find(({ name }) => name === wanted)?.value;

function langOf(element: Element): string | undefined {
  for (let node: Parent | null = element; node && 'tagName' in node; node = node.parentNode) {
    const lang = attributeOf(node, 'lang');
    if (lang !== undefined) return lang;
  }
}

/** The outermost elements with one of the tags, in order. A caption is no part of a picture. */
function outermost(parent: Parent, tags: string[]): Element[] {
  const found: Element[] = [];
  // A page may nest deeper than a recursion can.
  const waiting = parent.childNodes.toReversed();
  for (let node; (node = waiting.pop());) {
    if (!('tagName' in node) || ('tagName' in parent && attributeOf(node, 'slot'))) continue;
    if (tags.includes(node.tagName)) found.push(node);
    else for (const child of node.childNodes.toReversed()) waiting.push(child);
  }
  return found;
}

/** As on a page, an attribute that is none of the tag's is passed over. */
function attributesOf({ tagName, attrs }: Element): Record<string, string | undefined> {
  const known = [...Object.keys(declaredOf(tagName)).map(attributeName), 'id', 'hidden'];
  return Object.fromEntries(
    attrs.filter(({ name }) => known.includes(name)).map(({ name, value }) => [name, value]),
  );
}

/** Only its figure can tell which attributes it should have. Its content is a caption, and no part of a picture. */
function stageMarkup({ tagName: tag, attrs, childNodes }: Element): Required<ChildMarkup> {
  if (childNodes.some((node) => 'tagName' in node && CHILD_TAGS.includes(node.tagName)))
    throw new InputError(errors.aboutAttribute(tag, errors.unclosed(tag)));
  return { tag, attributes: Object.fromEntries(attrs.map(({ name, value }) => [name, value])), children: [] };
}

/** Of the figures with an id, the last before an element, or else the first after it. */
function figureNamed(id: string | undefined, element: Element, inOrder: Element[]): Element | undefined {
  const isNamed = (one: Element) => !!id && one.tagName !== STAGE && attributeOf(one, 'id') === id;
  return inOrder.slice(0, inOrder.indexOf(element)).findLast(isNamed) ?? inOrder.find(isNamed);
}

function toMarkup(element: Element, depth = 0): Required<ChildMarkup> {
  const tag = element.tagName;
  if (tag === STAGE) return stageMarkup(element);
  const names = element.attrs.map(({ name }) => name);
  for (const { message } of strayAttributes(tag, declaredOf(tag), names))
    warn(depth ? errors.aboutAttribute(tag, message) : message);
  const inner = outermost(element, [...FIGURE_TAGS, ...CHILD_TAGS]);
  if (inner.length && CHILD_TAGS.includes(tag))
    throw new InputError(errors.aboutAttribute(tag, errors.unclosed(tag)));
  return {
    tag,
    attributes: attributesOf(element),
    children: depth > MAX_CHILDREN ? [] : inner.map((child) => toMarkup(child, depth + 1)),
  };
}

/** The only figure in the text; or, of several, the one with the `id` or the `tag`. */
export function figureIn(html: string, { id, tag }: { id?: string; tag?: string }): Required<ChildMarkup> {
  if (html.length > MAX_PAGE_LENGTH) throw new InputError(say.PAGE_TOO_LONG);
  const page = parse(html);
  // A passage of the page's text may hold a figure of its own.
  const inOrder = outermost(page, [...FIGURE_TAGS, STAGE]).flatMap((one) =>
    one.tagName === STAGE ? [one, ...outermost(one, FIGURE_TAGS)] : one,
  );
  const all = inOrder.filter(({ tagName }) => tagName !== STAGE);
  const idOf = (figure: Element) => attributeOf(figure, 'id');
  const figures = all.filter((figure) => (!id || idOf(figure) === id) && (!tag || figure.tagName === tag));
  if (figures.length !== 1)
    throw new InputError(
      say.chooseFigure(
        all.length,
        all.flatMap((figure) => idOf(figure) ?? []),
      ),
    );
  const markup = toMarkup(figures[0]);
  markup.attributes.lang = langOf(figures[0]);
  markup.children = inOrder.flatMap((one) => {
    if (one === figures[0]) return markup.children;
    const isOwn = one.tagName === STAGE && figureNamed(attributeOf(one, 'for'), one, inOrder) === figures[0];
    return isOwn ? stageMarkup(one) : [];
  });

  // A figure that follows another has that one's points, and its parameters where it gives any.
  const seen = new Set<Element>();
  for (let leader: Element | undefined = figures[0]; leader && !seen.has(leader);) {
    seen.add(leader);
    const attributes = attributesOf(leader);
    for (const name of ['t', 'u', 'v'])
      if (name in attributes && name in declaredOf(markup.tag)) markup.attributes[name] = attributes[name];
    if ('points' in attributes)
      Object.assign(markup.attributes, { points: attributes.points, 'points-in': attributes['points-in'] });
    leader = figureNamed(attributes.for, leader, all);
  }
  return markup;
}
