// The reader's edits, each as a change of settings.
import { namesWhere } from '../attributes/attribute.js';
import type { Attribute, SettingsChange, Values } from '../attributes/attribute.js';
import { shiftIndices } from '../attributes/figure-attributes.js';
import type { FigureSettings } from '../attributes/figure-attributes.js';
import { spliced } from '../attributes/lists.js';
import { clamp, isFinitePoint, same } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import { hasPositiveWeights } from '../shapes/points.js';
import type { ChangeReason } from './events.js';
import type { Figure } from './figure.js';
import type { Stepper } from './kind.js';

/** What an edit does to the points, for `point-change` and for the lists that follow them. */
export interface PointEdit {
  reason?: ChangeReason;
  index?: number;
  /** The point that was at `index`, if the edit takes it out. */
  removed?: Point;
}

export interface Edit extends PointEdit {
  change: SettingsChange<FigureSettings & { weights: number[]; knots: number[] }>;
}

export const isLocked = ({ settings }: Figure, index: number): boolean => !!settings.locked?.includes(index);

export const impliedSettings = ({ kind, shape, settings, onBoard }: Figure): SettingsChange<FigureSettings> =>
  (shape.type !== 'incomplete' && !onBoard && kind.implied?.(shape, settings)) || {};

/** What keeps an item's other settings in step when it gets `count` points, which differ in number at `index` or at the end. */
export function followingPoints(item: Figure, count: number, index = Infinity): Values {
  const implied = Object.entries(impliedSettings(item)).filter(([name]) => savedNames(item).includes(name));
  const change: Record<string, unknown> = Object.fromEntries(implied);
  const added = count > item.points.length;
  const lists = Object.entries<Attribute>(item.kind.attributes).filter(([, { perPoint }]) => perPoint);
  // One point at a time.
  for (let present = item.points.length; present !== count; present += added ? 1 : -1) {
    const after = added ? present + 1 : present - 1;
    const resize = { index: Math.min(index, Math.max(present, after) - 1), added, count: after };
    const settings: Values = { ...item.values, ...change };
    for (const [name, { perPoint }] of lists) {
      const list = name in change ? change[name] : item.own.values[name];
      if (list !== undefined) change[name] = perPoint!(list!, resize, settings);
    }
  }
  return change;
}

/** The settings that the reader's edits can change. A browser stores them by these names, to restore a page. */
export const savedNames = ({ kind }: Figure): string[] => namesWhere(kind.attributes, ({ saved }) => saved);

/** The nearest place within the `confine` of a figure, and of those around it. It binds only in the plane. */
export function keptInside({ settings: { confine }, parent }: Figure, point: Point): Point {
  const kept =
    confine && point.length === 2 ? point.map((x, k) => clamp(x, confine[k], confine[k + 2])) : point;
  return parent ? keptInside(parent, kept) : kept;
}

export const isInside = (figure: Figure, point: Point): boolean => same(keptInside(figure, point), point);

const confined = ({ kind, shape, settings, conflict }: Figure, index: number, to: Point): Point =>
  (shape.type !== 'incomplete' && !conflict && kind.confine?.(shape, settings, index, to)) || to;

/** Nothing if every way to keep the figure's constraints would move a locked point, or take one out of its `confine`. */
export function moveEdit(item: Figure, index: number, wanted: Point): Edit | undefined {
  const { kind, shape, settings } = item;
  const to = item.figuresWithSamePoints.reduce(
    (place, other) => confined(other, index, place),
    keptInside(item, wanted),
  );
  const { points } = shape;
  const constrained = shape.type === 'incomplete' ? undefined : kind.moves?.(shape, settings, index, to);
  const ways = constrained ?? [points.map((point, i) => (i === index ? to : point))];
  const leaves = (point: Point, i: number) =>
    point !== points[i] && !isInside(item, point) && isInside(item, points[i]);
  const moved = ways.find(
    (way) => (settings.locked ?? []).every((i) => same(way[i], points[i])) && !way.some(leaves),
  );
  return moved && { reason: 'move', index, change: { points: moved } };
}

export function arrowEdit({ kind, shape, settings }: Figure, arrow: number, to: Point): Edit | undefined {
  const change = shape.type === 'incomplete' ? undefined : kind.moveArrow?.(shape, settings, arrow, to);
  return change && { change };
}

export function addEdit(item: Figure, chosen: number, wanted: Point): Edit {
  const { kind, settings, points } = item;
  const point = keptInside(item, wanted);
  const index = kind.placeOfNew?.(settings, points, point) ?? chosen;
  return { reason: 'add', index, change: { points: spliced(points, index, point) } };
}

export const removeEdit = ({ points }: Figure, index: number): Edit => ({
  reason: 'remove',
  index,
  removed: points[index],
  change: { points: spliced(points, index) },
});

export function canRefine(item: Figure, t: number): boolean {
  const { kind, shape } = item;
  if (shape.type === 'incomplete') return false;
  return hasPositiveWeights(shape) ? !!kind.refinement?.isPossible(shape, t) : !!refineEdit(item, t);
}

/** Knot insertion or degree elevation, if the figure has one and it is possible at `t`. */
export function refineEdit(item: Figure, t: number): Edit | undefined {
  const { kind, shape, settings } = item;
  if (shape.type === 'incomplete' || !kind.refinement?.isPossible(shape, t)) return undefined;
  const { index, change } = kind.refinement.at(shape, t);
  // A point that gets the weight zero has no place.
  if (!change.points?.every(isFinitePoint)) return undefined;
  // Opening a closed spline also repeats points at its end, which moves no lock.
  const locked = settings.locked && shiftIndices(settings.locked, { index, added: true });
  return { reason: 'add', index, change: { ...change, locked } };
}

export const stepperOf = ({ kind, shape, settings }: Figure): Stepper<FigureSettings> | undefined =>
  shape.type === 'incomplete' ? undefined : kind.stepper?.(shape, settings);
