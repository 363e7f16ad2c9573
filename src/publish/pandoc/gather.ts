// Pandoc hands over tags one by one, or a whole block of HTML as one text. This pairs them up, and builds a page from them.
import { defaultTreeAdapter as tree, html, parseFragment } from 'parse5';
import { TAGS } from '../../tags.js';
import type { Element, Parent } from '../elements.js';
import { breakOf, isTag, mapLists, node, rawHTMLOf, rawInline } from './ast.js';
import type { Attr, Document, Node, Tag } from './ast.js';

/** A comment; an element whose content is no markup of ours; a tag; or text. */
const TOKEN =
  /<!--.*?-->|<(script|style|textarea|template)\b.*?<\/\1\s*>|<\/?[a-z](?:"[^"]*"|'[^']*'|[^>"'])*>|[^<]+|</gis;
const TAG = /^<(?<slash>\/?)(?<name>[a-z][^\s/>]*)/i;
const NEVER_OPEN =
  /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr|script|style|textarea|template)$/;

const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];
const nameOf = (token: string): string => TAG.exec(token)?.groups!.name.toLowerCase() ?? '';
const hasOurTag = (one: Node): boolean =>
  tokensOf(rawHTMLOf(one) ?? '').some((token) => TAGS.includes(nameOf(token)));

export const isOurs = ({ element }: Tag): boolean => TAGS.includes(element.tagName);

const createElement = (name: string, pairs: [string, string][]): Element =>
  tree.createElement(
    name,
    html.NS.HTML,
    pairs.map(([key, value]) => ({ name: key, value })),
  );

export function elementOfTag(start: string): Element {
  const [parsed] = parseFragment(start.replace(TAG, '<span')).childNodes as Element[];
  return tree.createElement(nameOf(start), html.NS.HTML, parsed.attrs);
}

/** With `+sourcepos`, Pandoc wraps each piece in a node that says where it stood. */
function unwrapped(one: Node): Node {
  const [[id, classes, pairs], content] =
    one.t === 'Span' || one.t === 'Div' ? (one.c as [Attr, Node[]]) : [['', [''], []] as Attr, []];
  const isWrapper = !id && !classes.length && pairs.some(([key]) => key === 'data-pos');
  return isWrapper && content.length === 1 ? unwrapped(content[0]) : one;
}

/** Paragraphs that hold one of our tags are opened, since its end tag may be in a later one. */
function toFlow(list: Node[]): Node[] {
  return list.flatMap((given) => {
    const one = unwrapped(given);
    const inlines = one.t === 'Para' || one.t === 'Plain' ? (one.c as Node[]).map(unwrapped) : [];
    if (inlines.some(hasOurTag)) return [...inlines, breakOf(one.t)];
    return rawHTMLOf(one) === undefined ? given : one;
  });
}

/** The flow with a `Tag` for each element of ours, for each that is in one, and for each in the same block of HTML. */
function pair(flow: Node[]): Node[] {
  const paired: Node[] = [];
  const open: Tag[] = [];
  const add = (one: Node) => (open.at(-1)?.c ?? paired).push(one);
  const close = (end?: string) => {
    const tag = open.pop()!;
    if (end || isOurs(tag)) add({ ...tag, end } as Tag);
    else [rawInline('html', tag.start), ...tag.c].forEach(add);
  };
  const take = (token: string) => {
    const [name, isEnd] = [nameOf(token), token.startsWith('</')];
    const depth = open.findLastIndex(({ element }) => element.tagName === name);
    const isEmpty = NEVER_OPEN.test(name) || (token.endsWith('/>') && !TAGS.includes(name));
    if (isEnd && depth >= 0) while (open.length > depth) close(open.length === depth + 1 ? token : undefined);
    else if (name && !isEnd && !isEmpty)
      open.push({ t: 'Tag', start: token, element: elementOfTag(token), c: [] });
    else add(token[0] === '<' && token.length > 1 ? rawInline('html', token) : node('Text', token));
  };
  for (const one of flow) {
    const text = rawHTMLOf(one);
    if (text === undefined || !(hasOurTag(one) || open.some(isOurs))) add(one);
    else {
      tokensOf(text).forEach(take);
      if (one.t === 'RawBlock') add(breakOf('Plain'));
      // What another block of HTML closes is not ours to pair.
      while (open.length && !open.some(isOurs)) close();
    }
  }
  while (open.length) close();
  return paired;
}

function gatherIn(one: Node): Node {
  if (isTag(one)) one.c.forEach(gatherIn);
  else mapLists(one, gatherList);
  return one;
}

function gatherList(list: Node[]): Node[] {
  const flow = toFlow(list);
  return (flow.some(hasOurTag) ? pair(flow) : list).map(gatherIn);
}

/** Puts the elements of some nodes into a page, with as much of what is around them as tells what they mean. */
function plant(list: Node[], parent: Parent, tags: Map<Element, Tag>): Node[] {
  for (const one of list) {
    let element = isTag(one) ? one.element : undefined;
    if (isTag(one)) tags.set(one.element, one);
    if (one.t === 'Span' || one.t === 'Div') {
      const [[, classes, pairs]] = one.c as [Attr];
      element = createElement(one.t.toLowerCase(), [['class', classes.join(' ')], ...pairs]);
    }
    if (element) tree.appendChild(parent, element);
    const isPicture = one.t === 'Image' || /^<img\b/i.test(rawHTMLOf(one) ?? '');
    if (isPicture) tree.appendChild(parent, createElement('img', []));
    if (['Str', 'Text'].includes(one.t)) tree.insertText(parent, one.c as string);
    if (['Math', 'Code'].includes(one.t)) tree.insertText(parent, (one.c as string[])[1]);
    mapLists(one, (inner) => plant(inner, element ?? parent, tags));
  }
  return list;
}

/** Changes the document, so that it has a `Tag` in place of each of our elements. Gives their page, and the `Tag` of each. */
export function gather(
  document: Document,
  around: [string, string][],
): { root: Parent; tags: Map<Element, Tag> } {
  const [root, body, tags] = [
    tree.createDocumentFragment(),
    createElement('body', around),
    new Map<Element, Tag>(),
  ];
  tree.appendChild(root, body);
  mapLists(document, gatherList);
  mapLists(document, (list) => plant(list, body, tags));
  return { root, tags };
}
