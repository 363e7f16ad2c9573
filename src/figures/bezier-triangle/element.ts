import { copy } from '../../attributes/copy.js';
import type { Given } from '../../dom/properties.js';
import type { Point } from '../../geometry/vector.js';
import { mapOf } from '../../shapes/points.js';
import { MappedSurfaceElement } from '../mapped-surface-element.js';
import { bezierTriangle } from './kind.js';

/**
 * A triangular Bézier patch. Its rows get shorter: the first runs from (u, v) = (0, 0) to (1, 0), and the last point is at (0, 1).
 *
 * @tag bezier-triangle
 * @example
 * <bezier-triangle points="0,0,0 2,0,2 4,0,0  1,2,2 3,2,2  2,4,0" u="0.3" v="0.2" show="construction"></bezier-triangle>
 */
export class BezierTriangle extends MappedSurfaceElement {
  /** @internal */
  static override kind = bezierTriangle;

  /** How many levels of the construction are drawn; by default, all. Giving it turns on `construction`. */
  get step(): number {
    return Math.min(this.read<number | undefined>('step') ?? Infinity, this.construction.length - 1);
  }
  set step(value: Given<number>) {
    this.write('step', value);
  }

  /** Steps along each side: the patch is made of resolution² triangles. */
  get resolution(): number {
    return this.read('resolution');
  }
  set resolution(value: Given<number>) {
    this.write('resolution', value);
  }

  /** De Casteljau's levels at `u`, `v`, each row by row, from the control points to the single point. */
  override get construction(): Point[][] {
    return copy(mapOf(this.item.shape)?.levelsAt?.(this.u, this.v) ?? []);
  }
}
