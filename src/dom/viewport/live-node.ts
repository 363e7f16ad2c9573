// What changes in every frame is written to the DOM directly. A template for each of thousands of nodes costs more than it gives.
import { Directive, directive } from 'lit/directive.js';
import type { ElementPart } from 'lit/directive.js';

type Value = string | number | undefined;

/** An element that remembers what it has been given, and writes only what differs. */
export class LiveNode {
  readonly #children: LiveNode[] = [];
  readonly #written: Record<string, Value> = {};
  /** What it was last filled from. */
  #source: unknown;

  constructor(
    readonly element: Element,
    readonly tag = element.localName,
  ) {}

  /** Without a value, it has no such attribute. */
  set(name: string, value: Value): void {
    if (!this.#isNew(name, value)) return;
    if (value === undefined) this.element.removeAttribute(name);
    else this.element.setAttribute(name, String(value));
  }

  /** Through the object model, which a strict Content-Security-Policy allows. */
  setStyle(property: string, value: string): void {
    if (this.#isNew(property, value)) (this.element as HTMLElement).style.setProperty(property, value);
  }

  /** A page translator may have swapped the text node for nodes of its own. */
  setText(text: string): void {
    if (!this.#isNew('#text', text)) return;
    const { firstChild, lastChild } = this.element;
    if (firstChild === lastChild && firstChild?.nodeType === Node.TEXT_NODE) firstChild.nodeValue = text;
    else this.element.textContent = text;
  }

  /** Its child at an index, which is made anew unless it has that tag. Children are asked for in order. */
  child(index: number, tag: string): LiveNode {
    const present = this.#children[index] as LiveNode | undefined;
    if (present?.tag === tag) return present;
    const made = new LiveNode(
      this.element.ownerDocument.createElementNS(this.element.namespaceURI, tag),
      tag,
    );
    if (present) present.element.replaceWith(made.element);
    else this.element.append(made.element);
    return (this.#children[index] = made);
  }

  /** Removes the children after the first so many. */
  keep(count: number): void {
    while (this.#children.length > count) this.#children.pop()!.element.remove();
  }

  /** Gives it a child for each item. A child is not filled again from the item that it has; `earlier` is the one that it had. */
  list<T>(tag: string, items: readonly T[], fill: (child: LiveNode, item: T, earlier?: T) => void): void {
    for (let index = 0; index < items.length; index++) {
      const child = this.child(index, tag);
      if (child.#source !== items[index]) fill(child, items[index], child.#source as T | undefined);
      child.#source = items[index];
    }
    this.keep(items.length);
  }

  #isNew(name: string, value: Value): boolean {
    if (this.#written[name] === value) return false;
    this.#written[name] = value;
    return true;
  }
}

class Filled extends Directive {
  #node?: LiveNode;

  render(_fill: (node: LiveNode) => void): void {}

  override update(part: ElementPart, [fill]: [(node: LiveNode) => void]): void {
    fill((this.#node ??= new LiveNode(part.element)));
  }
}

/** On an empty element of a template: hands it to `fill` at every rendering. */
export const filled = directive(Filled);

export const classNames = (...names: (string | false | 0 | undefined)[]): string =>
  names.filter(Boolean).join(' ');
