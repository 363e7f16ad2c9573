import type { PointChangeDetail } from '../model/events.js';

export type PointChangeEvent = CustomEvent<PointChangeDetail>;
export type TChangeEvent = CustomEvent<{ t: number }>;
export type StageChangeEvent = CustomEvent<{ stage: number }>;
export type FigureErrorEvent = CustomEvent<{ attribute: string; message: string }>;
export type ExerciseCheckEvent = CustomEvent<{ correct: boolean; score: number }>;

interface Events {
  'point-change': PointChangeEvent;
  't-change': TChangeEvent;
  'stage-change': StageChangeEvent;
  'figure-error': FigureErrorEvent;
  'exercise-check': ExerciseCheckEvent;
}

declare global {
  // The events bubble, so they can be heard on any element, the document and the window.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends Events {}
}

export const EVENT_NAMES = [
  'point-change',
  't-change',
  'change',
  'figure-error',
  'exercise-check',
  'stage-change',
] as const;

/** @internal */
export function fire(
  target: EventTarget,
  type: (typeof EVENT_NAMES)[number] | 'input',
  detail?: unknown,
  bubbles = true,
): void {
  target.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: true }));
}
