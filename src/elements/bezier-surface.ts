import { bezierSurface } from '../figures/bezier-surface.js';
import { patchBasis, patchPoint } from '../geometry/patch.js';
import { clamp } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import type { Given } from './base-element.js';
import { FigureElement } from './figure-element.js';

/**
 * A tensor-product Bézier patch. Its net is listed row by row.
 *
 * @tag bezier-surface
 */
export class BezierSurface extends FigureElement {
  /** @internal */
  static override declared = bezierSurface.attributes;

  constructor() {
    super(bezierSurface);
  }

  /** Points to a row. By default, the net is square. */
  get columns(): number {
    return this.read('columns') ?? this.state.model.patch?.[0].length ?? 0;
  }
  set columns(value: Given<number>) {
    this.write('columns', value);
  }

  /** Steps along each side: the patch is drawn as 2 · resolution² triangles. */
  get resolution(): number {
    return this.read('resolution');
  }
  set resolution(value: Given<number>) {
    this.write('resolution', value);
  }

  /** The parameter along a row, 0 to 1. Giving it or `v` shows the point and the two curves through it. */
  get u(): number {
    return this.state.model.sliders?.u ?? 0.5;
  }
  set u(value: Given<number>) {
    this.write('u', value);
  }

  /** The parameter from row to row, 0 to 1. */
  get v(): number {
    return this.state.model.sliders?.v ?? 0.5;
  }
  set v(value: Given<number>) {
    this.write('v', value);
  }

  /** The point of the patch at `u`, `v`. */
  override pointAt(u: number = this.u, v: number = this.v): Point {
    const { patch } = this.state.model;
    return patch ? patchPoint(patch, clamp(u, 0, 1), clamp(v, 0, 1)) : [];
  }

  /** Each point's weight in `pointAt(u, v)`. */
  override basisAt(u: number = this.u, v: number = this.v): number[] {
    const { patch } = this.state.model;
    return patch ? patchBasis(patch, clamp(u, 0, 1), clamp(v, 0, 1)) : [];
  }
}
