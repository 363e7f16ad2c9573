import { html } from 'lit';
import type { TemplateResult } from 'lit';
import type { HandleFocus } from '../dom/input/handle-focus.js';
import { pressUndoKey } from '../dom/input/keys.js';
import { button, travelButton } from '../dom/templates/buttons.js';
import type { Translator } from '../messages/message.js';
import type { Editor } from '../plot/editor.js';

/** A drawing board's buttons, for readers who have no pointer or no Delete key. */
export const boardButtons = (editor: Editor, focus: HandleFocus, translator: Translator): TemplateResult =>
  html`<div class="row" @keydown=${(event: KeyboardEvent) => pressUndoKey(editor, event)}>
    ${button(translator.say('addPoint'), () => focus.add(Infinity))}
    ${button(translator.say('removePoint'), focus.removable && (() => focus.remove()))} ${travelButton(editor, 'undo', translator)}
  </div>`;
