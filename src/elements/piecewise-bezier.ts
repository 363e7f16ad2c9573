import { piecewiseBezier } from '../figures/piecewise-bezier.js';
import type { Given } from './base-element.js';
import { FigureElement } from './figure-element.js';

/**
 * Joined Bézier pieces. A shared joint is listed once.
 *
 * @tag piecewise-bezier
 */
export class PiecewiseBezier extends FigureElement {
  /** @internal */
  static override declared = piecewiseBezier.attributes;

  constructor() {
    super(piecewiseBezier);
  }

  /** The degree of every piece. */
  get degree(): number {
    return this.read('degree');
  }
  set degree(value: Given<number>) {
    this.write('degree', value);
  }

  /** What the joints keep while the reader drags. The author's points are never altered. */
  get continuity(): 'C0' | 'G1' | 'C1' | 'C2' {
    return this.read('continuity');
  }
  set continuity(value: Given<'C0' | 'G1' | 'C1' | 'C2'>) {
    this.write('continuity', value);
  }

  /** The last piece ends at the first point. */
  get closed(): boolean {
    return this.read('closed');
  }
  set closed(value: Given<boolean>) {
    this.write('closed', value);
  }

  /** The best continuity that holds at each joint. On a closed curve, the joint at the first point comes last. */
  get joints(): ('C0' | 'G1' | 'C1' | 'C2')[] {
    return [...(this.state.model.joints ?? [])];
  }
}
