import { decasteljauSteps } from '../figures/decasteljau-steps.js';
import type { Given } from './base-element.js';
import { FigureElement } from './figure-element.js';

/**
 * De Casteljau's construction at `t`, level by level.
 *
 * @tag decasteljau-steps
 */
export class DecasteljauSteps extends FigureElement {
  /** @internal */
  static override declared = decasteljauSteps.attributes;

  constructor() {
    super(decasteljauSteps);
  }

  /** How many levels are drawn; 0 is the polygon alone. By default, all. */
  get step(): number {
    return this.state.model.stepper?.value ?? 0;
  }
  set step(value: Given<number>) {
    this.write('step', value);
  }

  /** One positive weight for each point, which makes the curve rational. */
  get weights(): number[] | null {
    return this.read('weights') ?? null;
  }
  set weights(value: Given<readonly number[]>) {
    this.write('weights', value);
  }
}
