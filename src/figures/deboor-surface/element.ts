import type { Given } from '../../dom/properties.js';
import { usualResolution } from '../common/surface-kind.js';
import { MappedSurfaceElement } from '../mapped-surface-element.js';
import { deboorSurface } from './kind.js';
import type { SplineSurfaceShape } from './shape.js';

/**
 * A B-spline or NURBS surface. Its net is listed row by row, and each direction is as a `deboor-spline`.
 *
 * @tag deboor-surface
 * @example
 * <deboor-surface points="0,0,0 1,0,1 2,0,-1 3,0,0  0,1,1 1,1,2 2,1,0 3,1,1  0,2,0 1,2,1 2,2,-1 3,2,0" columns="4" degree="2" show="joints"></deboor-surface>
 */
export class DeboorSurface extends MappedSurfaceElement {
  /** @internal */
  static override kind = deboorSurface;

  /** Points to a row. By default, the net is as the text of `points` lays it out, or else square. */
  get columns(): number {
    return this.read('columns') ?? this.#spline.u?.count ?? 0;
  }
  set columns(value: Given<number>) {
    this.write('columns', value);
  }

  /** The degree in `u` and that in `v`. One number sets both. By default 3, or what the knots or fewer points allow. */
  get degree(): number[] {
    return [this.#spline.u?.degree ?? 3, this.#spline.v?.degree ?? 3];
  }
  set degree(value: Given<number | readonly number[]>) {
    this.write('degree', value);
  }

  /** All (columns + degree + 1) knots of `u`, in order. By default they are clamped and evenly spaced on 0 to 1. */
  get knotsU(): number[] {
    return this.read('knotsU') ?? [...(this.#spline.u?.knots ?? [])];
  }
  set knotsU(value: Given<readonly number[]>) {
    this.write('knotsU', value);
  }

  /** All (rows + degree + 1) knots of `v`. */
  get knotsV(): number[] {
    return this.read('knotsV') ?? [...(this.#spline.v?.knots ?? [])];
  }
  set knotsV(value: Given<readonly number[]>) {
    this.write('knotsV', value);
  }

  /** Makes each row a uniform loop. */
  get closedU(): boolean {
    return this.read('closedU');
  }
  set closedU(value: Given<boolean>) {
    this.write('closedU', value);
  }

  /** Makes each column a uniform loop. */
  get closedV(): boolean {
    return this.read('closedV');
  }
  set closedV(value: Given<boolean>) {
    this.write('closedV', value);
  }

  /** Steps along each side of each Bézier patch. The default is 12, and falls from nine patches on. */
  get resolution(): number {
    return this.read('resolution') ?? usualResolution(this.#spline.patchCount ?? 1);
  }
  set resolution(value: Given<number>) {
    this.write('resolution', value);
  }

  get #spline(): Partial<SplineSurfaceShape> {
    return this.item.shape as Partial<SplineSurfaceShape>;
  }
}
