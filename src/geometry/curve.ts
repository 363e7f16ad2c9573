import { hodograph, quickBezierPoint } from './bezier.js';
import { project, rationalDerivatives } from './rational.js';
import { clamp, last, mix, scale, times, zero } from './vector.js';
import type { Point, Polygon } from './vector.js';

/** Every curve in the library: Bézier pieces, one after another in `t`. */
export interface Curve {
  /** The control points of each piece. */
  pieces: Polygon[];
  /** The value of `t` where each piece starts, then where the last one ends. Strictly increasing. */
  breaks: number[];
  /** The pieces of a rational curve, in homogeneous coordinates. */
  lifted?: Polygon[];
  /** The point at a piece's own 0 to 1, where de Casteljau's algorithm on `pieces` would be wrong or inexact. */
  evaluate?: (piece: number, u: number) => Point;
  /** Likewise for derivatives 0 to `order`, on a curve of one piece. */
  differentiate?: (u: number, order: number) => Polygon;
  /** The pieces that do not start where the one before ends, as at a further subpath. */
  jumps?: ReadonlySet<number>;
  /** The first and the last `t` of each subpath that is closed. */
  loops?: [number, number][];
}

/** A point of weight zero has no place, and stands on the first. */
const projectPiece = (piece: Polygon): Polygon =>
  piece.map((point) => project(last(point) ? point : piece[0]));

/** The curve with these pieces, which are homogeneous if `rational`. */
export const makeCurve = (pieces: Polygon[], breaks: number[], rational = false): Curve =>
  rational
    ? {
        pieces: pieces.map(projectPiece),
        breaks,
        lifted: pieces,
        evaluate: (piece, u) => project(quickBezierPoint(pieces[piece], u, true)),
      }
    : { pieces, breaks };

/** Whether a piece is sure to lie within the hull of its points, which takes positive weights. */
export const staysInHull = ({ lifted, differentiate }: Curve, piece: number): boolean =>
  !differentiate && (!lifted || lifted[piece].every((point) => last(point) > 0));

/** `count` equal steps from 0 to 1, both ends included. */
export const evenSteps = (count: number): number[] => times(count + 1, (i) => i / count);

/** The piece that holds `t`, and `t` in that piece's own 0 to 1. A joint belongs to the later piece. */
export function locate(breaks: number[], t: number): [piece: number, u: number] {
  let [low, high] = [0, breaks.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (t < breaks[middle]) high = middle;
    else low = middle;
  }
  return [low, clamp((t - breaks[low]) / (breaks[high] - breaks[low]), 0, 1)];
}

/** The inverse of `locate`. Before a jump, the very end of a piece is the last `t` that still belongs to it. */
export function tOnPiece({ breaks, jumps }: Curve, piece: number, u: number): number {
  const end = breaks[piece + 1];
  const t = mix(breaks[piece], end, u);
  return jumps?.has(piece + 1) ? Math.min(t, end - Math.abs(end) * Number.EPSILON) : t;
}

export const domainOf = ({ breaks }: Curve): [number, number] => [breaks[0], last(breaks)];

export const pointOnPiece = (curve: Curve, piece: number, u: number): Point =>
  curve.evaluate?.(piece, u) ?? quickBezierPoint(curve.pieces[piece], u);

export const pointAt = (curve: Curve, t: number): Point => pointOnPiece(curve, ...locate(curve.breaks, t));

/** The derivatives of orders 0 to `order` at a piece's own `u`, for a parameter that crosses the piece in `width`. */
export function derivativesOnPiece(
  curve: Curve,
  piece: number,
  u: number,
  order: number,
  width = curve.breaks[piece + 1] - curve.breaks[piece],
): Polygon {
  if (curve.differentiate)
    return curve.differentiate(u, order).map((vector, k) => scale(vector, width ** -k));
  let points = (curve.lifted ?? curve.pieces)[piece];
  const derivatives = times(order + 1, (k) =>
    quickBezierPoint(k ? (points = hodograph(points, width)) : points, u, !!curve.lifted),
  );
  return curve.lifted ? rationalDerivatives(derivatives) : derivatives;
}

export function derivativeAt(curve: Curve, t: number, order: number): Point {
  if (!order) return pointAt(curve, t);
  const [piece, u] = locate(curve.breaks, t);
  const points = curve.pieces[piece];
  if (!curve.lifted && order >= points.length) return zero(points[0]);
  return last(derivativesOnPiece(curve, piece, u, order));
}

/** For each piece, evenly spaced values of its own parameter: about `total` in all, and at least `least` steps each. */
export const stepsPerPiece = (curve: Curve, total: number, least = 1): number[] =>
  evenSteps(Math.max(least, Math.ceil(total / curve.pieces.length)));

/** That of the piece which holds `t`. */
export const degreeAt = ({ pieces, breaks }: Curve, t: number): number =>
  pieces[locate(breaks, t)[0]].length - 1;

export const highestDegree = ({ pieces }: Curve): number =>
  pieces.reduce((most, { length }) => Math.max(most, length - 1), 0);
