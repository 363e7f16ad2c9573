// The reader's edits, each as a patch to the settings.
import { add, distance, lerp, same, subtract } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import { tidy } from '../notation/format.js';
import { spliced } from './lists.js';
import type { Patch } from './settings.js';
import type { FigureState } from './state.js';

export type ChangeReason = 'move' | 'add' | 'remove' | 'undo' | 'redo' | 'reset';

export interface Edit {
  patch: Patch;
  /** Absent if the edit leaves the points alone. */
  reason?: ChangeReason;
  index?: number;
  /** The point that was at `index`, if the edit takes it out. */
  removed?: Point;
}

export const isLocked = ({ settings }: FigureState, index: number): boolean =>
  !!settings.locked?.includes(index);

/** The nearest point whose coordinates are multiples of `step`. */
export const snapped = (point: Point, step: number): Point =>
  point.map((x) => tidy(Math.round(x / step) * step));

/** Nothing if every way to keep the figure's constraints would move a locked point. */
export function moveEdit(state: FigureState, index: number, to: Point): Edit | undefined {
  const { points, moves, implied } = state.model;
  const ways = moves?.(index, to) ?? [points.map((point, i) => (i === index ? to : point))];
  const moved = ways.find((way) => (state.settings.locked ?? []).every((i) => same(way[i], points[i])));
  return moved && { reason: 'move', index, patch: { ...implied, points: moved } };
}

/** The locks follow their points when one is added at or removed from `index`. */
const shiftedLocks = ({ settings }: FigureState, index: number, added: boolean) =>
  settings.locked?.filter((i) => added || i !== index).map((i) => (i < index ? i : i + (added ? 1 : -1)));

/** New points, with every list that depends on their number kept in step. They differ in number at `index`. */
export function withPoints(state: FigureState, points: Polygon, index = points.length - 1): Patch {
  const growth = points.length - state.points.length;
  if (Math.abs(growth) !== 1) return { ...state.model.implied, points };
  const lists = state.kind.resize?.(
    { ...state.settings, ...state.model.implied },
    index,
    points.length,
    growth > 0,
  );
  return { points, ...lists, locked: shiftedLocks(state, index, growth > 0) };
}

export const addEdit = (state: FigureState, index: number, point: Point): Edit => ({
  reason: 'add',
  index,
  patch: withPoints(state, spliced(state.points, index, point), index),
});

export const removeEdit = (state: FigureState, index: number): Edit => ({
  reason: 'remove',
  index,
  removed: state.points[index],
  patch: withPoints(state, spliced(state.points, index), index),
});

/** Knot insertion or degree elevation, if the figure has one and it is possible at `t`. */
export function refineEdit(state: FigureState, t: number): Edit | undefined {
  const { refinement } = state.model;
  if (!refinement?.possible(t)) return undefined;
  const { index, patch } = refinement.at(t);
  return { reason: 'add', index, patch: { ...patch, locked: shiftedLocks(state, index, true) } };
}

/** A place for a point that is added by key, in pixels: halfway to the next point, or else a step further on. */
export function placeAfter(pixels: Polygon, index: number, [width, height]: Point): Point {
  const [from, next] = [pixels[index], pixels[index + 1]];
  if (!from) return [width * 0.15, height * 0.75];
  if (next && distance(from, next) > 1) return lerp(from, next, 0.5);
  const step = [width / 7, from[1] > height / 2 ? -height / 3 : height / 3];
  return from[0] + step[0] < width * 0.95 ? add(from, step) : subtract(from, [3.5 * step[0], -step[1]]);
}
