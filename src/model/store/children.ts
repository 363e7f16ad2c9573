// The changes of the tree. A child is in the store of its parent, for one history and one t; an overlay keeps any
// points of its own to itself.
import { same } from '../../geometry/vector.js';
import { MAX_CHILDREN } from '../../limits.js';
import { memoize } from '../../memoize.js';
import { isFigure } from '../figure.js';
import type { Figure } from '../figure.js';
import type { Item } from '../item.js';
import type { FigureKind } from '../kind.js';
import { follow, moveGestures } from './links.js';
import { restructure } from './restructure.js';
import { storeOf } from './store.js';

const withOwnPoints = memoize((attributes: FigureKind['attributes']) => ({
  ...attributes,
  points: { ...attributes.points, shared: false },
}));

/** Takes an overlay out of its links, which only outermost figures have, and gives it the points that it shows. */
function makeOverlay(figure: Figure): void {
  for (const linked of [figure, ...figure.followers]) if (linked.leader) follow(linked, undefined);
  const { points } = figure.shared.values;
  figure.state.own.value = figure.own.redeclared(withOwnPoints(figure.kind.attributes), { points });
}

function attach(child: Item, parent: Figure): void {
  if (child.parent) detach(child);
  if (isFigure(child)) makeOverlay(child);
  const former = storeOf(child);
  child.state.parent.value = parent;
  child.state.store.value = undefined;
  moveGestures(former, storeOf(parent));
}

/** The history stays with the parent. */
function detach(child: Item): void {
  const parent = child.parent as Figure;
  const former = storeOf(parent);
  parent.state.children.value = parent.children.filter((other) => other !== child);
  child.state.parent.value = undefined;
  const store = storeOf(child);
  if (isFigure(child)) {
    store.state.values.value = { points: child.own.values.points, ...child.authoredParameters };
    child.state.own.value = child.own.redeclared(child.kind.attributes, {});
    child.fitting?.refit();
  }
  moveGestures(former, store);
  store.notify();
  former.finish();
  plotChanged(parent);
}

/** Something that a figure's plot shows has come, gone or changed, other than by a write. */
function plotChanged({ top }: Figure): void {
  storeOf(top).refitAfterGestures(top);
  storeOf(top).notify();
}

/** Gives a figure its overlays, marks and formulas, in the order in which they are drawn. */
export function setChildren(figure: Figure, all: readonly Item[]): void {
  // One more than the limit is kept, to show that it has been passed.
  const children = all.slice(0, MAX_CHILDREN + 1);
  if (same(children, figure.children)) return;
  restructure(() => {
    const staying = new Set(children);
    for (const former of figure.children) if (!staying.has(former)) detach(former);
    for (const child of children) if (child.parent !== figure) attach(child, figure);
    figure.state.children.value = children;
    plotChanged(figure);
  });
}

/** Gives an item the `id` and `hidden` of its tag. */
export function identify(item: Item, elementId: string, hidden: boolean): void {
  item.state.elementId.value = elementId;
  item.state.hidden.value = hidden;
  const { top } = item;
  if (isFigure(top) && top.children.length) plotChanged(top);
}
