import { problemWith } from '../attributes/problem.js';
import type { Problem } from '../attributes/problem.js';
import { BaseElement } from '../dom/base-element.js';
import { Link } from '../dom/host/link.js';
import type { LinkProperties } from '../dom/properties.js';
import * as errors from '../messages/errors.js';
import type { Figure } from '../model/figure.js';
import { Item } from '../model/item.js';

export interface ProseElement extends LinkProperties {}

/** An element that stands in a line of text like a word, and speaks of the figure that `for` names. */
export abstract class ProseElement extends BaseElement {
  /** @internal */
  static override showsContent = true;
  /** @internal */
  static override showsProblems = false;

  /** @internal */
  protected readonly link: Link;

  /** @internal */
  constructor() {
    const item = new Item((new.target as typeof ProseElement).declared);
    super(item);
    this.link = new Link(this, item);
  }

  /** @internal */
  protected override get problems(): Problem[] {
    const unreadable = this.item.problems;
    if (!this.for) return [problemWith('for', errors.NEEDS_FIGURE), ...unreadable];
    // What it names may still be on its way, as a child of the figure.
    const isLoading = this.ownerDocument.readyState === 'loading';
    return [
      this.link.problem ?? [],
      unreadable.length || isLoading ? unreadable : (this.conflict ?? []),
    ].flat();
  }

  /** @internal What is wrong with the name that it has for a part of the figure. */
  protected abstract get conflict(): Problem | undefined;

  /** @internal */
  linked(_target?: Figure, _previous?: Figure): void {}

  /** @internal */
  figureChanged(): void {
    this.requestUpdate();
  }
}
