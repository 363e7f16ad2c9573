import { html } from 'lit';
import type { TemplateResult } from 'lit';
import type { Translator } from '../../messages/message.js';
import type { Stepper } from '../../model/kind.js';
import { button, ICONS } from './buttons.js';

/** A value between two buttons that step it. Without `go`, both are disabled. */
export const stepper = (
  translator: Translator,
  { value, most, text, previous, next }: Omit<Stepper<unknown>, 'animated' | 'changeTo'>,
  go: ((value: number) => void) | undefined,
): TemplateResult =>
  html`<span class="group">
    ${button(translator.translate(previous), go && value > 0 && (() => go(value - 1)), ICONS.previous)}
    <span aria-live="polite" .textContent=${translator.translate(text)}></span>
    ${button(translator.translate(next), go && value < most && (() => go(value + 1)), ICONS.next)}
  </span>`;
