import type { Given } from '../../dom/properties.js';
import { FigureElement } from '../figure-element.js';
import { bezierCurve } from './kind.js';

/**
 * A Bézier curve of any degree.
 *
 * @tag bezier-curve
 * @example
 * <bezier-curve points="0,0 1,4 2,5 3,0" t="0.4" show="tangent hull"></bezier-curve>
 */
export class BezierCurve extends FigureElement {
  /** @internal */
  static override kind = bezierCurve;

  /** One weight for each point, which makes the curve rational. Some may be zero or negative, while the denominator stays positive. */
  get weights(): number[] | null {
    return this.read('weights') ?? null;
  }
  set weights(value: Given<readonly number[]>) {
    this.write('weights', value);
  }

  /** The algorithm that evaluates `nodes`, which are then drawn over the true curve. */
  get method(): 'bernstein' | 'decasteljau' | 'horner' | 'matrix' | null {
    return this.read('method') ?? null;
  }
  set method(value: Given<'bernstein' | 'decasteljau' | 'horner' | 'matrix'>) {
    this.write('method', value);
  }

  /** How many samples give `nodes`, both ends included. */
  override get samples(): number {
    return this.read('samples');
  }
  override set samples(value: Given<number>) {
    this.write('samples', value);
  }

  /** Writes the same curve with one more point. Returns `false`, and does nothing, at the limit of degree 100. */
  elevateDegree(): boolean {
    return this.refine(this.t);
  }
}
