import type { Given } from '../../dom/properties.js';
import { FigureElement } from '../figure-element.js';
import { subdivisionCurve } from './kind.js';

/**
 * A polygon refined again and again, over the curve that it tends to.
 *
 * @tag subdivision-curve
 * @example
 * <subdivision-curve points="0,0 0,3 4,3 4,0" closed depth="2"></subdivision-curve>
 */
export class SubdivisionCurve extends FigureElement {
  /** @internal */
  static override kind = subdivisionCurve;
  /** @internal */
  static override features = ['controls'];

  /** Chaikin's corner cutting; doubling each point and averaging `degree` times; or keeping the points and inserting one after each. */
  get scheme(): 'chaikin' | 'b-spline' | 'four-point' {
    return this.read('scheme');
  }
  set scheme(value: Given<'chaikin' | 'b-spline' | 'four-point'>) {
    this.write('scheme', value);
  }

  /** For `b-spline`: the degree of the limit. By default, 3. */
  get degree(): number {
    return this.read('degree') ?? (this.scheme === 'chaikin' ? 2 : 3);
  }
  set degree(value: Given<number>) {
    this.write('degree', value);
  }

  /** How many rounds of refinement give `nodes`. */
  get depth(): number {
    return this.read('depth');
  }
  set depth(value: Given<number>) {
    this.write('depth', value);
  }

  /** Joins the last point to the first. An open polygon shrinks from its ends, except with `four-point`. */
  get closed(): boolean {
    return this.read('closed');
  }
  set closed(value: Given<boolean>) {
    this.write('closed', value);
  }
}
