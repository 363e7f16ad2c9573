// The row of buttons and sliders under a figure.
import { css, html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ARROWS, consume } from '../../controllers/board.js';
import type { Editor } from '../../controllers/editor.js';
import { editing, stepped } from '../../controllers/figure-board.js';
import type { Growth } from '../../controllers/growth.js';
import type { Hands } from '../../controllers/hands.js';
import { travelKey } from '../../controllers/keyboard.js';
import type { Playback } from '../../controllers/playback.js';

import { fixed } from '../../notation/format.js';
import * as say from '../../strings.js';
import { button, icon, ICONS, stepper } from './buttons.js';
import { setStyle } from './set-style.js';

export const controlStyles = css`
  .slider {
    flex: 1 1 170px;
    min-width: 0;
  }
  .slider + .slider {
    margin-inline-start: 10px;
  }
  input {
    flex: 1;
    width: 40px;
    min-height: 24px;
    margin: 0 2px;
    accent-color: var(--ink);
  }
  .row {
    position: relative;
  }
  summary {
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  .tail {
    margin-inline-start: auto;
  }
  .menu {
    position: absolute;
    z-index: 1;
    bottom: 38px;
    inset-inline: auto 0;
    display: grid;
    grid-auto-flow: column;
    grid-template-rows: repeat(4, auto);
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: Canvas;
    color: CanvasText;
  }
  .menu button {
    border: 0;
    justify-items: start;
  }
`;

export interface Controls {
  editor: Editor;
  playback: Playback;
  growth: Growth;
  /** The menu's ways to take the figure elsewhere, by name. */
  exports: Record<string, () => unknown>;
}

/** Sliders that are being dragged. Their first `input` opens a gesture, and their `change` closes it. */
const held = new WeakSet<EventTarget>();

function slider(editor: Editor, name: string, value: number, first: boolean): TemplateResult {
  const { domain, settings } = editor.state;
  const set = (to: number) => (first ? editor.sweep(to) : editor.adjust({ [name]: to }));
  const onInput = (event: Event) => {
    const input = event.target as HTMLInputElement;
    event.stopPropagation();
    if (!held.has(input)) editor.begin();
    held.add(input);
    set(input.valueAsNumber);
  };
  const onEnd = ({ target }: Event) => held.delete(target!) && editor.end();
  // Browsers disagree on how far a key moves a slider that has no step.
  const onKey = (event: KeyboardEvent) => {
    const direction = ARROWS[event.key];
    if (!direction || event.altKey || event.metaKey) return;
    consume(event);
    set(stepped(value, domain, direction, event.shiftKey));
  };
  const text = fixed(value, settings.precision);
  const widest = Math.max(...domain.map((end) => fixed(end, settings.precision).length));
  return html`<span class="group slider" dir="ltr">
    <i aria-hidden="true">${name}</i>
    <input type="range" class="curve" step="any" min=${domain[0]} max=${domain[1]} .value=${live(String(value))}
      aria-label=${name} aria-valuetext=${text} ?disabled=${editor.disabled}
      @input=${onInput} @change=${onEnd} @pointerup=${onEnd} @blur=${onEnd} @keydown=${onKey} />
    <span aria-hidden="true" ${setStyle('min-width', `${widest - 0.4}ch`)}>${text}</span>
  </span>`;
}

function levels({ editor, growth }: Controls): TemplateResult | undefined {
  const { stepper: steps } = editor.state.model;
  if (!steps) return undefined;
  const { setting, noun, value, most, showsMost } = steps;
  return stepper(noun, say.stepOf(noun, value, showsMost ? most : undefined), [0, value, most], (to) => {
    // The last level stands for all of them, so that a point added later gets its level too.
    editor.adjust({ [setting]: showsMost && to === most ? undefined : to });
    if (to > value && showsMost) growth.start();
    else growth.finish();
  });
}

const travelButton = ({ editable, group }: Editor, direction: 'undo' | 'redo') =>
  button(
    direction === 'undo' ? say.UNDO : say.REDO,
    editable && group.history[direction].length > 0 && (() => group.travel(direction)),
  );

const travelKeys = (editor: Editor) => (event: KeyboardEvent) => travelKey(event, editing(editor).travel);

function menu({ editor, exports }: Controls): TemplateResult {
  const close = (details: HTMLDetailsElement, refocus: boolean) => {
    details.open = false;
    if (refocus) details.querySelector('summary')!.focus();
  };
  const onKey = (event: KeyboardEvent) => {
    const details = event.currentTarget as HTMLDetailsElement;
    if (event.key !== 'Escape' || !details.open) return;
    consume(event);
    close(details, true);
  };
  const onFocusOut = ({ currentTarget, relatedTarget }: FocusEvent) => {
    const details = currentTarget as HTMLDetailsElement;
    if (!details.contains(relatedTarget as Node | null)) close(details, false);
  };
  const onChoice = ({ currentTarget }: Event) => close((currentTarget as Element).closest('details')!, true);

  // Safari does not focus a button on a press; without `consume` the menu would close before the click.
  return html`<details @keydown=${onKey} @focusout=${onFocusOut}>
    <summary aria-label=${say.MENU} title=${say.MENU}>${icon(ICONS.more)}</summary>
    <div class="menu" @click=${onChoice} @mousedown=${consume}>
      ${Object.entries(exports).map(([name, action]) => button(name, action))}
      ${travelButton(editor, 'undo')}${travelButton(editor, 'redo')}
      ${button(say.RESET, !editor.disabled && (() => editor.group.restore(({ found }) => found)))}
    </div>
  </details>`;
}

export function renderControls(controls: Controls): TemplateResult {
  const { editor, playback } = controls;
  const { state, editable } = editor;
  const { sliders = { t: state.t }, refinement } = state.model;
  const { paused } = playback;

  const refine = () => editor.refine();
  return html`<div part="controls" class="row" @keydown=${travelKeys(editor)}>
    ${button(paused ? say.PLAY : say.PAUSE, () => (playback.playing = paused), paused ? ICONS.play : ICONS.pause)}
    ${Object.entries(sliders).map(([name, value], i) => slider(editor, name, value, !i))} <div class="group tail">
      ${levels(controls)}
      ${refinement && editable ? button(refinement.name, refinement.possible(state.t) && refine) : nothing}
      ${menu(controls)}
    </div>
  </div>`;
}

/** A drawing board's buttons, for readers who have no pointer or no Delete key. */
export const renderBoardButtons = (editor: Editor, hands: Hands): TemplateResult =>
  html`<div class="row" @keydown=${travelKeys(editor)}>
    ${button(say.ADD_POINT, () => hands.add(Infinity))} ${button(say.REMOVE_POINT, hands.removable && (() => hands.remove()))}
    ${travelButton(editor, 'undo')}
  </div>`;
