import { nothing } from 'lit';
import { problemWith } from '../attributes/problem.js';
import type { Problem } from '../attributes/problem.js';
import { BaseElement, textOf } from '../dom/base-element.js';
import { TreeController } from '../dom/host/tree.js';
import type { Given } from '../dom/properties.js';
import { inlineError, inlineStyles } from '../dom/templates/inline.js';
import * as errors from '../messages/errors.js';
import type { Item } from '../model/item.js';

/** A mark or a formula: an element that shows nothing itself, and is drawn by the figure that it is in. */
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
  }

  /** Its colour: `blue`, `orange`, `green`, `pink`, `purple`, `gold`, `red`, `gray`, `text`, another name of CSS's or `#rrggbb`. By default a mark has that of the text, and a formula the next that is free. */
  get color(): string | null {
    return this.read('color') ?? null;
  }
  set color(value: Given<string>) {
    this.write('color', value);
  }

  /** Draws its lines dashed. */
  get dashed(): boolean {
    return this.read('dashed');
  }
  set dashed(value: Given<boolean>) {
    this.write('dashed', value);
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
