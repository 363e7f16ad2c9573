// Which of a page's elements belong together. It follows the rules of `dom/host/`.
import { FIGURE_TAGS, TAGS } from '../tags.js';
import { ancestorsOf, attributeOf, elementsIn, holderOf, STAGE } from './elements.js';
import type { Element, Parent } from './elements.js';
import { markupOf } from './markup.js';
import type { Markup } from './markup.js';

const isFigure = ({ tagName }: Element): boolean => FIGURE_TAGS.includes(tagName);

export const forOf = (element: Element): string | undefined =>
  attributeOf(element, 'htmlfor') ?? attributeOf(element, 'for');

function addTo<Key>(lists: Map<Key, Element[]>, key: Key, element: Element): void {
  if (!lists.has(key)) lists.set(key, []);
  lists.get(key)!.push(element);
}

export class Outline {
  /** All our elements, in order. */
  readonly all: Element[];
  /** Those that are in no other figure. */
  readonly figures: Element[];
  readonly #places: Map<Element, number>;
  readonly #withId = new Map<string | undefined, Element[]>();
  readonly #passages = new Map<Element | undefined, Element[]>();

  constructor(root: Parent) {
    this.all = elementsIn(root, ({ tagName }) => TAGS.includes(tagName));
    this.#places = new Map(this.all.map((element, i) => [element, i]));
    this.figures = this.all.filter((element) => isFigure(element) && !isHeldByFigure(element));
    for (const figure of this.all.filter(isFigure)) addTo(this.#withId, attributeOf(figure, 'id'), figure);
    for (const passage of this.all.filter(isPassage)) addTo(this.#passages, this.targetOf(passage), passage);
  }

  /** Of the figures that its `for` names, those in the smallest part of the page around it; and of those, the last before it, or else the first after it. */
  targetOf(element: Element): Element | undefined {
    const all = this.#withId.get(forOf(element) || '') ?? [];
    if (all.length < 2) return forOf(element) ? all[0] : undefined;
    const others = all.filter((figure) => figure !== element);
    const within = (around: Element) => others.filter((figure) => ancestorsOf(figure).includes(around));
    const around = ancestorsOf(element).find((one) => within(one).length);
    const near = around ? within(around) : others;
    return near.findLast((figure) => this.#isBefore(figure, element)) ?? near[0];
  }

  /**
   * A figure's, with the stages that stand in the page's text among its children.
   * @throws {InputError}
   */
  markupOf(figure: Element, warn: (message: string) => void): Markup {
    const markup = markupOf(figure, warn);
    const passages = (this.#passages.get(figure) ?? []).map((passage) => markupOf(passage, warn));
    const place = ({ element }: Markup) => this.#places.get(element)!;
    return { ...markup, children: [...markup.children, ...passages].sort((a, b) => place(a) - place(b)) };
  }

  #isBefore(a: Element, b: Element): boolean {
    return this.#places.get(a)! < this.#places.get(b)!;
  }
}

function isHeldByFigure(element: Element): boolean {
  const holder = holderOf(element);
  return !!holder && (isFigure(holder) || isHeldByFigure(holder));
}

/** Whether it is a stage that stands in the page's text. */
export const isPassage = (element: Element): boolean => element.tagName === STAGE && !isHeldByFigure(element);
