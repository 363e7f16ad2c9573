import type { Given } from '../../dom/properties.js';
import { isFamily } from '../../shapes/shape.js';
import { FigureElement } from '../figure-element.js';
import { piecewiseBezier } from './kind.js';

/**
 * Joined Bézier pieces. A shared joint is listed once.
 *
 * @tag piecewise-bezier
 * @example
 * <piecewise-bezier points="0,0 0,2 2,3 3,2 4,1 6,0 6,2" continuity="C1"></piecewise-bezier>
 */
export class PiecewiseBezier extends FigureElement {
  /** @internal */
  static override kind = piecewiseBezier;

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

  /** The best continuity that holds at each joint. On a closed curve, the joint at the first point comes last; a path lists those of each subpath in turn. */
  get joints(): ('C0' | 'G1' | 'C1' | 'C2')[] {
    const { shape } = this.item;
    return isFamily(shape, 'piecewise') ? [...shape.joints] : [];
  }

  /** The degree of each piece, in place of `degree`. */
  get degrees(): number[] | null {
    return this.read('degrees') ?? null;
  }
  set degrees(value: Given<readonly number[]>) {
    this.write('degrees', value);
  }

  /** SVG path data, in place of `points` and `degree`. `y-axis` is then `down` by default. `toPath()` gives it back as edited. */
  get path(): string {
    return this.read('path');
  }
  set path(value: Given<string>) {
    this.write('path', value);
  }
}
