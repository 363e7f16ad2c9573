// Bézier patches as the surface that a plot knows.
import { bezierPoint } from '../../geometry/bezier.js';
import { evenSteps } from '../../geometry/curve.js';
import { curveAtU, inSpace, patchBasis, patchNormal, patchPoint } from '../../geometry/patch.js';
import { weigh } from '../../geometry/rational.js';
import { joined, transpose } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { memoizeRecent, once } from '../../memoize.js';
import type { Net } from '../../notation/grid.js';
import { meshOfGrids, sidesOf } from '../../shapes/faces.js';
import type { SurfaceMap, SurfaceShape } from '../../shapes/shape.js';
import { constructionOn } from '../common/meshed-patch.js';
import type { MeshedPatch } from '../common/meshed-patch.js';
import { netOf, overRectangle, reachOf } from '../common/net.js';
import { finestResolution, USUAL_RESOLUTION } from '../common/surface-kind.js';

export interface BezierSurfaceShape extends SurfaceShape {
  net: Net;
  meshed: MeshedPatch[];
}

const LINE_STEPS = evenSteps(64);

export function bezierSurfaceShape(
  points: Polygon,
  weights: number[] | undefined,
  meshed: MeshedPatch[],
  patch: number,
): BezierSurfaceShape {
  const shown = meshed[patch];
  const net = { patches: meshed.length, rows: shown.rows.length, columns: shown.rows[0].length };
  const map: SurfaceMap = {
    ...overRectangle({ u: [0, 1], v: [0, 1] }),
    pointAt: (u, v) => patchPoint(shown, u, v),
    normalAt: (u, v) => patchNormal(shown, u, v),
    basisAt(u, v) {
      const own = patchBasis(shown.rows, u, v);
      return weigh(
        points.map((_, i) => own[i - patch * own.length] ?? 0),
        weights,
      );
    },
    lineAt(parameter, value) {
      const controls = curveAtU(parameter === 'u' ? shown.rows : transpose(shown.rows), value);
      return LINE_STEPS.map((share) => inSpace(shown, bezierPoint(controls, share)));
    },
    constructionAt: (u, v) =>
      constructionOn(
        shown,
        () => u,
        () => v,
      ),
  };
  return {
    type: 'surface',
    points,
    weights,
    net,
    meshed,
    map,
    ...netOf(net, { patch }),
    reach: reachOf(points, weights, map),
    patches: meshed.length > 1 ? { count: meshed.length, chosen: patch } : undefined,
    tessellationAt: memoizeRecent(1, (resolution: number | undefined) => {
      const steps = Math.min(resolution ?? USUAL_RESOLUTION, finestResolution(meshed.length));
      const parts = meshed.map(({ at }) => at(steps));
      const grids = parts.map(({ grid }) => grid);
      return {
        faces: joined(parts.map(({ faces }) => faces())),
        edges: () => sidesOf(grids[patch]),
        seams: once(() => (grids.length > 1 ? grids.flatMap(sidesOf) : [])),
        mesh: () => meshOfGrids(grids),
      };
    }),
  };
}
