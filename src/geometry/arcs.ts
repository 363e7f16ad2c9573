// A plane curve as short arcs, of which each runs one way in x and in y, bends one way, and turns only a little.
import type { Curve } from './curve.js';
import { cutsOf, pieceOf } from './piece.js';
import type { Piece } from './piece.js';
import { distance, dot, mix, pairwise, subtract, unit } from './vector.js';
import type { Point } from './vector.js';

/** Its ends are opposite corners of its box. */
export interface Arc {
  piece: Piece;
  /** Which of the curve's pieces that is. */
  index: number;
  /** In the piece's own `u`. */
  from: number;
  to: number;
  start: Point;
  end: Point;
  /** These are worked out when they are first needed. */
  halves?: Arc[];
  stripe?: number[];
}

/** The cosine of the most that an arc turns, about 17°. */
const STRAIGHT_ENOUGH = 0.955;
const MOST_HALVINGS = 10;
/** Just inside its ends, an arc has a direction even where the curve stands still. */
const INSIDE = 1e-6;

export const directionOf = ({ start, end }: Arc): Point => unit(subtract(end, start));

export const tangentAt = ({ piece, from, to }: Pick<Arc, 'piece' | 'from' | 'to'>, share: number): Point =>
  unit(piece.velocityAt(mix(from, to, mix(INSIDE, 1 - INSIDE, share))));

function arcOf(
  piece: Piece,
  index: number,
  from: number,
  to: number,
  start = piece.pointAt(from),
  end = piece.pointAt(to),
): Arc {
  return { piece, index, from, to, start, end, halves: undefined, stripe: undefined };
}

export function halvesOf(arc: Arc): Arc[] {
  if (arc.halves) return arc.halves;
  const { piece, index, from, to, start, end } = arc;
  const middle = (from + to) / 2;
  const point = piece.pointAt(middle);
  return (arc.halves = [
    arcOf(piece, index, from, middle, start, point),
    arcOf(piece, index, middle, to, point, end),
  ]);
}

/**
 * The stripe along its chord in which an arc lies: the chord's unit normal, and the least and the most that a point is
 * along that from the start. A convex arc stays under the lines from its ends through any point of it.
 */
function stripeOf(arc: Arc): number[] {
  const { start, end } = arc;
  const length = distance(start, end);
  const [x, y] = [(start[1] - end[1]) / length, (end[0] - start[0]) / length];
  const middle = halvesOf(arc)[0].end;
  const [dx, dy] = [middle[0] - start[0], middle[1] - start[1]];
  // How far along the chord the middle is, as a share.
  const share = (dx * y - dy * x) / length;
  const most = (dx * x + dy * y) / Math.max(Math.min(share, 1 - share), 1e-6);
  return [x, y, Math.min(most, 0), Math.max(most, 0)];
}

/** Whether all of `other` is more than `gap` to one side of the stripe of `arc`. */
export function isBeside(arc: Arc, other: Arc, gap: number): boolean {
  const [x, y, low, high] = (arc.stripe ??= stripeOf(arc));
  const [otherX, otherY, otherLow, otherHigh] = (other.stripe ??= stripeOf(other));
  const a = (other.start[0] - arc.start[0]) * x + (other.start[1] - arc.start[1]) * y;
  const b = (other.end[0] - arc.start[0]) * x + (other.end[1] - arc.start[1]) * y;
  const cosine = x * otherX + y * otherY;
  const [p, q] = [cosine * otherLow, cosine * otherHigh];
  return Math.min(a, b) + Math.min(p, q) > high + gap || Math.max(a, b) + Math.max(p, q) < low - gap;
}

/** Adds the arc to `arcs`, in as many halves as it needs. */
function addStraightened(arcs: Arc[], arc: Arc, depth = 0): void {
  if (!distance(arc.start, arc.end) || arc.to - arc.from < 1e-12) return;
  if (depth >= MOST_HALVINGS || dot(tangentAt(arc, 0), tangentAt(arc, 1)) >= STRAIGHT_ENOUGH) arcs.push(arc);
  else for (const half of halvesOf(arc)) addStraightened(arcs, half, depth + 1);
}

const known = new WeakMap<Piece, Arc[]>();

export function arcsOnPiece(curve: Curve, index: number): Arc[] {
  const piece = pieceOf(curve, index);
  if (known.get(piece)?.[0]?.index !== index) {
    const cuts = [0, ...cutsOf([...piece.rising, piece.turning]), 1];
    const arcs: Arc[] = [];
    for (const whole of pairwise(cuts, (from, to) => arcOf(piece, index, from, to)))
      addStraightened(arcs, whole);
    known.set(piece, arcs);
  }
  return known.get(piece)!;
}

/** In order along the curve. Where it stands still, it has none. */
export const arcsOf = (curve: Curve): Arc[] => curve.pieces.flatMap((_, index) => arcsOnPiece(curve, index));
