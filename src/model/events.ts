import type { Point } from '../geometry/vector.js';

export type ChangeReason = 'move' | 'add' | 'remove' | 'undo' | 'redo' | 'reset';

export interface PointChangeDetail {
  reason: ChangeReason;
  /** The point that was moved, added or removed; `null` for undo, redo and reset. */
  index: number | null;
  point: Point | null;
  points: Point[];
}

/** What a store tells the page, through each of its members. */
export type StoreEvent =
  | { type: 'point-change'; detail: PointChangeDetail }
  | { type: 't-change'; detail: { t: number } }
  | { type: 'change' | 'input'; detail?: undefined };
