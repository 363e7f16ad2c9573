// The stages that stand in the page's text are children of their figure in the model all the same.
import { memoize } from '../../memoize.js';
import type { Figure } from '../../model/figure.js';
import { pageWide } from '../../page-wide.js';
import { FIGURE_TAGS } from '../../tags.js';
import { enclosing } from './content.js';
import { gatherChildren, withPassages } from './tree.js';

const passagesOf = pageWide('passages', () => memoize((_: Figure) => new Set<Element>()));

const inPageOrder = (a: Element, b: Element): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

export const isInFigure = (stage: Element): boolean =>
  enclosing(stage).some(({ localName }) => FIGURE_TAGS.includes(localName));

export function movePassage(passage: Element, from: Figure | undefined, to: Figure | undefined): void {
  if (from && passagesOf(from).delete(passage)) gatherChildren(from);
  if (!to) return;
  passagesOf(to).add(passage);
  gatherChildren(to);
}

withPassages.fill((figure, elements) => {
  const passages = passagesOf(figure);
  return passages.size ? [...new Set([...elements, ...passages])].sort(inPageOrder) : elements;
});
