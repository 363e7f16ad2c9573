// Bézier patches as the surface that a plot knows.
import { bezierPoint, cutCorners } from '../../geometry/bezier.js';
import {
  curveAtU,
  inSpace,
  normalOf,
  patchBasis,
  patchNormal,
  patchPoint,
  tessellate,
} from '../../geometry/patch.js';
import type { Patch } from '../../geometry/patch.js';
import { partsOf } from '../../geometry/piercing.js';
import { weigh } from '../../geometry/rational.js';
import { centroid, last, transpose, unit } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { MAX_TRIANGLES } from '../../limits.js';
import { memoizeRecent } from '../../memoize.js';
import type { Face, SurfaceConstruction, SurfaceShape } from '../../shapes/shape.js';

/** A patch, with its triangles at the resolutions that are in use: one for the picture, and one for what it hides. */
interface MeshedPatch extends Patch {
  trianglesAt(resolution: number): Polygon[];
}

export interface BezierSurfaceShape extends SurfaceShape {
  patches: MeshedPatch[];
}

export const meshed = (patch: Patch): MeshedPatch => ({
  ...patch,
  trianglesAt: memoizeRecent(3, (resolution: number) => tessellate(patch, resolution)),
});

/** The highest `resolution` that stays within the limit on triangles. */
export const finestResolution = (patchCount: number): number =>
  Math.max(Math.floor(Math.sqrt(MAX_TRIANGLES / 2 / patchCount)), 1);

/** A triangle that another patch passes through is cut there. */
function facesOf(meshes: Polygon[][], inSpace: boolean): Face[] {
  const allParts = meshes.length > 1 && inSpace ? partsOf(meshes) : undefined;
  return meshes.flat().flatMap((triangle, i) => {
    const parts = allParts?.[i] ?? [triangle];
    const normal = inSpace ? unit(normalOf(triangle)) : undefined;
    return parts.map((corners) => ({ corners, center: centroid(corners), normal, isPart: parts.length > 1 }));
  });
}

/** Along each row at `u`, and then across their results at `v`. */
function constructionOn(patch: Patch, u: number, v: number): SurfaceConstruction {
  const projected = (levels: Polygon[]) => levels.map((level) => level.map((point) => inSpace(patch, point)));
  const alongRows = patch.rows.map((row) => cutCorners(row, () => u));
  const results = alongRows.map((levels) => last(levels)[0]);
  return {
    alongU: projected(alongRows.flatMap((levels) => levels.slice(1, -1))),
    alongV: projected(cutCorners(results, () => v)),
  };
}

export function bezierSurfaceShape(
  given: Pick<BezierSurfaceShape, 'points' | 'weights' | 'patches' | 'patch' | 'rows'>,
): BezierSurfaceShape {
  const { points, weights, patches, patch, rows } = given;
  const shown = patches[patch];
  const trianglesAt = (resolution: number) => patches.map((one) => one.trianglesAt(resolution));
  return {
    type: 'surface',
    ...given,
    patchCount: patches.length,
    domain: { u: [0, 1], v: [0, 1] },
    pointAt: (u, v) => patchPoint(shown, u, v),
    normalAt: (u, v) => patchNormal(shown, u, v),
    basisAt(u, v) {
      const own = patchBasis(rows, u, v);
      return weigh(
        points.map((_, i) => own[i - patch * own.length] ?? 0),
        weights,
      );
    },
    lineAt(parameter, value, shares) {
      const controls = curveAtU(parameter === 'u' ? shown.rows : transpose(shown.rows), value);
      return shares.map((share) => inSpace(shown, bezierPoint(controls, share)));
    },
    constructionAt: (u, v) => constructionOn(shown, u, v),
    trianglesAt,
    facesAt: memoizeRecent(1, (resolution: number) =>
      facesOf(trianglesAt(Math.min(resolution, finestResolution(patches.length))), points[0].length > 2),
    ),
  };
}
