import type { Given } from '../../dom/properties.js';
import type { Net } from '../../notation/grid.js';
import { MappedSurfaceElement } from '../mapped-surface-element.js';
import { bezierSurface } from './kind.js';
import type { BezierSurfaceShape } from './shape.js';

/**
 * Tensor-product Bézier patches. Each net is listed row by row.
 *
 * @tag bezier-surface
 * @example
 * <bezier-surface points="0,0,0 1,0,1 2,0,0  0,2,0 1,2,2 2,2,0" columns="3" u="0.3"></bezier-surface>
 */
export class BezierSurface extends MappedSurfaceElement {
  /** @internal */
  static override kind = bezierSurface;

  /** Points to a row. By default, the net is as the text of `points` lays it out, or else square. */
  get columns(): number {
    return this.read('columns') ?? this.#net?.columns ?? 0;
  }
  set columns(value: Given<number>) {
    this.write('columns', value);
  }

  /** Steps along each side: a patch is made of 2 · resolution² triangles. The default falls from nine patches on. */
  get resolution(): number {
    return this.read('resolution');
  }
  set resolution(value: Given<number>) {
    this.write('resolution', value);
  }

  /** How many nets of one shape `points` lists. By default, as many as a patch file says, or else one. */
  get patches(): number {
    return this.read('patches') ?? this.#net?.patches ?? 0;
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

  get #net(): Net | undefined {
    return (this.item.shape as Partial<BezierSurfaceShape>).net;
  }
}
