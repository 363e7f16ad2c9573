// Ids repeat in a notebook's outputs, and a heading may have the id of a figure.
import { FIGURE_TAGS } from '../../tags.js';
import { figureOfElement } from '../items.js';

const isFigureElement = (element: Element): boolean =>
  FIGURE_TAGS.includes(element.localName) || !!figureOfElement(element);

/**
 * Of the figures with an id, those in the smallest part of the page around `element`; and of those, the last before it,
 * or else the first after it.
 */
export function nearestFigure(element: Element, id: string): Element | undefined {
  const root = element.getRootNode() as ParentNode;
  const all = [...root.querySelectorAll(`#${CSS.escape(id)}`)].filter(isFigureElement);
  if (all.length < 2) return all[0];
  const others = all.filter((figure) => figure !== element);
  let around: Node = element;
  while (!others.some((figure) => around.contains(figure))) around = around.parentNode!;
  const near = others.filter((figure) => around.contains(figure));
  const isBefore = (figure: Element) =>
    element.compareDocumentPosition(figure) & Node.DOCUMENT_POSITION_PRECEDING;
  return near.findLast(isBefore) ?? near[0];
}
