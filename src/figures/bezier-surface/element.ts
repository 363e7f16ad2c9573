import { copy } from '../../attributes/copy.js';
import type { Given } from '../../dom/properties.js';
import { clamp } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import type { SurfaceShape } from '../../shapes/shape.js';
import { FigureElement } from '../figure-element.js';
import { bezierSurface } from './kind.js';

/**
 * Tensor-product Bézier patches. Each net is listed row by row.
 *
 * @tag bezier-surface
 * @example
 * <bezier-surface points="0,0,0 1,0,1 2,0,0  0,2,0 1,2,2 2,2,0" columns="3" u="0.3"></bezier-surface>
 */
export class BezierSurface extends FigureElement {
  /** @internal */
  static override kind = bezierSurface;

  /** Points to a row. By default, the net is as the text of `points` lays it out, or else square. */
  get columns(): number {
    return this.read('columns') ?? this.#surface?.rows[0].length ?? 0;
  }
  set columns(value: Given<number>) {
    this.write('columns', value);
  }

  /** Steps along each side: a patch is drawn as 2 · resolution² triangles. The default falls from nine patches on. */
  get resolution(): number {
    return this.read('resolution');
  }
  set resolution(value: Given<number>) {
    this.write('resolution', value);
  }

  /** The parameter along a row, 0 to 1. Giving it or `v` shows the point and the two curves through it. */
  get u(): number {
    return this.item.parameter('u');
  }
  set u(value: Given<number>) {
    this.write('u', value);
  }

  /** The parameter from row to row, 0 to 1. */
  get v(): number {
    return this.item.parameter('v');
  }
  set v(value: Given<number>) {
    this.write('v', value);
  }

  /** One weight for each point, which makes the surface rational. Some may be zero or negative, while the denominator stays positive. */
  get weights(): number[] | null {
    return this.read('weights') ?? null;
  }
  set weights(value: Given<readonly number[]>) {
    this.write('weights', value);
  }

  /** How many nets of one shape `points` lists. By default, as many as a patch file says, or else one. */
  get patches(): number {
    return this.read('patches') ?? this.#surface?.patchCount ?? 0;
  }
  set patches(value: Given<number>) {
    this.write('patches', value);
  }

  /** The patch, from 0, that shows its net and answers `pointAt`. A click picks another. */
  get patch(): number {
    return this.read('patch');
  }
  set patch(value: Given<number>) {
    this.write('patch', value);
  }

  /** The point of the patch at `u`, `v`. */
  override pointAt(u: number = this.u, v: number = this.v): Point {
    return copy(this.#surface?.pointAt(clamp(u, 0, 1), clamp(v, 0, 1)) ?? []);
  }

  /** The unit vector along ∂u × ∂v. At a collapsed edge, it is the limit from inside. */
  normalAt(u: number = this.u, v: number = this.v): Point {
    return copy(this.#surface?.normalAt(clamp(u, 0, 1), clamp(v, 0, 1)) ?? []);
  }

  /** Each point's weight in `pointAt(u, v)`. */
  override basisAt(u: number = this.u, v: number = this.v): number[] {
    return this.#surface?.basisAt(clamp(u, 0, 1), clamp(v, 0, 1)) ?? [];
  }

  get #surface(): SurfaceShape | undefined {
    const { shape } = this.item;
    return shape.type === 'surface' ? shape : undefined;
  }
}
