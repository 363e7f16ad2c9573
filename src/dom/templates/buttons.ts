import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Point } from '../../geometry/vector.js';
import type { Translator } from '../../messages/message.js';
import type { Direction } from '../../model/store/history.js';
import type { Editor } from '../../plot/editor.js';
import { consume } from '../input/keys.js';
import { span } from './text.js';

export const ICONS = {
  play: 'M4 2v10l8-5zm2 3v4l3-2z',
  pause: 'M4 2v10M10 2v10',
  previous: 'M9 2 4 7l5 5',
  next: 'm5 2 5 5-5 5',
  up: 'm2 9 5-5 5 5',
  down: 'm2 5 5 5 5-5',
  enlarge: 'M1 5V1h4M13 9v4H9',
  shrink: 'M1 5h4V1M13 9H9v4',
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
    aria-disabled=${action ? nothing : 'true'} @click=${action || nothing}>${path ? icon(path) : span(name)}</button>`;

const stop = (event: Event) => event.stopPropagation();
const keepActivation = (event: KeyboardEvent) => ['Enter', ' '].includes(event.key) && stop(event);

const TURNS = [
  ['turnLeft', ICONS.previous, [-15, 0]],
  ['turnRight', ICONS.next, [15, 0]],
  ['turnUp', ICONS.up, [0, -15]],
  ['turnDown', ICONS.down, [0, 15]],
] as const;

/** Turn a view in space without dragging. Their presses are not the viewport's, and leave the focus where it is. */
export const turnButtons = (translator: Translator, turn: (by: Point) => unknown): TemplateResult =>
  html`<div class="group turners" @pointerdown=${stop} @mousedown=${consume}>
    ${TURNS.map(([name, path, by]) => button(translator.say(name), () => turn([...by]), path))}
  </div>`;

/** Their presses and keys are not the viewport's. */
export const cornerButtons = (buttons: unknown): TemplateResult =>
  html`<div class="group corner" @pointerdown=${stop} @mousedown=${stop} @keydown=${keepActivation}>${buttons}</div>`;

export const travelButton = (editor: Editor, direction: Direction, translator: Translator): TemplateResult =>
  button(translator.say(direction), editor.canTravel(direction) && (() => editor.travel(direction)));
