import { copy } from '../attributes/copy.js';
import type { Given } from '../dom/properties.js';
import type { Point } from '../geometry/vector.js';
import { mapOf } from '../shapes/points.js';
import { SurfaceElement } from './surface-element.js';

/** A surface that is a function of `u` and `v`. */
export abstract class MappedSurfaceElement extends SurfaceElement {
  /** The first parameter: along a row, or along a profile. Giving it or `v` shows the point and the two curves through it. */
  get u(): number {
    return this.item.parameter('u');
  }
  set u(value: Given<number>) {
    this.write('u', value);
  }

  /** The second parameter: from row to row, or through the angle. */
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

  /** The point at `u`, `v`, which are brought into the domain. */
  override pointAt(u: number = this.u, v: number = this.v): Point {
    return this.#ask('pointAt', u, v);
  }

  /** The unit normal: along ∂u × ∂v, or on a `revolved-surface` along ∂v × ∂u. At a pole or a collapsed edge, it is the limit from inside. */
  normalAt(u: number = this.u, v: number = this.v): Point {
    return this.#ask('normalAt', u, v);
  }

  /** Each point's weight in `pointAt(u, v)`; of a profile's points, before it is turned. */
  override basisAt(u: number = this.u, v: number = this.v): number[] {
    return this.#ask('basisAt', u, v);
  }

  #ask(member: 'pointAt' | 'normalAt' | 'basisAt', u: number, v: number): number[] {
    const map = mapOf(this.item.shape);
    return copy(map?.[member](...map.within(u, v)) ?? []);
  }
}
