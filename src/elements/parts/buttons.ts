import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import * as say from '../../strings.js';

export const ICONS = {
  play: 'M4 2v10l8-5zm2 3v4l3-2z',
  pause: 'M4 2v10M10 2v10',
  previous: 'M9 2 4 7l5 5',
  next: 'm5 2 5 5-5 5',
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
