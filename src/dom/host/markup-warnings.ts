import type { ReactiveController, ReactiveElement } from 'lit';
import { attributeName, propertyName } from '../../attributes/attribute.js';
import type { Attributes } from '../../attributes/attribute.js';
import { problemWith } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { strayAttributes } from '../../attributes/strays.js';
import * as errors from '../../messages/errors.js';
import type { Item } from '../../model/item.js';
import { editDistance } from '../../notation/keywords.js';
import { FIGURE_TAGS, PROSE_TAGS } from '../../tags.js';
import { figureOfElement, itemOf } from '../items.js';
import { enclosing, hidesContent, onNested } from './content.js';
import { wantsParent } from './tree.js';

/** A shorter name is one letter away from too much, and other signs mark a framework's own attribute. */
const PLAIN_NAME = /^[a-z-]{4,}$/;

const lettersOf = (name: string): string => [...name].sort().join();

function misspellings(element: Element, attributes: Attributes): Problem[] {
  const given = element.getAttributeNames();
  const isUnknown = (name: string) =>
    PLAIN_NAME.test(name) && name !== 'class' && !(propertyName(name) in element);
  return given.filter(isUnknown).flatMap((name) => {
    const isNear = (other: string) =>
      (editDistance(name, other) === 1 || lettersOf(name) === lettersOf(other)) &&
      other.replace('-', '') !== name;
    const meant = Object.keys(attributes)
      .map(attributeName)
      .find((other) => !given.includes(other) && isNear(other));
    return meant ? [problemWith(name, errors.misspelt(meant))] : [];
  });
}

/** Mistakes in a tag that HTML passes over in silence. */
export class MarkupWarnings implements ReactiveController {
  /** Our elements in the host's fallback content. */
  readonly #nested = new Set<Element>();
  #ancestors: Element[] = [];
  /** Whether the host was meant to be a child when it was last counted. */
  #isChild = false;
  readonly #item: Item;
  readonly #host: ReactiveElement;
  readonly #attributes: Attributes;

  constructor(
    host: ReactiveElement,
    item: Item,
    { declared, showsContent }: { declared: Attributes; showsContent: boolean },
  ) {
    (this.#host = host).addController(this);
    this.#attributes = declared;
    this.#item = item;
    item.subscribers.add(() => this.#isChild !== this.#wantsParent && this.#recount());
    if (showsContent) return;
    onNested.set(host, (inner, isIn) => {
      if (isIn) this.#nested.add(inner);
      else this.#nested.delete(inner);
      host.requestUpdate();
    });
  }

  /**
   * Attributes one letter away from one that has not been given, such as `point`. They are guesses, because pages and
   * frameworks add attributes of their own.
   */
  get guesses(): Problem[] {
    return misspellings(this.#host, this.#attributes);
  }

  get strays(): Problem[] {
    return strayAttributes(this.#host.localName, this.#attributes, this.#host.getAttributeNames());
  }

  /** `<tag />` does not close a custom element, so the rest of the page becomes its unseen fallback content. */
  get hiddenContent(): Problem | undefined {
    if (!this.#nested.size) return undefined;
    const tag = this.#host.localName;
    const inner = [...this.#nested];
    // Where the page's text has been swallowed, a tag for prose has a paragraph around it.
    const isMisplaced = inner.every(
      (one) => PROSE_TAGS.includes(one.localName) && !one.closest(`${tag} :is(p, li)`),
    );
    return problemWith(tag, isMisplaced ? errors.misplaced(inner[0].localName) : errors.unclosed(tag));
  }

  hostConnected(): void {
    this.#recount();
  }

  hostDisconnected(): void {
    for (const ancestor of this.#ancestors.splice(0)) onNested.get(ancestor)!(this.#host, false);
  }

  get #wantsParent(): boolean {
    return !!itemOf(this.#host) && wantsParent(this.#item);
  }

  /** Tells the elements around the host that it is hidden in them. A child belongs where it is, if that is a figure. */
  #recount(): void {
    this.hostDisconnected();
    const isChild = (this.#isChild = this.#wantsParent);
    if (!this.#host.isConnected) return;
    const ancestors = enclosing(this.#host);
    const ours = ancestors.filter((ancestor) => hidesContent(ancestor));
    const nearest = ancestors.find(
      (ancestor) => ours.includes(ancestor) || FIGURE_TAGS.includes(ancestor.localName),
    );
    const isInFigure = nearest && (figureOfElement(nearest) || !ours.includes(nearest));
    this.#ancestors = !isChild ? ours : isInFigure ? [] : ours.slice(0, 1);
    for (const ancestor of this.#ancestors) onNested.get(ancestor)!(this.#host, true);
  }
}
