import { bezierSubdivision } from '../figures/bezier-subdivision.js';
import type { Given } from './base-element.js';
import { FigureElement } from './figure-element.js';

/**
 * A Bézier curve split at `t`, again and again.
 *
 * @tag bezier-subdivision
 */
export class BezierSubdivision extends FigureElement {
  /** @internal */
  static override declared = bezierSubdivision.attributes;

  constructor() {
    super(bezierSubdivision);
  }

  /** How many rounds of splitting. */
  get depth(): number {
    return this.read('depth');
  }
  set depth(value: Given<number>) {
    this.write('depth', value);
  }

  /** Whether `nodes` chains the small polygons, or keeps only their ends, which lie on the curve. */
  get method(): 'polygon' | 'midpoint' {
    return this.read('method');
  }
  set method(value: Given<'polygon' | 'midpoint'>) {
    this.write('method', value);
  }
}
