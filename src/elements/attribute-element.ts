import { LitElement } from 'lit';
import { counted, inTurn } from '../input/breaks.js';
import { fire } from '../input/events.js';
import { LanguageController } from '../input/language.js';
import { MarkupWarnings } from '../input/markup-warnings.js';
import { attributeName, propertyName } from '../items/attribute.js';
import type { Attributes, Values } from '../items/attribute.js';
import { copy } from '../items/copy.js';
import type { Problem } from '../items/problem.js';
import type { Translator } from '../messages/message.js';
import { adoptStyles } from './parts/adopt-styles.js';
import { adoptEarlyProperties } from './parts/early-properties.js';

/** What a property takes: its typed value, the attribute's text, or nothing for the default. */
export type Given<T> = T | string | null | undefined;

export const textOf = (problems: Problem[]): string => problems.map(({ message }) => message).join(' ');

/**
 * What all our elements share: attributes in, and a message when one is wrong.
 *
 * @csspart error - The message about an attribute that cannot be used.
 * @event {FigureErrorEvent} figure-error - An attribute cannot be used. `detail` is `{ attribute, message }`.
 */
export abstract class AttributeElement extends LitElement {
  /** @internal Whether its content is for readers, and not only for where the script does not run. */
  static showsContent = false;

  /** @internal */
  static get declared(): Attributes {
    return {};
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(this.declared).map(attributeName)];
  }

  /** @internal */
  protected readonly markup = new MarkupWarnings(this, this.constructor as typeof AttributeElement);
  readonly #language = new LanguageController(this);
  #reported: string[] = [];
  /** The attributes that were read before their own callback came. */
  #readEarly?: Set<string>;

  /** What is wrong with the attributes, or `null`. */
  get error(): string | null {
    return textOf([...this.markup.guesses, ...this.certainProblems]) || null;
  }

  /** @internal */
  get translator(): Translator {
    return this.#language.translator;
  }

  /** @internal */
  protected abstract get values(): Values;
  /** @internal */
  protected abstract get problems(): Problem[];
  /** @internal */
  protected abstract assign(origin: 'author' | 'script', change: Values): void;

  /** @internal Those that the reader is shown. */
  get certainProblems(): Problem[] {
    return [this.markup.unclosed ?? [], this.problems].flat();
  }

  /** @internal */
  protected read<T>(name: string): T {
    return copy(this.values[name]) as T;
  }

  /** @internal A framework sets properties in place of attributes, so those set before the first drawing are the author's. */
  protected write(name: string, value: unknown): void {
    if (this.hasUpdated || this.hasAttribute(attributeName(name))) this.assign('script', { [name]: value });
    else this.assign('author', { [name]: copy(value) });
  }

  /** @internal */
  override attributeChangedCallback(attribute: string, _previous: string | null, value: string | null): void {
    if (this.#readEarly?.delete(attribute)) return;
    // A tag's attributes are all there at the first call. One by one, they would pass through figures that nobody wrote.
    const { declared } = this.constructor as typeof AttributeElement;
    const others = this.#readEarly
      ? []
      : this.getAttributeNames().filter(
          (name) => name !== attribute && Object.hasOwn(declared, propertyName(name)),
        );
    this.#readEarly ??= new Set(others);
    const given = [[attribute, value], ...others.map((name) => [name, this.getAttribute(name)])];
    counted(() =>
      this.assign('author', Object.fromEntries(given.map(([name, text]) => [propertyName(name!), text]))),
    );
  }

  /** @internal */
  override connectedCallback(): void {
    adoptEarlyProperties(this);
    super.connectedCallback();
  }

  /** @internal */
  adoptedCallback(): void {
    adoptStyles(this);
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root =
      this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    adoptStyles(this);
    return root;
  }

  /** @internal Slow work for the next drawing, in steps. The drawing does whatever they have not. */
  get preparations(): (() => unknown)[] {
    return [];
  }

  /** @internal */
  protected override scheduleUpdate(): Promise<void> | undefined {
    return inTurn([...this.preparations, () => super.scheduleUpdate()]);
  }

  /** @internal Problems are reported here, so that two properties that only fit together can be set one by one. */
  protected override updated(): void {
    this.report();
  }

  /** @internal Fires `figure-error` for each problem that is new. */
  protected report(): void {
    const { guesses } = this.markup;
    const problems = [...guesses, ...this.certainProblems];
    const fresh = problems.filter(({ message }) => !this.#reported.includes(message));
    this.#reported = problems.map(({ message }) => message);
    for (const problem of fresh) {
      // A guess may be wrong, so the author hears of it and the reader does not.
      if (guesses.includes(problem)) console.warn(`<${this.localName}> ${problem.message}`);
      fire(this, 'figure-error', { ...problem });
    }
  }
}
