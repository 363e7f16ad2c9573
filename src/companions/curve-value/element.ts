import { css, html, nothing } from 'lit';
import type { Attributes } from '../../attributes/attribute.js';
import { copy } from '../../attributes/copy.js';
import { problemWith, toProblem } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { textOf } from '../../dom/base-element.js';
import type { Given } from '../../dom/properties.js';
import { errorSign, inlineStyles } from '../../dom/templates/inline.js';
import { setStyle } from '../../dom/templates/set-style.js';
import { same } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { readQuantity } from '../../model/expressions/quantities.js';
import type { Quantity } from '../../model/expressions/quantities.js';
import type { Variant } from '../../model/stages/variant.js';
import { computed, signal } from '../../signals.js';
import { ProseElement } from '../prose-element.js';
import { NEEDS_QUANTITY } from './errors.js';
import { textOfValue, usualPrecision, valueAttributes, widestText, widthOf } from './text.js';

/** A value that has outgrown its room is narrowed, down to this share of its width. Only then does the line move. */
const NARROWEST = 0.72;

/** The room is as wide as a text of its own. The number lies over that, so its changes move nothing. */
const styles = css`
  .room {
    position: relative;
    direction: ltr;
    unicode-bidi: isolate;
    text-indent: 0;
    white-space: pre;
    font-variant-numeric: tabular-nums;
  }
  .room::before {
    content: attr(data-widest);
    visibility: hidden;
  }
  [part='value'] {
    position: absolute;
    top: 50%;
    left: 50%;
    translate: -50% -50%;
  }
`;

/**
 * A live number or point of the figure that `for` names, in a line of text.
 *
 * @tag curve-value
 * @example
 * <bezier-curve id="hill" points="0,0 1,4 2,5 3,0"></bezier-curve>
 * <p>The curve is <curve-value for="hill" of="arc-length" precision="2"></curve-value> long.</p>
 * @csspart value - The number or the point.
 */
export class CurveValue extends ProseElement {
  /** @internal */
  static override styles = [inlineStyles, styles];

  /** @internal */
  static override get declared(): Attributes {
    return valueAttributes;
  }

  /** In a printed caption, the figures at that caption's stage. */
  readonly #variant = signal<Variant | undefined>(undefined);

  readonly #named = computed((): { quantity?: Quantity; problem?: Problem } => {
    const [{ target }, variant] = [this.link, this.#variant.value];
    const figure = target && variant?.source === target.shared ? variant.twinOf(target) : target;
    try {
      return figure && this.of ? { quantity: readQuantity(figure, this.of) } : {};
    } catch (error) {
      return { problem: toProblem(error, 'of') };
    }
  });

  /** The text that the room is as wide as, and what that was chosen for. */
  #room = { chosenFor: [] as unknown[], widest: '' };

  /** An anchor; `t`; `point`, which is the one at `t`; the whole `arc-length`; the `curvature` at `t`; a numeric attribute, such as `degree` or `weights:1`; or an expression, such as `distance(A, B)`. */
  get of(): string {
    return this.read('of');
  }
  set of(value: Given<string>) {
    this.write('of', value);
  }

  /** Its decimals. By default, as many as in the figure. */
  get precision(): number {
    const { target } = this.link;
    return this.read('precision') ?? (target ? usualPrecision(target, this.of) : 3);
  }
  set precision(value: Given<number>) {
    this.write('precision', value);
  }

  /** What it shows, with all its digits; `null` while the figure has no such value. */
  get value(): number | Point | null {
    const { quantity } = this.#named.value;
    return copy(quantity?.valueAt()) ?? null;
  }

  /** @internal */
  showAs(variant: Variant | undefined): void {
    this.#variant.value = variant;
    this.requestUpdate();
    this.performUpdate();
  }

  /** @internal */
  protected get conflict(): Problem | undefined {
    return this.of ? this.#named.value.problem : problemWith('of', NEEDS_QUANTITY);
  }

  /** @internal */
  protected override get ownWarnings(): Problem[] {
    const doubt = this.#named.value.quantity?.doubt;
    return [...super.ownWarnings, ...(doubt ? [problemWith('of', doubt)] : [])];
  }

  /** @internal */
  protected override render(): unknown {
    const { quantity } = this.#named.value;
    const error = errorSign(textOf(this.certainProblems));
    if (!quantity) return error === nothing ? html`<slot></slot>` : error;
    const text = textOfValue(quantity, this.precision, this.translator);
    const { widest } = this.#room;
    const scale = `${Math.min(widthOf(widest) / widthOf(text), 1)} 1`;
    return html`<span class="room" translate="no" data-widest=${widest}><span part="value" ${setStyle({ scale })} .textContent=${text}></span></span>${error}`;
  }

  /** @internal The room is at first that of the widest value in a sweep of `t`. It grows only where narrowing the value would show too much. */
  protected override willUpdate(): void {
    const { quantity } = this.#named.value;
    if (!quantity) return;
    const text = textOfValue(quantity, this.precision, this.translator);
    const chosenFor = [quantity.item, this.of, this.precision, this.translator];
    if (!same(chosenFor, this.#room.chosenFor))
      this.#room = { chosenFor, widest: widestText(quantity, this.precision, this.translator) };
    if (widthOf(this.#room.widest) < NARROWEST * widthOf(text)) this.#room.widest = text;
  }
}
