// The elements of a markup. An address may bring any HTML, so only our tags and plain prose are made.
import type { FigureElement } from 'bezier-elements';
import { TAGS } from './catalog.js';
import { isElement } from './markup.js';
import type { SourceElement, SourceNode, Tag } from './markup.js';

/** What all our elements have. */
export type Ours = HTMLElement & Pick<FigureElement, 'error' | 'warnings' | 'updateComplete'>;

const PROSE = 'p span div em strong b i var dfn code sub sup br ul ol li'.split(' ');
const MATHML =
  'math mrow mi mn mo mtext mspace msub msup msubsup mfrac msqrt mroot mover munder munderover mtable mtr mtd semantics annotation'.split(
    ' ',
  );
const UNSEEN = 'script style template noscript svg iframe object textarea select title'.split(' ');
const OF_PROSE = ['slot', 'lang', 'mathvariant', 'stretchy'];
/** What is tried in the builder is no reader's work, and a zoom would reach no output. */
const NOT_IN_PREVIEW = ['remember', 'zoomable', 'form', 'class', 'autofocus'];
const SAFE_STYLE = /^\s*(width|height|--bezier-[\w-]+)\s*:[^()]*$/;

export function attributesToShow({ tagName, attrs }: SourceElement): [string, string][] {
  const isShown = (name: string) =>
    TAGS.includes(tagName)
      ? /^(?!on(?!ly$))[a-z][\w-]*$/.test(name) && !NOT_IN_PREVIEW.includes(name)
      : OF_PROSE.includes(name);
  const safe = (style: string) =>
    style
      .split(';')
      .filter((rule) => SAFE_STYLE.test(rule))
      .join(';');
  return attrs
    .filter(({ name }) => isShown(name))
    .map(({ name, value }) => [name, name === 'style' ? safe(value) : value]);
}

const holdsOurs = (node: SourceNode): boolean =>
  isElement(node) && (TAGS.includes(node.tagName) || node.childNodes.some(holdsOurs));

/** Makes the children of an element those of some nodes. An element that can stay does, and so keeps its focus. */
export function arrange(parent: Element, nodes: SourceNode[]): void {
  const wanted = nodes.filter((node) =>
    isElement(node) ? !UNSEEN.includes(node.tagName) || holdsOurs(node) : 'value' in node,
  );
  const spare = [...parent.children];
  const made = wanted.map((node) => {
    if (!isElement(node)) return { node, child: new Text('value' in node ? node.value : '') };
    const isKnown = [TAGS, PROSE, MATHML].some((list) => list.includes(node.tagName));
    const name = isKnown ? node.tagName : 'div';
    const kept = spare.findIndex(({ localName }) => localName === name);
    const namespace = MATHML.includes(name)
      ? 'http://www.w3.org/1998/Math/MathML'
      : 'http://www.w3.org/1999/xhtml';
    return { node, child: kept < 0 ? document.createElementNS(namespace, name) : spare.splice(kept, 1)[0] };
  });
  for (const child of [...parent.childNodes]) if (!made.some((one) => one.child === child)) child.remove();
  made.forEach(({ node, child }, i) => {
    if (isElement(node) && child instanceof Element) {
      const attributes = new Map(attributesToShow(node));
      for (const name of child.getAttributeNames())
        if (!attributes.has(name) && !name.startsWith('aria-')) child.removeAttribute(name);
      for (const [name, value] of attributes)
        if (child.getAttribute(name) !== value) child.setAttribute(name, value);
      arrange(child, node.childNodes);
    }
    if (parent.childNodes[i] !== child) parent.insertBefore(child, parent.childNodes[i] ?? null);
  });
}

/** In the order of a markup's tags. */
export const oursIn = (root: ParentNode): Ours[] => [...root.querySelectorAll<Ours>(TAGS.join())];

/** A tag's element, in a copy of its whole plot that is on no page. It tells what would work. */
export function tryOut(tag: Tag): FigureElement {
  let top = tag;
  while (top.parent) top = top.parent;
  const box = document.createElement('div');
  arrange(box, [top.source]);
  const elements = oursIn(box);
  // Off the page, a figure looks for its children when it is asked something.
  void elements[0].error;
  return elements[tag.index - top.index] as FigureElement;
}

/** The attribute that a message starts with. */
export const attributeAtFault = (message: string | null): string | undefined =>
  /^([\w-]+):/.exec(message ?? '')?.[1];
