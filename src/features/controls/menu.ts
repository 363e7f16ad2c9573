import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { consume } from '../../dom/input/keys.js';
import { icon, ICONS } from '../../dom/templates/buttons.js';

function close(details: HTMLDetailsElement, refocus: boolean): void {
  details.open = false;
  if (refocus) details.querySelector('summary')!.focus();
}

function onKey(event: KeyboardEvent): void {
  const details = event.currentTarget as HTMLDetailsElement;
  if (event.key !== 'Escape' || !details.open) return;
  consume(event);
  close(details, true);
}

function onFocusOut({ currentTarget, relatedTarget }: FocusEvent): void {
  const details = currentTarget as HTMLDetailsElement;
  if (!details.contains(relatedTarget as Node | null)) close(details, false);
}

const onChoice = ({ currentTarget }: Event) => close((currentTarget as Element).closest('details')!, true);

/** Buttons behind one more. They are made when it is first opened. */
export class Menu {
  #wasOpened = false;

  /** @param onFirstOpening Has the host render it again. */
  constructor(readonly onFirstOpening: () => void) {}

  /** Safari does not focus a button on a press; without `consume` it would close before the click. */
  render(name: string, buttons: () => TemplateResult[]): TemplateResult {
    return html`<details @keydown=${onKey} @focusout=${onFocusOut} @toggle=${this.#onOpen}>
      <summary aria-label=${name} title=${name} @click=${this.#onOpen}>${icon(ICONS.more)}</summary>
      ${this.#wasOpened ? html`<div class="menu" @click=${onChoice} @mousedown=${consume}>${buttons()}</div>` : nothing}
    </details>`;
  }

  /** A click comes a frame sooner than `toggle`, which also comes when a script opens it. */
  readonly #onOpen = () => {
    if (this.#wasOpened) return;
    this.#wasOpened = true;
    this.onFirstOpening();
  };
}
