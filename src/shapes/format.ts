import { boxOf } from '../geometry/box.js';
import { norm } from '../geometry/vector.js';
import { memoize } from '../memoize.js';
import { formatterFor } from '../notation/format.js';
import type { Shape } from './shape.js';

/** How far a shape's points reach from the origin. Every handle's name needs it, in every frame. */
export const sizeOf = memoize(
  ({ points }: Shape): number => (points.length && Math.max(...boxOf(points).map(norm))) || 1,
);

/** How the reader sees a shape's coordinates, to so many decimals. */
export const coordinateFormatOf = (shape: Shape, precision: number): ((x: number) => string) =>
  formatterFor(sizeOf(shape), precision);
