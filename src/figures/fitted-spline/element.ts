import { copy } from '../../attributes/copy.js';
import type { Given } from '../../dom/properties.js';
import { distance } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { fitOf } from '../../shapes/points.js';
import type { Fit } from '../../shapes/shape.js';
import { FigureElement } from '../figure-element.js';
import { fittedSpline } from './kind.js';

/**
 * The B-spline that comes nearest to the points, in the sense of least squares.
 *
 * @tag fitted-spline
 * @example
 * <fitted-spline points="0,0 1,2 2,2.2 3,3.4 4,2.5 5,2.4 6,0.9 7,1.1 8,0.2" count="5" sliders="count"></fitted-spline>
 */
export class FittedSpline extends FigureElement {
  /** @internal */
  static override kind = fittedSpline;

  /** The degree. By default 3, or less with fewer than four points or control points. */
  get degree(): number {
    return this.read('degree') ?? this.#fit?.degree ?? 3;
  }
  set degree(value: Given<number>) {
    this.write('degree', value);
  }

  /** The number of control points. By default degree + 1, a Bézier curve. With as many as there are points, it interpolates. */
  get count(): number {
    return this.read('count') ?? this.#fit?.controlPoints.length ?? this.degree + 1;
  }
  set count(value: Given<number>) {
    this.write('count', value);
  }

  /** How the parameter steps from point to point, from 0 to 1. With `x`, it is each point's x, and the curve is a graph. */
  get spacing(): 'uniform' | 'chord' | 'centripetal' | 'x' {
    return this.read('spacing');
  }
  set spacing(value: Given<'uniform' | 'chord' | 'centripetal' | 'x'>) {
    this.write('spacing', value);
  }

  /** The parameter of each point, increasing, in place of `spacing`. */
  get parameters(): number[] | null {
    return this.read('parameters') ?? null;
  }
  set parameters(value: Given<readonly number[]>) {
    this.write('parameters', value);
  }

  /** All (count + degree + 1) knots. The parameters are scaled to their domain. By default they are clamped, and follow the parameters. */
  get knots(): number[] {
    return this.read('knots') ?? [...(this.#fit?.knots ?? [])];
  }
  set knots(value: Given<readonly number[]>) {
    this.write('knots', value);
  }

  /** With `fixed`, the curve passes through the first and the last point. */
  get ends(): 'free' | 'fixed' {
    return this.read('ends');
  }
  set ends(value: Given<'free' | 'fixed'>) {
    this.write('ends', value);
  }

  /** Those of the fitted curve. */
  get controlPoints(): Point[] {
    return copy(this.#fit?.controlPoints ?? []);
  }

  /** The distance of each point from the curve at that point's own parameter. */
  get residuals(): number[] {
    const { points } = this.item.shape;
    return this.#fit?.feet().map((foot, i) => distance(foot, points[i])) ?? [];
  }

  get #fit(): Fit | undefined {
    return fitOf(this.item.shape);
  }
}
