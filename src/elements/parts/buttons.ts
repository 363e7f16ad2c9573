import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { consume } from '../../controllers/board.js';
import type { Point } from '../../geometry/vector.js';
import * as say from '../../strings.js';

export const ICONS = {
  play: 'M4 2v10l8-5zm2 3v4l3-2z',
  pause: 'M4 2v10M10 2v10',
  previous: 'M9 2 4 7l5 5',
  next: 'm5 2 5 5-5 5',
  up: 'm2 9 5-5 5 5',
  down: 'm2 5 5 5 5-5',
  more: 'M2 7h.1M7 7h.1M12 7h.1',
};

export const icon = (path: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 14 14" aria-hidden="true"><path d=${path}></path></svg>`;

/** A button with a name, shown as text or as an icon. When it has no `action` it stays focusable, and says so. */
export const button = (
  name: string,
  action: (() => unknown) | false | undefined,
  path?: string,
): TemplateResult =>
  html`<button type="button" aria-label=${path ? name : nothing} title=${path ? name : nothing}
    aria-disabled=${action ? nothing : 'true'} @click=${action || nothing}>${path ? icon(path) : name}</button>`;

const TURNS = [
  [say.TURN_LEFT, ICONS.previous, [-15, 0]],
  [say.TURN_RIGHT, ICONS.next, [15, 0]],
  [say.TURN_UP, ICONS.up, [0, -15]],
  [say.TURN_DOWN, ICONS.down, [0, 15]],
] as const;

/** Turn a view in space without dragging. Their presses are not the stage's, and leave the focus where it is. */
export const turnButtons = (turn: (by: Point) => unknown): TemplateResult =>
  html`<div class="group turners" @pointerdown=${(event: Event) => event.stopPropagation()} @mousedown=${consume}>
    ${TURNS.map(([name, path, by]) => button(name, () => turn([...by]), path))}
  </div>`;

/** A value between two buttons that step it from `least` to `most`. */
export const stepper = (
  noun: string,
  text: string,
  [least, value, most]: number[],
  go: (value: number) => void,
) =>
  html`<span class="group">
    ${button(say.previous(noun), value > least && (() => go(value - 1)), ICONS.previous)}
    <span aria-live="polite">${text}</span>
    ${button(say.next(noun), value < most && (() => go(value + 1)), ICONS.next)}
  </span>`;
