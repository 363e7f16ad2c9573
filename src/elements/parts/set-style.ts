import { Directive, directive } from 'lit/directive.js';
import type { ElementPart } from 'lit/directive.js';

class SetStyle extends Directive {
  #value?: string;

  render(_property: string, _value: string): void {}

  override update(part: ElementPart, [property, value]: [string, string]): void {
    if (value !== this.#value)
      (part.element as HTMLElement).style.setProperty(property, (this.#value = value));
  }
}

/** Sets one CSS property through the object model, which a strict Content-Security-Policy allows. */
export const setStyle = directive(SetStyle);
