import type { ReactiveController, ReactiveElement } from 'lit';
import { problemWith } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { isFigure } from '../../model/figure.js';
import type { Figure } from '../../model/figure.js';
import type { Item, Update } from '../../model/item.js';
import { pageWide } from '../../page-wide.js';
import { signal } from '../../signals.js';
import { FIGURE_TAGS } from '../../tags.js';
import { figureOfElement, isStranger } from '../items.js';
import { loader } from '../loader.js';
import { nearestFigure } from './nearest-figure.js';
import { windowOf } from './window.js';
import * as errors from '../../messages/errors.js';

/** The connected links, by the id that they name. */
const links = pageWide('links', () => new Map<string, Set<Link>>());
/** The figure elements that have read all their attributes, so that others may follow them. */
const ready = pageWide('link targets', () => new WeakSet<Element>());

/** Lets the links to `id` look again: a figure with that id has come, gone or been renamed. */
export function relink(id: string | null): void {
  for (const link of links.get(id ?? '') ?? []) link.resolve();
}

/** For a figure element that is connected. */
export function offerAsTarget(element: Element): void {
  ready.add(element);
  relink(element.id);
}

export interface LinkHost extends ReactiveElement {
  /** Called when `for` finds a figure, another one, or none. */
  linked(target?: Figure, previous?: Figure): void;
  /** Called after any change in that figure's store. */
  figureChanged(update: Update): void;
}

/** Follows the figure that `for` names, in the host's own document or shadow root, while the host is connected. */
export class Link implements ReactiveController {
  readonly #target = signal<Figure | undefined>(undefined);
  #id = '';
  /** Later than `isConnected`, which is already true while an element that is being upgraded reads its attributes. */
  #connected = false;
  readonly #host: LinkHost;
  readonly #onLoad = () => this.#host.requestUpdate();
  readonly #onUpdate = (update: Update) => this.#host.figureChanged(update);

  constructor(host: LinkHost, item: Item) {
    (this.#host = host).addController(this);
    // An overlay follows its parent.
    item.subscribers.add(() => this.#setId(item.parent && isFigure(item) ? '' : String(item.own.values.for)));
  }

  get target(): Figure | undefined {
    return this.#target.value;
  }

  /** The figure may still be on its way while the page loads, so only after that is it missing. */
  get problem(): Problem | undefined {
    if (!this.#id || this.target || !this.#connected || this.#isLoading) return undefined;
    const element = this.#element;
    if (element && isStranger(element)) return problemWith('for', errors.strangerFigure(this.#id));
    const isOnItsWay = element && loader.value && FIGURE_TAGS.includes(element.localName);
    if (!isOnItsWay) return problemWith('for', errors.noSuchFigure(this.#id));
    const failure = loader.value!.failureOf(element.localName);
    return failure ? problemWith('for', failure) : undefined;
  }

  hostConnected(): void {
    this.#connected = true;
    if (this.#id) {
      links.set(this.#id, (links.get(this.#id) ?? new Set()).add(this));
      if (this.#isLoading) windowOf(this.#host).addEventListener('load', this.#onLoad, { once: true });
    }
    this.resolve();
  }

  hostDisconnected(): void {
    this.#connected = false;
    this.#unregister();
    this.resolve();
  }

  resolve(): void {
    const element = this.#element;
    const [previous, target] = [
      this.target,
      element && ready.has(element) ? figureOfElement(element) : undefined,
    ];
    if (target === previous && target) return;
    if (target !== previous) {
      this.#target.value = target;
      previous?.subscribers.delete(this.#onUpdate);
      target?.subscribers.add(this.#onUpdate);
      this.#host.linked(target, previous);
    }
    this.#host.requestUpdate();
  }

  get #element(): Element | undefined {
    const host = this.#host;
    return this.#id && this.#connected && host.isConnected ? nearestFigure(host, this.#id) : undefined;
  }

  get #isLoading(): boolean {
    return this.#host.ownerDocument.readyState !== 'complete';
  }

  #setId(id: string): void {
    if (id === this.#id) return;
    this.#unregister();
    this.#id = id;
    if (this.#connected) this.hostConnected();
  }

  #unregister(): void {
    if (!this.#id) return;
    const named = links.get(this.#id);
    if (named?.delete(this) && !named.size) links.delete(this.#id);
    windowOf(this.#host).removeEventListener('load', this.#onLoad);
  }
}
