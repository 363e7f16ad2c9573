import type { Given } from '../../dom/properties.js';
import { stepperOf } from '../../model/edits.js';
import { FigureElement } from '../figure-element.js';
import { decasteljauSteps } from './kind.js';

/**
 * De Casteljau's construction at `t`, level by level.
 *
 * @tag decasteljau-steps
 * @example
 * <decasteljau-steps points="0,0 1,4 2,5 3,0" t="1/3" step="2"></decasteljau-steps>
 */
export class DecasteljauSteps extends FigureElement {
  /** @internal */
  static override kind = decasteljauSteps;
  /** @internal */
  static override features = ['controls'];

  /** How many levels are drawn; 0 is the polygon alone. By default, all. */
  get step(): number {
    return stepperOf(this.item)?.value ?? 0;
  }
  set step(value: Given<number>) {
    this.write('step', value);
  }

  /** One weight for each point, which makes the curve rational. Some may be zero or negative, while the denominator stays positive. */
  get weights(): number[] | null {
    return this.read('weights') ?? null;
  }
  set weights(value: Given<readonly number[]>) {
    this.write('weights', value);
  }
}
