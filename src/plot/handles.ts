// What stands between figures and input. A plot lists its handles; pointer and keyboard know only that list.
import { sum } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import { MAX_HANDLES } from '../limits.js';
import type { Message } from '../messages/message.js';
import type { Figure } from '../model/figure.js';

export interface Handle {
  name: Message;
  /** A `handle` is the CSS part of that name. A `mark` cannot be moved, only focused. */
  kind: 'handle' | 'tip' | 'parameter' | 'mark';
  /** The item's point that it stands for. */
  point?: number;
  /** Where that is not the plot's first. */
  overlay?: Figure;
  /** Whether a surface lies between it and the viewer. */
  behind?: boolean;
  /** Makes it a slider. */
  range?: { now: number; min: number; max: number; text: string; set(value: number): void };
  /** Takes it to a pixel. */
  move?(to: Point): void;
  /** One arrow key: `direction` is in pixels' axes, and `far` is Shift. */
  nudge?(direction: Point, far: boolean): void;
  /** Called once when a drag or key press starts on it. */
  grab?(): void;
  remove?(): void;
}

export interface HandleList {
  /** Where the handles are, in pixels. */
  places: Point[];
  handleAt(index: number): Handle;
  /** Too many for each to have an element; only the current one does. */
  crowded?: boolean;
  /** On a surface they would hide the light. */
  withoutHalos?: boolean;
  /** The handle that a mouse takes at a pixel away from all handles. */
  handleNear?(pixel: Point): number | undefined;
  /** The item's point that a pixel away from any handle stands for. */
  pointNear?(pixel: Point): number | undefined;
  /** Adds a point at a pixel, or after a handle, and returns its handle. */
  add?(where: Point | number): number | undefined;
  /** Chooses the patch under a pixel, or the one so many further on, and says which it is. */
  choosePatch?(which: Point | number): Message | undefined;
  /** Turns a view in space by so many degrees, and says where it is now. */
  turn?(by: Point): Message;
}

/** How near a mouse has to be to a handle, in pixels. */
export const REACH = 14;

/** The handles of several items, one list after another. What belongs to no handle is the first list's. */
export function joinHandles(lists: HandleList[]): HandleList {
  if (lists.length === 1) return lists[0];
  const places = lists.flatMap((list) => list.places);
  const starts = lists.map((_, k) => sum(lists.slice(0, k).map((list) => list.places.length)));
  const listAt = (index: number) =>
    starts.findLastIndex((start, k) => start <= index && lists[k].places.length);
  const board = lists.findIndex((list) => list.add);

  /** After a handle, a point goes into the list of that handle, if that takes any. */
  function add(where: Point | number): number | undefined {
    const byKey = typeof where === 'number';
    const own = byKey && where < places.length ? listAt(where) : -1;
    const k = lists[own]?.add ? own : board;
    const added = lists[k].add!(!byKey ? where : k === own ? where - starts[k] : Infinity);
    return added === undefined ? undefined : starts[k] + added;
  }

  return {
    ...lists[0],
    places,
    crowded: lists.some(({ crowded }) => crowded) || places.length > 2 * MAX_HANDLES,
    handleAt: (index) => lists[listAt(index)].handleAt(index - starts[listAt(index)]),
    choosePatch: lists.find((list) => list.choosePatch)?.choosePatch,
    add: board < 0 ? undefined : add,
  };
}
