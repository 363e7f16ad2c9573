import type { Given } from '../../dom/properties.js';
import { isFamily } from '../../shapes/shape.js';
import type { SplineShape } from '../../shapes/shape.js';
import { FigureElement } from '../figure-element.js';
import { deboorSpline } from './kind.js';

/**
 * A B-spline and its Bézier pieces.
 *
 * @tag deboor-spline
 * @example
 * <deboor-spline points="0,0 1,3 3,4 5,1 7,3" knots="0 0 0 0 1 3 3 3 3"></deboor-spline>
 */
export class DeboorSpline extends FigureElement {
  /** @internal */
  static override kind = deboorSpline;

  /** The degree. By default 3, or less with fewer than four points. */
  get degree(): number {
    return this.read('degree') ?? this.#spline?.degree ?? 3;
  }
  set degree(value: Given<number>) {
    this.write('degree', value);
  }

  /** All (points + degree + 1) knots, in order. By default they are clamped and evenly spaced on 0 to 1. */
  get knots(): number[] {
    return this.read('knots') ?? [...(this.#spline?.knots ?? [])];
  }
  set knots(value: Given<readonly number[]>) {
    this.write('knots', value);
  }

  /** One weight for each point, which makes the curve rational. Some may be zero or negative, while the denominator stays positive. */
  get weights(): number[] | null {
    return this.read('weights') ?? null;
  }
  set weights(value: Given<readonly number[]>) {
    this.write('weights', value);
  }

  /** Makes a uniform loop. */
  get closed(): boolean {
    return this.read('closed');
  }
  set closed(value: Given<boolean>) {
    this.write('closed', value);
  }

  /**
   * Adds a knot and a point, and keeps the curve's shape. A closed spline becomes an open one of the same shape.
   * Returns `false`, and does nothing, outside the domain or where the knot is already as multiple as the degree.
   */
  insertKnot(t: number = this.t): boolean {
    const [start, end] = this.domain;
    return t >= start && t <= end && this.refine(+t);
  }

  get #spline(): SplineShape | undefined {
    const { shape } = this.item;
    return isFamily(shape, 'b-spline') ? shape : undefined;
  }
}
