import { flag } from '../../attributes/readers.js';
import { reflect } from '../../dom/host/reflect.js';
import type { Given } from '../../dom/properties.js';
import { CompanionElement } from '../companion-element.js';

/** A companion with the members of any form control. */
export abstract class FormCompanion extends CompanionElement {
  /** @internal */
  static formAssociated = true;

  #internals?: ElementInternals;

  /** Submits its `value` with a form under this name. */
  get name(): string {
    return this.read('name');
  }
  set name(value: Given<string>) {
    reflect(this, 'name', value);
  }

  /** As on any form control: the reader changes nothing, and nothing is submitted. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(value: Given<boolean>) {
    this.toggleAttribute('disabled', flag.read(value));
  }

  /** The form that it belongs to. Setting it takes a form's id, as the attribute does. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }
  set form(id: Given<string>) {
    reflect(this, 'form', id);
  }

  /** Its `<label>` elements. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** A wrong answer is valid. Only `setCustomValidity()` makes it invalid. */
  get validity(): ValidityState {
    return this.internals.validity;
  }

  /** What makes it invalid, or an empty text. */
  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  /** Whether its form checks it: not while it is `disabled`. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Whether it is valid. If not, it fires `invalid`. */
  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  /** As `checkValidity()`, and shows the reader what is wrong. */
  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  /** Makes it invalid with this message; an empty one takes that back. */
  setCustomValidity(message: string): void {
    this.frame.hurry();
    this.internals.setValidity({ customError: !!message }, String(message), this.#firstField ?? undefined);
  }

  /** @internal */
  constructor() {
    super();
    // A click on its label comes to the element itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.#firstField?.focus());
  }

  /** @internal One that nobody asks about its form costs nothing here. */
  protected get internals(): ElementInternals {
    return (this.#internals ??= this.attachInternals());
  }

  get #firstField(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('input, textarea, button');
  }
}
