import { hodograph } from './bezier.js';
import type { Curve } from './curve.js';
import { distance, last, norm, same, subtract, unit } from './vector.js';
import type { Point, Polygon } from './vector.js';

export type Continuity = 'C0' | 'G1' | 'C1' | 'C2';

/** In a row. It bounds the work on a curve that stands still for long. */
const MOST_STILL_PIECES = 100;

/** The direction in which a Bézier curve leaves its first point, even if that point is repeated. */
export const departure = (points: Polygon): Point =>
  unit(subtract(points.find((point) => distance(point, points[0])) ?? points[0], points[0]));

/**
 * For each joint, the nearest pieces before and after it that are not a single place, where there are such.
 * @param joints The piece that ends at each, and the one that starts there.
 */
export function betweenMovingPieces({ pieces }: Curve, joints: [number, number][]): [number, number][] {
  const standsStill = (piece: number) => pieces[piece].every((point) => same(point, pieces[piece][0]));
  const finder = (neighbours: Map<number, number>) => (start: number) => {
    let piece: number | undefined = start;
    for (let step = 0; piece !== undefined && step < MOST_STILL_PIECES; step++, piece = neighbours.get(piece))
      if (!standsStill(piece)) return piece;
    return start;
  };
  const [back, on] = [new Map(joints.map(([a, b]) => [b, a])), new Map(joints)].map(finder);
  return joints.map(([before, after]) => [back(before), on(after)]);
}

/** The best continuity where `before` ends and `after` starts, up to rounding. Both cover equal parameter ranges. */
export function continuityAt(before: Polygon, after: Polygon): Continuity {
  const size = Math.max(...[...before, ...after].map((point) => distance(point, after[0])));
  const tolerance = (1e-9 * size + 1e-14 * norm(after[0])) * after.length ** 2;
  const meet = (a: Polygon, b: Polygon) => distance(last(a), b[0]) <= tolerance;
  const [incoming, outgoing] = [hodograph(before), hodograph(after)];
  if (meet(incoming, outgoing)) return meet(hodograph(incoming), hodograph(outgoing)) ? 'C2' : 'C1';
  const back = departure([...before].reverse());
  return norm(back) &&
    norm(
      subtract(
        departure(after),
        back.map((x) => -x),
      ),
    ) <=
      tolerance / size
    ? 'G1'
    : 'C0';
}
