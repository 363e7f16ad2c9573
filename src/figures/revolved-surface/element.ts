import type { Given } from '../../dom/properties.js';
import { isFamily } from '../../shapes/shape.js';
import type { SplineShape } from '../../shapes/shape.js';
import { USUAL_RESOLUTION } from '../common/surface-kind.js';
import { MappedSurfaceElement } from '../mapped-surface-element.js';
import { revolvedSurface } from './kind.js';
import type { RevolvedShape } from './shape.js';

/**
 * A profile of (radius, height) points, turned about the z axis. With `for`, it turns the curve of that figure.
 *
 * @tag revolved-surface
 * @example
 * <revolved-surface points="0.9,0 2.3,1 1.3,2 0.4,3 1.2,4" angle="270"></revolved-surface>
 */
export class RevolvedSurface extends MappedSurfaceElement {
  /** @internal */
  static override kind = revolvedSurface;

  /** That of the profile, which is a B-spline. By default 3, or less with fewer than four points. */
  get degree(): number {
    return this.read('degree') ?? this.#spline?.degree ?? 3;
  }
  set degree(value: Given<number>) {
    this.write('degree', value);
  }

  /** All (points + degree + 1) knots of the profile, in order. By default they are clamped and evenly spaced on 0 to 1. */
  get knots(): number[] {
    return this.read('knots') ?? [...(this.#spline?.knots ?? [])];
  }
  set knots(value: Given<readonly number[]>) {
    this.write('knots', value);
  }

  /** Makes the profile a uniform loop. */
  get closed(): boolean {
    return this.read('closed');
  }
  set closed(value: Given<boolean>) {
    this.write('closed', value);
  }

  /** Degrees through which the profile is turned, from x towards y. */
  get angle(): number {
    return this.read('angle');
  }
  set angle(value: Given<number>) {
    this.write('angle', value);
  }

  /** Steps to a quarter turn, and along each piece of the profile. A profile of many pieces has fewer. */
  get resolution(): number {
    return this.read('resolution') ?? USUAL_RESOLUTION;
  }
  set resolution(value: Given<number>) {
    this.write('resolution', value);
  }

  get #spline(): SplineShape | undefined {
    const { profile } = this.item.shape as Partial<RevolvedShape>;
    return profile && isFamily(profile, 'b-spline') ? profile : undefined;
  }
}
