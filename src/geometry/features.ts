// The places of a curve that stand out: where it turns back, bends the other way, or is nearest to a point.
import { boxOf } from './box.js';
import type { Box } from './box.js';
import { derivativeAt, staysInHull, tOnPiece } from './curve.js';
import type { Curve } from './curve.js';
import { cutsOf, pieceOf } from './piece.js';
import type { Piece } from './piece.js';
import type { Stretch } from './roots.js';
import { clamp, distance, first, last, norm } from './vector.js';
import type { Point } from './vector.js';

/** As a share of the domain. Two places that are closer are one, as at a cusp, where every coordinate turns. */
const SAME_PLACE = 1e-9;

/** The `t` at which the sign changes, also at a joint. A stretch without one counts from its start. */
function changesOf(curve: Curve, signsOn: (piece: Piece) => Stretch[]): number[] {
  const changes: number[] = [];
  let sign = 0;
  let flatSince: number | undefined;
  curve.pieces.forEach((_, i) => {
    if (curve.jumps?.has(i)) sign = 0;
    for (const stretch of signsOn(pieceOf(curve, i))) {
      const t = tOnPiece(curve, i, stretch.u);
      if (!stretch.sign) flatSince ??= t;
      else {
        if (sign && stretch.sign !== sign) changes.push(flatSince ?? t);
        [sign, flatSince] = [stretch.sign, undefined];
      }
    }
  });
  return changes;
}

/** The inner `t`, in order, where a coordinate's derivative changes sign. */
export function extremaOf(curve: Curve): number[] {
  const all = curve.pieces[0][0]
    .flatMap((_, k) => changesOf(curve, ({ rising }) => rising[k]))
    .sort((a, b) => a - b);
  const least = SAME_PLACE * (last(curve.breaks) - first(curve.breaks));
  return all.filter((t, i) => !i || t - all[i - 1] > least);
}

/** The inner `t`, in order, where the curvature changes sign. A curve in space has none. */
export const inflectionsOf = (curve: Curve): number[] =>
  curve.pieces[0][0].length === 2 ? changesOf(curve, ({ turning }) => turning) : [];

/** The smallest upright box around the curve itself. */
export const boundsOf = (curve: Curve): Box =>
  boxOf(
    curve.pieces.flatMap((points, i) => {
      const piece = pieceOf(curve, i);
      const ends = curve.differentiate ? [piece.pointAt(0), piece.pointAt(1)] : [first(points), last(points)];
      return [...ends, ...cutsOf(piece.rising).map((u) => piece.pointAt(u))];
    }),
  );

const distanceToBox = (point: Point, [low, high]: Box): number =>
  distance(
    point,
    point.map((x, k) => clamp(x, low[k], high[k])),
  );

/** The `t` of the point of the curve that is nearest. */
export function nearestOn(curve: Curve, point: Point): number {
  // A piece mostly lies in the box of its control points, so most need no closer look.
  const byGap = curve.pieces
    .map((points, index) => ({
      index,
      gap: staysInHull(curve, index) ? distanceToBox(point, boxOf(points)) : 0,
    }))
    .sort((a, b) => a.gap - b.gap);
  let best = { t: curve.breaks[0], gap: Infinity };
  for (const { index, gap: least } of byGap) {
    if (least > best.gap) break;
    const piece = pieceOf(curve, index);
    for (const u of [0, ...cutsOf([piece.receding(point)]), 1]) {
      const [t, gap] = [tOnPiece(curve, index, u), distance(piece.pointAt(u), point)];
      if (gap < best.gap || (gap === best.gap && t < best.t)) best = { t, gap };
    }
  }
  return best.t;
}

/** In the plane, it is positive where the curve turns left. Where the curve stands still, it is given as 0. */
export function curvatureAt(curve: Curve, t: number): number {
  const [v, a] = [1, 2].map((order) => derivativeAt(curve, t, order));
  const speed = norm(v);
  if (!(speed > (1e-14 * norm(a) * (last(curve.breaks) - first(curve.breaks))) / curve.pieces.length))
    return 0;
  const [x, y, z = 0] = v.map((part) => part / speed);
  const cross =
    v.length === 2
      ? x * a[1] - y * a[0]
      : Math.hypot(y * a[2] - z * a[1], z * a[0] - x * a[2], x * a[1] - y * a[0]);
  return cross / speed ** 2;
}
