import type { Attributes } from '../../attributes/attribute.js';
import type { Given, LineProperties } from '../../dom/properties.js';
import { ChildElement } from '../child-element.js';
import { CurveFormulaItem, formulaAttributes } from './item.js';

export interface CurveFormula extends LineProperties {}

/**
 * The graph of y(x), or a curve in `t`, in the figure that it is in. It breaks at poles and gaps.
 *
 * @tag curve-formula
 * @example
 * <bezier-curve points="1,0 1,0.55 0.55,1 0,1"><curve-formula x="cos(t)" y="sin(t)" domain="0 pi" dashed legend="circle"></curve-formula></bezier-curve>
 */
export class CurveFormula extends ChildElement {
  /** @internal */
  static override get declared(): Attributes {
    return formulaAttributes;
  }

  /** @internal */
  constructor() {
    super(new CurveFormulaItem());
  }

  /** A formula in `t`. Without it, `y` is a formula in `x`. */
  get x(): string {
    return this.read('x');
  }
  set x(value: Given<string>) {
    this.write('x', value);
  }

  /** A formula in `x`, such as `1/(1 + 25x^2)`; with the attribute `x`, one in `t`. */
  get y(): string {
    return this.read('y');
  }
  set y(value: Given<string>) {
    this.write('y', value);
  }

  /** A formula in `t`, for a figure in space. */
  get z(): string {
    return this.read('z');
  }
  set z(value: Given<string>) {
    this.write('z', value);
  }

  /** The first and the last `x` or `t`. By default a graph runs across the view, and `t` from 0 to 1. */
  get domain(): number[] | null {
    return this.read('domain') ?? null;
  }
  set domain(value: Given<readonly number[]>) {
    this.write('domain', value);
  }

  /** Its entry in the plot's legend. */
  get legend(): string {
    return this.read('legend');
  }
  set legend(value: Given<string>) {
    this.write('legend', value);
  }
}
