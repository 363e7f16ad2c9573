import { Directive, directive } from 'lit/directive.js';
import type { ElementPart } from 'lit/directive.js';

type Properties = Record<string, string>;

class SetStyle extends Directive {
  #set: Properties = {};

  render(_properties: Properties): void {}

  override update(part: ElementPart, [properties]: [Properties]): void {
    const { style } = part.element as HTMLElement;
    for (const name in properties)
      if (properties[name] !== this.#set[name]) style.setProperty(name, properties[name]);
    this.#set = properties;
  }
}

/** Sets CSS properties through the object model, which a strict Content-Security-Policy allows. It removes none. */
export const setStyle = directive(SetStyle);
