import type { ChangeReason } from '../figures/edits.js';
import type { Point } from '../geometry/vector.js';

export interface PointChangeDetail {
  reason: ChangeReason;
  /** The point that was moved, added or removed; `null` for undo, redo and reset. */
  index: number | null;
  point: Point | null;
  points: Point[];
}

export type PointChangeEvent = CustomEvent<PointChangeDetail>;
export type TChangeEvent = CustomEvent<{ t: number }>;
export type FigureErrorEvent = CustomEvent<{ attribute: string; message: string }>;

interface Events {
  'point-change': PointChangeEvent;
  't-change': TChangeEvent;
  'figure-error': FigureErrorEvent;
}

declare global {
  // The events bubble, so they can be heard on any element, the document and the window.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends Events {}
}

export const EVENT_NAMES = ['point-change', 't-change', 'change', 'figure-error'] as const;

/** @internal */
export function fire<Name extends (typeof EVENT_NAMES)[number]>(
  target: EventTarget,
  name: Name,
  detail?: Name extends keyof Events ? Events[Name]['detail'] : never,
): void {
  target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
}
