// What follows from the tree: what is shown, in which colour, and what a child is called.
import { inkOf } from '../attributes/color.js';
import { problemWith } from '../attributes/problem.js';
import type { Problem } from '../attributes/problem.js';
import { same } from '../geometry/vector.js';
import { MAX_CHILDREN, MAX_STAGES } from '../limits.js';
import { message } from '../messages/message.js';
import type { Phrase } from '../messages/message.js';
import { readLabel, spokenName } from '../notation/label.js';
import { CYCLE, PIECE_COLORS } from '../scene/scene.js';
import type { Ink } from '../scene/scene.js';
import { placesOf } from '../shapes/points.js';
import { computedFor } from '../signals.js';
import { isFigure } from './figure.js';
import type { Figure } from './figure.js';
import type { PlotItem } from './graphic.js';
import { wholeTreeOf } from './item.js';
import type { Item } from './item.js';
import * as errors from '../messages/errors.js';

/** A figure and all that is in it, in the order of the markup and within the limit. */
export const subtreeOf = computedFor(
  (figure: Figure) => wholeTreeOf(figure).slice(0, MAX_CHILDREN + 1) as PlotItem[],
);

/** Itself, and its overlays. */
export const figuresIn = computedFor((figure: Figure) => subtreeOf(figure).filter(isFigure));

export const isStage = ({ tag }: Item): boolean => tag === 'curve-stage';

/** Stage 1 and those after it, within the limit. An overlay has none. */
export const stagesOf = computedFor(
  ({ parent, children }: Item) => (parent ? [] : children.filter(isStage).slice(0, MAX_STAGES)),
  same,
);

/** The number of a figure's present stage. */
export const stageOf = computedFor((figure: Figure) =>
  Math.min(figure.settings.stage, stagesOf(figure).length),
);

/** The number of coordinates; nothing while there are no points. */
export const dimensionOf = computedFor(({ shape }: Figure): number | undefined => placesOf(shape)[0]?.length);

/** An overlay in the plane cannot be drawn in space, nor the other way round. */
export function dimensionProblem(figure: Figure): Problem | undefined {
  if (!figure.parent) return undefined;
  const [found, needed] = [figure, figure.parent].map(dimensionOf);
  return found && needed && found !== needed
    ? problemWith('points', errors.overlayDimension(found, needed))
    : undefined;
}

/** The items that a figure's plot draws, if it draws the hidden ones that are `revealed` too. */
export function shownWith(figure: Figure, revealed: readonly PlotItem[]): PlotItem[] {
  const shown = new Set<PlotItem | undefined>([figure]);
  for (const child of subtreeOf(figure).slice(1)) {
    const isOn = !child.hidden || revealed.includes(child);
    if (isOn && shown.has(child.parent) && !(isFigure(child) && dimensionProblem(child))) shown.add(child);
  }
  return [...shown] as PlotItem[];
}

export const shownIn = computedFor((figure: Figure) => shownWith(figure, []), same);

/** The colour of each item that has one. A curve that names none gets the next that the plot does not use. */
export const inksIn = computedFor((figure: Figure): ReadonlyMap<PlotItem, Ink> => {
  const items = subtreeOf(figure);
  const inks = new Map<PlotItem, Ink>();
  for (const item of items) {
    const { color } = item.settings;
    if (color) inks.set(item, inkOf(color));
  }
  if (items.length === 1) return inks;
  const ofFigure = inks.has(figure) ? [] : CYCLE.slice(0, figure.layers.has('segments') ? PIECE_COLORS : 1);
  const used = [...inks.values(), ...ofFigure];
  const inTurn = [
    ...CYCLE.filter((ink) => !used.includes(ink)),
    ...CYCLE.filter((ink) => used.includes(ink)).reverse(),
  ];
  items
    .filter((item) => item !== figure && item.isCurve && !inks.has(item))
    .forEach((item, i) => inks.set(item, inTurn[i % inTurn.length]));
  return inks;
});

/** Nothing for an item that is drawn in the usual colours. */
export const ownInkOf = (item: PlotItem): Ink | undefined => inksIn(item.top).get(item);

export const withLegend = (title: Phrase, legend: string): Phrase =>
  legend ? message('withLegend', title, spokenName(readLabel(legend))) : title;

/** Puts what a child is called before a message about it: its id, or its number among those with its tag. A stage's messages have that already. */
export function aboutChild(child: Item, { message: problem }: Problem): string {
  const { tag, parent, elementId } = child;
  if (isStage(child)) return problem;
  const alike = parent?.children.filter((other) => other.tag === tag) ?? [child];
  return errors.aboutChild(tag, elementId ? `"${elementId}"` : String(alike.indexOf(child) + 1), problem);
}
