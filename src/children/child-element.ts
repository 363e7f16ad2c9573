import { nothing } from 'lit';
import { problemWith } from '../attributes/problem.js';
import type { Problem } from '../attributes/problem.js';
import { BaseElement, textOf } from '../dom/base-element.js';
import { fire } from '../dom/events.js';
import { TreeController } from '../dom/host/tree.js';
import type { Given } from '../dom/properties.js';
import { inlineError, inlineStyles } from '../dom/templates/inline.js';
import * as errors from '../messages/errors.js';
import type { Item } from '../model/item.js';

/** A mark, a formula, a computed point or a variable: an element that shows nothing itself, and is drawn by the figure that it is in. */
export abstract class ChildElement extends BaseElement {
  /** @internal */
  static override styles = inlineStyles;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id', 'hidden'];
  }

  /** @internal */
  protected override readonly tree: TreeController;

  /** @internal */
  constructor(item: Item) {
    super(item);
    this.tree = new TreeController(this, item);
    item.fire = ({ type }) => fire(this, type);
  }

  /** Its colour: `blue`, `orange`, `green`, `pink`, `purple`, `gold`, `red`, `gray`, `text`, another name of CSS's or `#rrggbb`. By default a mark or a point has that of the text, and a formula the next that is free. */
  get color(): string | null {
    return this.read('color') ?? null;
  }
  set color(value: Given<string>) {
    this.write('color', value);
  }

  /** @internal */
  protected override get problems(): Problem[] {
    const problems = super.problems;
    return this.tree.isOrphan ? [problemWith(this.localName, errors.NEEDS_PARENT), ...problems] : problems;
  }

  /** @internal Its figure shows its problems. Without one, it has to do that itself. */
  protected override render(): unknown {
    return this.tree.isOrphan ? inlineError(textOf(this.certainProblems)) : nothing;
  }
}
