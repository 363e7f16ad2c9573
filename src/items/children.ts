// What a plot holds besides its figure: overlays, which are items, and the marks and formulas that are added to it.
import { MAX_CHILDREN } from '../limits.js';
import * as errors from '../messages/errors.js';
import { message } from '../messages/message.js';
import type { Phrase } from '../messages/message.js';
import { readLabel, spokenName } from '../notation/label.js';
import { CYCLE, PIECE_COLORS } from '../scene/scene.js';
import type { Ink } from '../scene/scene.js';
import type { SettingsOf } from './attribute.js';
import { lookAttributes } from './attributes.js';
import { inkOf } from './color.js';
import { isItem } from './item.js';
import type { Child, Item } from './item.js';
import { problemWith } from './problem.js';
import type { Problem } from './problem.js';

export const topOf = (item: Item): Item => (item.parent ? topOf(item.parent) : item);

const tagOf = (child: Child): string => (isItem(child) ? child.kind.tag : child.tag);

export const lookOf = ({ own }: Child) => own.values as SettingsOf<typeof lookAttributes>;

function withChildren(child: Child, found: Child[] = []): Child[] {
  found.push(child);
  if (isItem(child)) for (const inner of child.children) withChildren(inner, found);
  return found;
}

/** An item and all that is in it, in the order of the markup. */
export const familyOf = (item: Item): Child[] => withChildren(item).slice(0, MAX_CHILDREN + 1);

export const hasTooManyChildren = (item: Item): boolean => withChildren(item).length > MAX_CHILDREN + 1;

/** An overlay in the plane cannot be drawn in space, nor the other way round. */
export function dimensionProblem({ parent, shape }: Item): Problem | undefined {
  if (!parent) return undefined;
  const [found, needed] = [shape, parent.shape].map((one) => one.points[0]?.length);
  return found && needed && found !== needed
    ? problemWith('points', errors.overlayDimension(found, needed))
    : undefined;
}

/** Those of the family that are drawn. Of the hidden ones, these are the `revealed`. */
export function shownIn(item: Item, revealed: readonly Child[] = []): Child[] {
  if (!item.children.length) return [item];
  const isShown = (child: Child): boolean =>
    child === item ||
    ((!child.hidden || revealed.includes(child)) &&
      !(isItem(child) && dimensionProblem(child)) &&
      !!child.parent &&
      isShown(child.parent));
  return familyOf(item).filter(isShown);
}

/** How many of the palette's colours a figure without one of its own draws its curve in. */
const colorsOfCurve = ({ layers }: Item): number => (layers.has('segments') ? PIECE_COLORS : 1);

/** The colour of each child that has one. A curve that names none gets the next that the plot does not use. */
export function inksIn(item: Item): Map<Child, Ink> {
  const family = familyOf(item);
  const inks = new Map<Child, Ink>();
  for (const child of family) {
    const { color } = lookOf(child);
    if (color) inks.set(child, inkOf(color));
  }
  if (family.length === 1) return inks;
  const used = [...inks.values(), ...(inks.has(item) ? [] : CYCLE.slice(0, colorsOfCurve(item)))];
  const inTurn = [
    ...CYCLE.filter((ink) => !used.includes(ink)),
    ...CYCLE.filter((ink) => used.includes(ink)).reverse(),
  ];
  family
    .filter((child) => child !== item && !inks.has(child) && (isItem(child) || child.isCurve))
    .forEach((child, i) => inks.set(child, inTurn[i % inTurn.length]));
  return inks;
}

/** Nothing for a figure that is drawn in the usual colours. */
export const ownInkOf = (item: Item): Ink | undefined => inksIn(topOf(item)).get(item);

export const withLegend = (title: Phrase, legend: string): Phrase =>
  legend ? message('withLegend', title, spokenName(readLabel(legend))) : title;

/** Puts what a child is called before a message about it: its id, or its number among those with its tag. */
export function aboutChild(child: Child, { message: problem }: Problem): string {
  const tag = tagOf(child);
  const alike = child.parent?.children.filter((other) => tagOf(other) === tag) ?? [child];
  return errors.aboutChild(
    tag,
    child.elementId ? `"${child.elementId}"` : String(alike.indexOf(child) + 1),
    problem,
  );
}
