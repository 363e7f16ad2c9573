// Ties the elements that can be in a figure's tree to their items. A page can reach neither map.
import { isFigure } from '../model/figure.js';
import type { Figure } from '../model/figure.js';
import type { Item } from '../model/item.js';
import { pageWide } from '../page-wide.js';
import { CHILD_TAGS, FIGURE_TAGS } from '../tags.js';

const { items, elements } = pageWide('elements', () => ({
  items: new WeakMap<Element, Item>(),
  elements: new WeakMap<Item, Element>(),
}));

export function tie(element: Element, item: Item): void {
  items.set(element, item);
  elements.set(item, element);
}

/** That of a figure, or of a tag for a figure's children. */
export const itemOf = (element: Element): Item | undefined => items.get(element);

export function figureOfElement(element: Element | null | undefined): Figure | undefined {
  const item = element && items.get(element);
  return item && isFigure(item) ? item : undefined;
}

export const elementOf = (item: Item): Element => elements.get(item)!;

/** Whether an element that has no item is defined all the same: by another version of the library, or by another library. */
export const isStranger = (element: Element): boolean =>
  [...FIGURE_TAGS, ...CHILD_TAGS].includes(element.localName) &&
  !items.has(element) &&
  element.matches(':defined');
