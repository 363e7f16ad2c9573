import type { Given } from '../../dom/properties.js';
import type { Point } from '../../geometry/vector.js';
import { FigureElement } from '../figure-element.js';
import { interpolatingSpline } from './kind.js';

/**
 * A curve through the points.
 *
 * @tag interpolating-spline
 * @example
 * <interpolating-spline points="0,0 1,2 3,3 4,1 6,2" spacing="chord" ends="not-a-knot"></interpolating-spline>
 */
export class InterpolatingSpline extends FigureElement {
  /** @internal */
  static override kind = interpolatingSpline;

  /** A C² cubic spline, Catmull-Rom tangents, the given `tangents`, one polynomial, straight lines, or cubics that never overshoot. */
  get method(): 'cubic' | 'catmull-rom' | 'hermite' | 'lagrange' | 'linear' | 'monotone' {
    return this.read('method');
  }
  set method(value: Given<'cubic' | 'catmull-rom' | 'hermite' | 'lagrange' | 'linear' | 'monotone'>) {
    this.write('method', value);
  }

  /** How the parameter s steps from point to point: by 1, by the distance, or by its square root. With `x`, the curve is the graph of a function, and s and `t` are x. */
  get spacing(): 'uniform' | 'chord' | 'centripetal' | 'x' {
    return this.read('spacing');
  }
  set spacing(value: Given<'uniform' | 'chord' | 'centripetal' | 'x'>) {
    this.write('spacing', value);
  }

  /** From 0 to 1: s steps by the distance to this power. It overrides `spacing`. */
  get alpha(): number | null {
    return this.read('alpha') ?? null;
  }
  set alpha(value: Given<number>) {
    this.write('alpha', value);
  }

  /** Returns to the first point; smoothly, except with `lagrange`. */
  get closed(): boolean {
    return this.read('closed');
  }
  set closed(value: Given<boolean>) {
    this.write('closed', value);
  }

  /** The end condition of an open `cubic`. `bessel` also works with `catmull-rom`. */
  get ends(): 'natural' | 'not-a-knot' | 'parabolic' | 'bessel' {
    return this.read('ends');
  }
  set ends(value: Given<'natural' | 'not-a-knot' | 'parabolic' | 'bessel'>) {
    this.write('ends', value);
  }

  /** For `hermite`: the derivative at each point, with respect to s. */
  get tangents(): Point[] | null {
    return this.read('tangents') ?? null;
  }
  set tangents(value: Given<readonly (readonly number[])[]>) {
    this.write('tangents', value);
  }

  /** For an open `cubic`: the first derivative at the start, with respect to s. It overrides `ends` there. On a graph, each of these four may be a lone number. */
  get startDerivative(): Point | null {
    return this.read('startDerivative') ?? null;
  }
  set startDerivative(value: Given<readonly number[] | number>) {
    this.write('startDerivative', value);
  }

  /** For an open `cubic`: the first derivative at the end, with respect to s. It overrides `ends` there. */
  get endDerivative(): Point | null {
    return this.read('endDerivative') ?? null;
  }
  set endDerivative(value: Given<readonly number[] | number>) {
    this.write('endDerivative', value);
  }

  /** For an open `cubic`: the second derivative at the start, with respect to s. It overrides `ends` there. */
  get startSecondDerivative(): Point | null {
    return this.read('startSecondDerivative') ?? null;
  }
  set startSecondDerivative(value: Given<readonly number[] | number>) {
    this.write('startSecondDerivative', value);
  }

  /** For an open `cubic`: the second derivative at the end, with respect to s. It overrides `ends` there. */
  get endSecondDerivative(): Point | null {
    return this.read('endSecondDerivative') ?? null;
  }
  set endSecondDerivative(value: Given<readonly number[] | number>) {
    this.write('endSecondDerivative', value);
  }

  /** The s of each point, increasing; with `closed`, also that of the return. `t` then has their range. */
  get parameters(): number[] | null {
    return this.read('parameters') ?? null;
  }
  set parameters(value: Given<readonly number[]>) {
    this.write('parameters', value);
  }

  /** For `catmull-rom`, from −1 to 1: shortens the tangents. */
  get tension(): number {
    return this.read('tension');
  }
  set tension(value: Given<number>) {
    this.write('tension', value);
  }

  /** For `catmull-rom`, from −1 to 1: turns the tangents towards the chord that arrives. */
  get bias(): number {
    return this.read('bias');
  }
  set bias(value: Given<number>) {
    this.write('bias', value);
  }

  /** For `catmull-rom`, from −1 to 1: parts the two tangents at a point, which makes a corner. */
  get continuity(): number {
    return this.read('continuity');
  }
  set continuity(value: Given<number>) {
    this.write('continuity', value);
  }
}
