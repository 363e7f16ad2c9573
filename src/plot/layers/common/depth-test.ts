// What the triangles of a surface hide.
import { diagonalOf } from '../../../geometry/box.js';
import { clamp, indexOfLeast, joined } from '../../../geometry/vector.js';
import type { Polygon } from '../../../geometry/vector.js';
import { Occlusion } from '../../../scene/occlusion.js';
import type { SurfaceShape } from '../../../shapes/shape.js';
import type { DepthTest } from './depth.js';

const FINEST = 16;
/** So many squares are enough to tell what a surface of many patches hides. */
const MOST_SQUARES = 2048;
/** As a share of the surface's size. */
const MARGIN = 1 / 80;

const coarseTrianglesOf = (shape: SurfaceShape): Polygon[][] =>
  shape.trianglesAt(clamp(Math.floor(Math.sqrt(MOST_SQUARES / shape.patchCount)), 1, FINEST));

export const byTriangles: DepthTest = {
  occlusionOf: (shape, view) =>
    new Occlusion(joined(coarseTrianglesOf(shape)), view, MARGIN * diagonalOf(shape.points)),

  patchUnder(shape, view, pixel) {
    const nearness = coarseTrianglesOf(shape).map((patch) => new Occlusion(patch, view, 0).nearnessAt(pixel));
    const nearest = indexOfLeast(nearness, (value) => -value);
    return nearness[nearest] > -Infinity ? nearest : undefined;
  },
};
