import type { Attributes } from '../../attributes/attribute.js';
import { copy } from '../../attributes/copy.js';
import type { DotProperties, Given, LineProperties } from '../../dom/properties.js';
import type { Point } from '../../geometry/vector.js';
import { handleSources } from '../../plot/plot.js';
import { ChildElement } from '../child-element.js';
import { handlesOfPoints } from './handles.js';
import { CurvePointItem, pointAttributes } from './item.js';

handleSources.add({ name: 'curve-point', handlesOf: handlesOfPoints });

export interface CurvePoint extends DotProperties, LineProperties {}

/**
 * A labelled dot at a place that is computed from its figure. Other expressions know it by its name, even when it is `hidden`.
 *
 * @tag curve-point
 * @example
 * <bezier-curve points="0,0 1,4 4,5 6,0" point-labels="A B C D" t="0.4"><curve-point name="M" at="(1-t)A + tB"></curve-point></bezier-curve>
 * @event {Event} input - The reader moved it. The figure fires `change` when they have finished.
 */
export class CurvePoint extends ChildElement {
  /** @internal */
  static override get declared(): Attributes {
    return pointAttributes;
  }

  /** @internal */
  constructor() {
    super(new CurvePointItem());
  }

  /** What expressions call it. It cannot be `t`, `u` or `v`. */
  get name(): string {
    return this.read('name');
  }
  set name(value: Given<string>) {
    this.write('name', value);
  }

  /** Its place: coordinates, an anchor, or one expression. */
  get at(): string {
    return this.read('at');
  }
  set at(value: Given<readonly number[]>) {
    this.write('at', value);
  }

  /** Its label: by default, its name. With `-` it has none. */
  get text(): string {
    return this.read('text');
  }
  set text(value: Given<string>) {
    this.write('text', value);
  }

  /** Lets the reader drag it: freely, if `at` is coordinates; or along its path, by changing the variable that this names. */
  get movable(): boolean | string {
    return this.read('movable');
  }
  set movable(value: Given<boolean>) {
    this.write('movable', value);
  }

  /** Draws its path as `t` runs. */
  get locus(): boolean {
    return this.read('locus');
  }
  set locus(value: Given<boolean>) {
    this.write('locus', value);
  }

  /** Its entry in the plot's legend. */
  get legend(): string {
    return this.read('legend');
  }
  set legend(value: Given<string>) {
    this.write('legend', value);
  }

  /** Where it is; `null` while it has no place. */
  get value(): Point | null {
    return copy((this.item as CurvePointItem).place);
  }
}
