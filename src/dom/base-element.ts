import { LitElement } from 'lit';
import type { CSSResult } from 'lit';
import { attributeName, propertyName } from '../attributes/attribute.js';
import type { Attributes, Values } from '../attributes/attribute.js';
import { copy } from '../attributes/copy.js';
import { problemWith, toProblem } from '../attributes/problem.js';
import type { Problem } from '../attributes/problem.js';
import type { Translator } from '../messages/message.js';
import { NEEDS_ID } from '../messages/warnings.js';
import { wholeTreeOf } from '../model/item.js';
import type { Item, Update } from '../model/item.js';
import { problemsOf } from '../model/problems.js';
import { rereadWithFeatures, write } from '../model/store/write.js';
import { aboutChild } from '../model/tree.js';
import { warningsOf } from '../model/warnings.js';
import { missingFeature } from '../notation/input-error.js';
import type { Steps } from '../plot/preparation.js';
import { isLoaded, registryListeners } from '../registry.js';
import { fire } from './events.js';
import { addAccessors } from './host/accessors.js';
import { adoptStyles } from './host/adopt-styles.js';
import { adoptEarlyProperties } from './host/early-properties.js';
import type { Frame } from './host/frame.js';
import { LanguageController } from './host/language.js';
import { MarkupWarnings } from './host/markup-warnings.js';
import type { TreeController } from './host/tree.js';
import { elementOf } from './items.js';
import { loader, withLoader } from './loader.js';
import { schedulerOf } from './scheduler/scheduler.js';

export const textOf = (problems: Problem[]): string => problems.map(({ message }) => message).join(' ');

/** The element that draws an item of a figure's tree, or is that item's own. */
export const baseElementOf = (item: Item): BaseElement => elementOf(item) as BaseElement;

/**
 * What all our elements share: an item that holds their settings, attributes in, and a message when one is wrong.
 * All else is a controller.
 *
 * @csspart error - The message about an attribute that cannot be used.
 * @event {FigureErrorEvent} figure-error - An attribute cannot be used. `detail` is `{ attribute, message }`.
 */
export abstract class BaseElement extends LitElement {
  /** @internal Whether its content is for readers, and not only for where the script does not run. */
  static showsContent = false;
  /** @internal Whether it has room for a message. If not, the console gets that. */
  static showsProblems = true;
  /** @internal The features that it has by default. */
  static features: string[] = [];

  /** @internal */
  static get declared(): Attributes {
    return {};
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    const { declared } = this;
    return [
      ...super.observedAttributes,
      ...Object.keys(declared).flatMap((name) => [attributeName(name), name.toLowerCase()]),
      ...('for' in declared ? ['htmlfor'] : []),
    ];
  }

  /** @internal */
  protected static override finalize(): void {
    super.finalize();
    addAccessors(this.prototype, Object.keys(this.declared));
  }

  /** @internal For an element that can be in a figure's tree. */
  protected tree?: TreeController;
  /** @internal For one that has a box of its own. */
  readonly frame?: Frame;
  readonly #item: Item;
  readonly #markup: MarkupWarnings;
  readonly #language = new LanguageController(this);
  readonly #moreStyles: CSSResult[] = [];
  #reported: string[] = [];
  #logged: string[] = [];
  /** The attributes that were read before their own callback came. */
  #readEarly?: Set<string>;
  /** Whether its last update was that of a child, which its figure draws and reports for. */
  #isChild = false;
  /** The features that it waits for. */
  #fetching?: Promise<unknown>;

  /** @internal */
  constructor(item: Item) {
    super();
    this.#item = item;
    this.#markup = new MarkupWarnings(this, item, this.constructor as typeof BaseElement);
    item.subscribers.add((update) => this.itemChanged(update));
  }

  /** What is wrong with the attributes, or `null`. */
  get error(): string | null {
    return textOf([...this.#markup.guesses, ...this.certainProblems]) || null;
  }

  /** What draws, but perhaps not as meant, here or in its children. Readers see none of it. */
  get warnings(): string[] {
    const children = wholeTreeOf(this.item).slice(1);
    return [
      ...[...this.#markup.guesses, ...this.ownWarnings].map(({ message }) => message),
      ...children.flatMap((child) => baseElementOf(child).ownWarnings.map((one) => aboutChild(child, one))),
    ];
  }

  /** @internal */
  protected get ownWarnings(): Problem[] {
    const lacksId = this.#item.own.values.remember && !this.id;
    return [
      ...this.#markup.strays,
      ...warningsOf(this.#item),
      ...(lacksId ? [problemWith('remember', NEEDS_ID)] : []),
    ];
  }

  /** @internal */
  get item(): Item {
    if (!this.isConnected) {
      this.tree?.refresh();
      rereadWithFeatures(this.#item);
    }
    return this.#item;
  }

  /** @internal */
  get translator(): Translator {
    return this.#language.translator;
  }

  /** @internal Those of its settings, and of its place in the page. */
  protected get problems(): Problem[] {
    const { item } = this;
    const lacksDeck = item.parent && !isLoaded('stages') && this.matches('.reveal .fragment');
    return [
      ...problemsOf(item),
      ...(lacksDeck ? [toProblem(missingFeature('stages', 'a fragment'), 'class')] : []),
    ];
  }

  /** @internal Those that the reader is shown. */
  get certainProblems(): Problem[] {
    return this.#certain(this.problems);
  }

  /** @internal */
  read<T>(name: string): T {
    return copy(this.item.settings[name]) as T;
  }

  /** @internal A framework sets properties in place of attributes, so those set before the first drawing are the author's. */
  write(name: string, value: unknown): void {
    if (this.hasUpdated || this.hasAttribute(attributeName(name))) this.assign('script', { [name]: value });
    else this.assign('author', { [name]: copy(value) });
  }

  /** @internal */
  protected assign(origin: 'author' | 'script', change: Values): void {
    write(this.#item, origin, change);
  }

  /** @internal */
  protected itemChanged(_update: Update): void {
    if (!this.#isChild || !this.#item.parent) this.requestUpdate();
  }

  /** @internal For what a feature renders in it. */
  addStyles(styles: CSSResult): void {
    this.#moreStyles.push(styles);
    adoptStyles(this, this.#moreStyles);
  }

  /** @internal */
  override attributeChangedCallback(attribute: string, _previous: string | null, value: string | null): void {
    if (attribute === 'id' || attribute === 'hidden') return this.tree?.identify();
    const { declared } = this.constructor as typeof BaseElement;
    // On a server, React writes a property's name as the attribute, and HTML takes its capitals.
    const isProperty = (name: string) => name !== attribute && name.toLowerCase() === attribute;
    const property = attribute === 'htmlfor' ? 'for' : Object.keys(declared).find(isProperty);
    if (property)
      return this.assign('author', { [property]: value ?? this.getAttribute(attributeName(property)) });
    if (this.#readEarly?.delete(attribute)) return;
    // A tag's attributes are all there at the first call. One by one, they would pass through figures that nobody wrote.
    const isOther = (name: string) => name !== attribute && Object.hasOwn(declared, propertyName(name));
    const others = this.#readEarly ? [] : this.getAttributeNames().filter(isOther);
    this.#readEarly ??= new Set(others);
    const given = [[attribute, value], ...others.map((name) => [name, this.getAttribute(name)])];
    const change = Object.fromEntries(given.map(([name, text]) => [propertyName(name!), text]));
    schedulerOf(this).count(() => this.assign('author', change));
  }

  /** @internal */
  override connectedCallback(): void {
    adoptEarlyProperties(this);
    registryListeners.add(this.#onRegistryChange);
    this.#onRegistryChange();
    super.connectedCallback();
  }

  /** @internal */
  override disconnectedCallback(): void {
    registryListeners.delete(this.#onRegistryChange);
    super.disconnectedCallback();
  }

  /** @internal */
  adoptedCallback(): void {
    adoptStyles(this, this.#moreStyles);
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root =
      this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    adoptStyles(this, this.#moreStyles);
    return root;
  }

  /** @internal Slow work for the next drawing. The drawing does whatever this has not. */
  protected prepare(): Steps {
    return [];
  }

  /** @internal */
  protected override scheduleUpdate(): Promise<void> | undefined {
    return schedulerOf(this).run(this.#updateInSteps());
  }

  /** @internal Problems are reported here, so that two properties that only fit together can be set one by one. */
  protected override updated(): void {
    const item = this.#item;
    const wasChild = this.#isChild;
    this.#isChild = !!item.parent;
    const features = this.report();
    // Children report once a drag is over.
    const children = item.shared.busy ? [] : wholeTreeOf(item).slice(1);
    if (!item.parent) for (const child of children) features.push(...baseElementOf(child).report());
    // Its figure shows its messages, and some of those come from the page and not from the store.
    else if (wasChild) baseElementOf(item.top).requestUpdate();
    const fetched = loader.value ? features.filter((name) => !loader.value!.failureOf(name)) : [];
    this.#fetching = fetched.length
      ? Promise.all(fetched.map((name) => loader.value!.fetch(name)))
      : undefined;
  }

  /** @internal Fires `figure-error` for each problem that is new, and logs each new warning. Returns the features that are missing. */
  report(): string[] {
    const { guesses } = this.#markup;
    const own = this.problems;
    const problems = [...guesses, ...this.#certain(own)];
    const fresh = problems.filter(({ message }) => !this.#reported.includes(message));
    this.#reported = problems.map(({ message }) => message);
    // A guess may be wrong, so the author hears of it and the reader does not.
    const { showsProblems } = this.constructor as typeof BaseElement;
    this.#log([...(showsProblems ? guesses : problems), ...this.ownWarnings]);
    for (const { attribute, message } of fresh) fire(this, 'figure-error', { attribute, message });
    return own.flatMap(({ feature }) => feature ?? []);
  }

  /** @internal Whoever waits for it is not kept waiting for its turn. The first drawing follows the first measurement, and a child is drawn when its figure is. */
  protected override async getUpdateComplete(): Promise<boolean> {
    this.frame?.release();
    await super.getUpdateComplete();
    await this.frame?.measured();
    let complete = await super.getUpdateComplete();
    for (
      let awaited;
      this.#fetching && this.#fetching !== awaited;
      complete = await super.getUpdateComplete()
    )
      await (awaited = this.#fetching);
    const { parent, top } = this.#item;
    return parent ? baseElementOf(top).updateComplete : complete;
  }

  #log(warnings: Problem[]): void {
    const page = this.ownerDocument;
    // What a warning misses, such as a stage, may not be parsed yet.
    if (warnings.length && page.readyState === 'loading')
      return page.addEventListener('readystatechange', () => this.report(), { once: true });
    const messages = warnings.map(({ message }) => message);
    const name = this.id ? `${this.localName} id="${this.id}"` : this.localName;
    for (const message of messages) if (!this.#logged.includes(message)) console.warn(`<${name}> ${message}`);
    this.#logged = messages;
  }

  #certain(own: Problem[]): Problem[] {
    return [
      ...(this.#markup.hiddenContent ? [this.#markup.hiddenContent] : []),
      ...withLoader(own),
      ...(this.tree?.strangers ?? []),
      ...(loader.value?.problemsOf(this) ?? []),
    ];
  }

  *#updateInSteps(): Iterator<unknown> {
    yield* this.prepare();
    this.performUpdate();
  }

  readonly #onRegistryChange = () => {
    rereadWithFeatures(this.#item);
    this.#item.notify();
  };
}
