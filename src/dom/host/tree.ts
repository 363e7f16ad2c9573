// Builds the model's tree from the page's, whichever element is parsed or defined first.
import type { ReactiveController, ReactiveElement } from 'lit';
import { problemWith } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { isFigure } from '../../model/figure.js';
import type { Figure } from '../../model/figure.js';
import type { Item } from '../../model/item.js';
import { identify, setChildren } from '../../model/store/children.js';
import { Slot } from '../../registry.js';
import { CHILD_TAGS, FIGURE_TAGS } from '../../tags.js';
import { elementOf, figureOfElement, isStranger, itemOf, tie } from '../items.js';
import { enclosing, hidesContent } from './content.js';
import * as errors from '../../messages/errors.js';

const isFigureTag = ({ localName }: Element): boolean => FIGURE_TAGS.includes(localName);

/** Whether what is in it cannot belong to a figure further out. */
const holdsItsContent = (element: Element): boolean => hidesContent(element) || isFigureTag(element);

/** Whether an item is meant to be drawn in another figure's plot. */
export const wantsParent = (item: Item): boolean => !isFigure(item) || !!item.own.values.overlay;

/** The outermost of our elements in an element, also within others that a framework or Markdown has put around them. */
function elementsIn(element: Element, found: Element[] = []): Element[] {
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    if (child.slot) continue;
    if (holdsItsContent(child) || CHILD_TAGS.includes(child.localName)) found.push(child);
    else elementsIn(child, found);
  }
  return found;
}

/** Adds the stages that stand in the page's text to the elements in a figure. The tag `curve-stage` fills it. */
export const withPassages = new Slot<(figure: Figure, elements: Element[]) => Element[]>('withPassages');

export function gatherChildren(figure: Figure): void {
  const elements = elementsIn(elementOf(figure));
  const items = (withPassages.value?.(figure, elements) ?? elements).map(itemOf);
  setChildren(
    figure,
    items.filter((item): item is Item => !!item && wantsParent(item)),
  );
}

/** Keeps an element's item in its place among the others. It goes by the page's tree alone, so it also holds off the page. */
export class TreeController implements ReactiveController {
  /** The last `overlay` that it has acted on. */
  #wantedParent: boolean;

  constructor(
    readonly host: ReactiveElement,
    readonly item: Item,
  ) {
    host.addController(this);
    tie(host, item);
    this.#wantedParent = wantsParent(item);
    item.subscribers.add(() => {
      if (this.#wantedParent === wantsParent(item)) return;
      this.#wantedParent = !this.#wantedParent;
      this.#updateParents();
    });
  }

  /** Whether it is meant for a figure, and is in none; not even in one that has yet to be defined. */
  get isOrphan(): boolean {
    const { host, item } = this;
    return !item.parent && wantsParent(item) && host.isConnected && !enclosing(host).some(isFigureTag);
  }

  /** About a parent or children that cannot be worked with. */
  get strangers(): Problem[] {
    const { host, item } = this;
    const parent = item.parent ? undefined : this.#container;
    const children = isFigure(item) && host.firstElementChild ? elementsIn(host).filter(isStranger) : [];
    return [
      ...(parent && isStranger(parent) ? [problemWith(host.localName, errors.strangerParent)] : []),
      ...[...new Set(children.map(({ localName }) => localName))].map((tag) =>
        problemWith(tag, errors.strangerChild),
      ),
    ];
  }

  hostConnected(): void {
    this.#updateParents();
    if (isFigure(this.item)) gatherChildren(this.item);
  }

  hostDisconnected(): void {
    this.#updateParents();
  }

  /** A stranger tells nobody when it is defined. */
  hostUpdated(): void {
    const { host } = this;
    if (host.hasUpdated) return;
    const others = [this.#container ?? [], elementsIn(host)]
      .flat()
      .filter((other) => !other.matches(':defined'));
    for (const tag of new Set(others.map(({ localName }) => localName)))
      void customElements.whenDefined(tag).then(() => host.requestUpdate());
  }

  /** Off the page no callback says that an element has come or gone, so whoever asks for a result looks. */
  refresh(): void {
    this.#updateParents();
    const gatherAll = (item: Item) => {
      if (isFigure(item)) gatherChildren(item);
      item.children.forEach(gatherAll);
    };
    gatherAll(this.item);
  }

  /** Takes the host's `id` and `hidden`. */
  identify(): void {
    identify(this.item, this.host.id, this.host.hasAttribute('hidden'));
  }

  /** The element whose child it would be. */
  get #container(): Element | undefined {
    return wantsParent(this.item) ? enclosing(this.host).find(holdsItsContent) : undefined;
  }

  /** The one that it has, and the one that it should have. Where they are the same, its place among the children may differ. */
  #updateParents(): void {
    for (const parent of new Set([this.item.parent as Figure | undefined, figureOfElement(this.#container)]))
      if (parent) gatherChildren(parent);
  }
}
