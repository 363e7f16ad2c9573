import type { Attributes, Values } from '../../attributes/attribute.js';
import type { Given } from '../../dom/properties.js';
import { holderOf } from '../../model/expressions/names.js';
import { write } from '../../model/store/write.js';
import { ChildElement } from '../child-element.js';
import { CurveVariableItem, variableAttributes } from './item.js';

/**
 * A number that the expressions of its figure can use, with a slider unless it is `hidden`. Linked figures share those of equal name.
 *
 * @tag curve-variable
 * @example
 * <bezier-curve points="0,0 1,4 2,5 3,0"><curve-variable name="n" value="2" min="1" max="20" step="1"></curve-variable><bezier-curve overlay derive="elevate(n)" show="polygon"></bezier-curve></bezier-curve>
 * @event {Event} input - The reader changed it. The figure fires `change` when they have finished.
 */
export class CurveVariable extends ChildElement {
  /** @internal */
  static override features = ['controls'];

  /** @internal */
  static override get declared(): Attributes {
    return variableAttributes;
  }

  /** @internal */
  constructor() {
    super(new CurveVariableItem());
  }

  /** What expressions call it, and a form after the figure's `name` and a dot. It cannot be `t`, `u` or `v`. */
  get name(): string {
    return this.read('name');
  }
  set name(value: Given<string>) {
    this.write('name', value);
  }

  /** By default, the middle of its range. */
  get value(): number {
    return this.#variable.value;
  }
  set value(value: Given<number>) {
    this.write('value', value);
  }

  /** Where its slider starts: by default, at 0. */
  get min(): number {
    return this.read('min') ?? this.#variable.range.min;
  }
  set min(value: Given<number>) {
    this.write('min', value);
  }

  /** Where its slider ends: by default, at 1. */
  get max(): number {
    return this.read('max') ?? this.#variable.range.max;
  }
  set max(value: Given<number>) {
    this.write('max', value);
  }

  /** The reader's values are so far apart, from `min` on. */
  get step(): number | null {
    return this.read('step') ?? null;
  }
  set step(value: Given<number>) {
    this.write('step', value);
  }

  /** What stands before its slider. By default, its name. */
  get text(): string {
    return this.read('text');
  }
  set text(value: Given<string>) {
    this.write('text', value);
  }

  /** @internal A script's value is that of all linked variables of its name. */
  protected override assign(origin: 'author' | 'script', change: Values): void {
    super.assign(origin, change);
    if (origin === 'script' && 'value' in change)
      write(holderOf(this.#variable), origin, { value: this.item.own.values.value });
  }

  get #variable(): CurveVariableItem {
    return this.item as CurveVariableItem;
  }
}
