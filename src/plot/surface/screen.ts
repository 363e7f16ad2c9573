// A plot's faces as they lie on the screen.
import { add, dot, subtract } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { memoizeRecent, once } from '../../memoize.js';
import type { Figure } from '../../model/figure.js';
import { backToFront } from '../../scene/depth-order.js';
import { Occlusion } from '../../scene/occlusion.js';
import { turnsRound } from '../../scene/pile.js';
import type { View } from '../../scene/view.js';
import { trianglesOfQuad } from '../../shapes/faces.js';
import { computedFor } from '../../signals.js';
import { facesOfFigures, facesOfPlot, meshedFiguresIn } from './faces.js';
import type { PlotFace, PlotFaces } from './faces.js';

/** As a share of the surfaces' size: how far a true point of one may be behind the faces that stand for it. */
const MARGIN = 1 / 80;

/** Half of a bent face may still be seen while its normal is a little past the side. */
const LOOKING_AWAY = 0.2;

export interface Screen {
  /** From the back to the front. */
  faces: PlotFace[];
  /** Each face's corners as x and y in pixels, and nearness. Each is convex. */
  polygons: Polygon[];
  occlusion(): Occlusion;
}

/** As `toPixel` with the nearness added, but for thousands of corners in every frame. They lie near `origin`. */
function projectionOf({ toPixel, toward, scales }: View, origin: Point): (point: Point) => Point {
  if (!toward) return (point) => [...toPixel(point), 0];
  const [[ox, oy, oz], [left, top], reach] = [origin, toPixel(origin), 100 / scales[0]];
  const [[xx, xy], [yx, yy], [zx, zy]] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ].map((axis) => subtract(toPixel(add(origin, axis, reach)), [left, top]).map((pixels) => pixels / reach));
  const [nx, ny, nz] = toward;
  return (point) => {
    const x = point[0] - ox;
    const y = point[1] - oy;
    const z = point[2] - oz;
    return [
      left + x * xx + y * yx + z * zx,
      top + x * xy + y * yy + z * zy,
      point[0] * nx + point[1] * ny + point[2] * nz,
    ];
  };
}

export function screenOf({ faces: all, size }: PlotFaces, view: View): Screen {
  const [project, { toward }] = [projectionOf(view, all[0]?.corners[0] ?? view.box[0]), view];
  const [seen, drawn]: [PlotFace[], Polygon[]] = [[], []];
  for (const face of all) {
    if (face.isOneSided && toward && dot(face.normal!, toward) < -LOOKING_AWAY) continue;
    const polygon = face.corners.map(project);
    // Seen from the side, a bent quadrilateral may fold over.
    if (polygon.length !== 4 || turnsRound(polygon)) {
      seen.push(face);
      drawn.push(polygon);
    } else {
      seen.push(face, face);
      drawn.push(...trianglesOfQuad(polygon));
    }
  }
  const order = toward
    ? backToFront(
        drawn,
        seen.map(({ needsCare }) => needsCare),
        view,
      )
    : [...seen.keys()];
  const polygons = order.map((i) => drawn[i]);
  return {
    faces: order.map((i) => seen[i]),
    polygons,
    occlusion: once(() => new Occlusion(polygons, view, project, MARGIN * size)),
  };
}

/** While a surface turns, every frame has a new view. A legend may ask for a second. */
const screensOf = computedFor((top: Figure) => {
  const faces = meshedFiguresIn(top).length ? facesOfPlot(top) : undefined;
  return faces && memoizeRecent(2, (view: View) => screenOf(faces, view));
});

export const screenOfPlot = (top: Figure, view: View): Screen | undefined => screensOf(top)?.(view);

export const occlusionOf = (top: Figure, view: View): Occlusion | undefined =>
  view.toward && screenOfPlot(top, view)?.occlusion();

export function patchUnder(figure: Figure, view: View, pixel: Point): number | undefined {
  const { faces, occlusion } = screenOf(facesOfFigures([figure]), view);
  return faces[occlusion().foremostAt(pixel)]?.patch;
}
