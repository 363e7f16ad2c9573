import type { Attributes } from '../../attributes/attribute.js';
import type { DotProperties, Given, LineProperties } from '../../dom/properties.js';
import { ChildElement } from '../child-element.js';
import { CurveMarkItem, markAttributes } from './item.js';

export interface CurveMark extends DotProperties, LineProperties {}

/**
 * A dot, line, arrow, area, circle or note in the figure that it is in. It follows the places that `at` names.
 *
 * @tag curve-mark
 * @example
 * <bezier-curve points="0,0 1,4 2,5 3,0" point-labels="A B C D"><curve-mark at="A B" shape="arrow" text="start tangent" color="red"></curve-mark></bezier-curve>
 */
export class CurveMark extends ChildElement {
  /** @internal */
  static override get declared(): Attributes {
    return markAttributes;
  }

  /** @internal */
  constructor() {
    super(new CurveMarkItem());
  }

  /** Its anchors: coordinates such as `2,3`, a point's name, `t`, `t=0.3`, `id.name` for a place on an overlay, or expressions such as `(A + B)/2`. */
  get at(): string[] {
    return this.read('at');
  }
  set at(value: Given<readonly (string | readonly number[])[] | readonly number[]>) {
    this.write('at', value);
  }

  /** By default a dot for one anchor, a line for more, and a circle if there is a `radius`. */
  get shape(): 'dot' | 'line' | 'arrow' | 'area' | 'circle' | 'text' | null {
    return this.read('shape') ?? null;
  }
  set shape(value: Given<'dot' | 'line' | 'arrow' | 'area' | 'circle' | 'text'>) {
    this.write('shape', value);
  }

  /** Its label. One symbol with scripts, such as `Q_0`, is set as mathematics. */
  get text(): string {
    return this.read('text');
  }
  set text(value: Given<string>) {
    this.write('text', value);
  }

  /** An expression, or anything that `of` names on a `curve-value`. Its live value is added to `text`. */
  get of(): string {
    return this.read('of');
  }
  set of(value: Given<string>) {
    this.write('of', value);
  }

  /** Its entry in the plot's legend. */
  get legend(): string {
    return this.read('legend');
  }
  set legend(value: Given<string>) {
    this.write('legend', value);
  }

  /** That of a circle around one anchor. Without it, a second anchor lies on the circle. */
  get radius(): number | null {
    return this.read('radius') ?? null;
  }
  set radius(value: Given<number>) {
    this.write('radius', value);
  }
}
