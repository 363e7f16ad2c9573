import type { Given } from '../../dom/properties.js';
import { FigureElement } from '../figure-element.js';
import { bezierSubdivision } from './kind.js';

/**
 * A Bézier curve split at `t`, again and again.
 *
 * @tag bezier-subdivision
 * @example
 * <bezier-subdivision points="0,0 1,4 2,5 3,0" depth="2"></bezier-subdivision>
 */
export class BezierSubdivision extends FigureElement {
  /** @internal */
  static override kind = bezierSubdivision;
  /** @internal */
  static override features = ['controls'];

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
