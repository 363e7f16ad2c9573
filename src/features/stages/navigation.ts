// The layer `stages`: Back, Next and where we are.
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { consume } from '../../dom/input/keys.js';
import { icon, ICONS } from '../../dom/templates/buttons.js';
import { span } from '../../dom/templates/text.js';
import type { Translator } from '../../messages/message.js';

/** What a clicker sends. */
const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1 };

export interface Navigation {
  stage: number;
  count: number;
  /** Nothing on a disabled figure. */
  go?(stage: number): void;
}

const stepTo = ({ stage, count, go }: Navigation, step: number): (() => void) | undefined =>
  go && stage + step >= 0 && stage + step <= count ? () => go(stage + step) : undefined;

/** Past the last stage, a key is the page's again. */
export function pressStageKey(navigation: Navigation, event: KeyboardEvent): void {
  const step = STEPS[event.key];
  const action = step && !event.altKey && !event.ctrlKey && !event.metaKey && stepTo(navigation, step);
  if (!action) return;
  consume(event);
  action();
}

/** @param isOn If not, it only keeps its room for the stages that have it. */
export function renderNavigation(
  navigation: Navigation,
  translator: Translator,
  isOn: boolean,
): TemplateResult {
  const { stage, count } = navigation;
  const button = (step: number, content: unknown[]) => {
    const action = stepTo(navigation, step);
    return html`<button type="button" aria-disabled=${action ? nothing : 'true'} @click=${action ?? nothing}>${content}</button>`;
  };
  return html`<div part="stages" class="row${isOn ? '' : ' off'}" role="group" aria-label=${translator.say('stages')}
    @keydown=${(event: KeyboardEvent) => pressStageKey(navigation, event)}>
    ${button(-1, [icon(ICONS.previous), span(translator.say('previousStage'))])}
    <span data-widest=${translator.say('stageOf', count, count)}>${span(translator.say('stageOf', stage, count))}</span>
    ${button(1, [span(translator.say('nextStage')), icon(ICONS.next)])}
  </div>`;
}
