// Where plane curves cross or touch.
import { meetingsOf } from './arc-meetings.js';
import type { Places } from './arc-meetings.js';
import { pointAt, tOnPiece } from './curve.js';
import type { Curve } from './curve.js';
import { nearArcsOf } from './near-arcs.js';
import { distance, last, mix } from './vector.js';
import type { Point } from './vector.js';

type Crossing = [t: number, u: number];

/** Two places count as one within this share of an arc where curves run side by side, and this many tolerances elsewhere. */
const SHALLOW_RADIUS = 1e-3;
const STEEP_RADIUS = 1e3;
/** Bounds the work where a curve passes through one place again and again. */
const MOST_AT_ONE_PLACE = 24;

interface Found {
  at: Crossing;
  /** Where that is on the first curve. */
  point: Point;
  /** How far another place may be from it, and be the same. */
  radius: number;
}

/** Whether a curve stays at one place between two values of `t`; also by way of the seam of a closed loop. */
function staysBetween(curve: Curve, a: number, b: number, radius: number): boolean {
  const place = pointAt(curve, a);
  const stays = (from: number, to: number) =>
    [0.25, 0.5, 0.75, 1].every(
      (share) => distance(pointAt(curve, mix(from, to, share)), place) <= 2 * radius,
    );
  if (stays(a, b)) return true;
  const [low, high] = a < b ? [a, b] : [b, a];
  const loop = curve.loops?.find(([start, end]) => start <= low && high <= end);
  return !!loop && stays(low, loop[0]) && stays(loop[1], high);
}

/**
 * The `t` on `curve` and the `u` on `other` of each place where they meet, in order of `t`; without `other`, those of
 * two different places of the curve itself. A stretch that they share gives its two ends.
 * @param onLimit Is called if the curves are near each other in too many places to look at all.
 */
export function intersectionsOf(curve: Curve, other?: Curve, onLimit?: () => void): Crossing[] {
  const second = other ?? curve;
  const { pairs, isWhole, tolerance } = nearArcsOf(curve, other);
  if (!isWhole) onLimit?.();

  const found: Found[] = [];
  /** The ends of shared stretches. Where one stretch goes on in the next, two of them are at one place. */
  const ends: Found[] = [];
  for (const [a, b] of pairs) {
    const { points, overlap, isShallow } = meetingsOf(a, b, tolerance);
    const shorter = Math.min(distance(a.start, a.end), distance(b.start, b.end));
    const radius = Math.max(STEEP_RADIUS * tolerance, isShallow ? SHALLOW_RADIUS * shorter : 0);
    const toFound = ([u, v]: Places): Found => {
      const at: Crossing = [tOnPiece(curve, a.index, u), tOnPiece(second, b.index, v)];
      return { at, point: pointAt(curve, at[0]), radius };
    };
    found.push(...points.map(toFound));
    if (!overlap) continue;
    const isLong =
      distance(a.piece.pointAt(overlap[0][0]), a.piece.pointAt(overlap[1][0])) > STEEP_RADIUS * tolerance;
    if (isLong)
      ends.push(...overlap.map((places) => ({ ...toFound(places), radius: STEEP_RADIUS * tolerance })));
    else found.push(toFound(overlap[0]));
  }

  const isSame = (p: Found, q: Found) => {
    const radius = Math.max(p.radius, q.radius);
    return staysBetween(curve, p.at[0], q.at[0], radius) && staysBetween(second, p.at[1], q.at[1], radius);
  };
  const isEnd = new Set(ends);
  const groups = groupsOf([...found, ...ends], curve, isSame);
  const endsIn = (group: Found[]) => group.filter((place) => isEnd.has(place)).length;
  // Within a shared stretch there is nothing to tell. One that goes all the way round has no ends, and gives one place.
  const allRound = (curve.loops ?? []).flatMap(([start, end]) => {
    const inLoop = groups.filter(
      (group) => endsIn(group) && start <= group[0].at[0] && group[0].at[0] <= end,
    );
    return inLoop.every((group) => endsIn(group) > 1) ? inLoop.slice(0, 1) : [];
  });
  return groups
    .filter((group) => endsIn(group) < 2 || allRound.includes(group))
    .map((group) => group.find((place) => isEnd.has(place)) ?? group[0])
    .filter(({ at: [t, u], radius }) => other || !staysBetween(curve, t, u, radius))
    .map(({ at }): Crossing => (other || at[0] < at[1] ? at : [at[1], at[0]]))
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

/** Puts together what is the same place. Only neighbours in `t` are compared, and the end of a loop with its start. */
function groupsOf(places: Found[], curve: Curve, isSame: (a: Found, b: Found) => boolean): Found[][] {
  const groups: Found[][] = [];
  let open: Found[][] = [];
  const atSeams: Found[][] = [];
  const isNear = (other: Point, { point, radius }: Found) => distance(other, point) <= 2 * radius;
  for (const place of places.sort((a, b) => a.at[0] - b.at[0] || a.at[1] - b.at[1])) {
    const [t] = place.at;
    open = open
      .filter((group) => isNear(place.point, last(group)) || isNear(last(group).point, place))
      .slice(-MOST_AT_ONE_PLACE);
    const loop = curve.loops?.find(([start, end]) => start <= t && t <= end);
    const isAtSeam = loop && isNear(pointAt(curve, loop[0]), place);
    const group = [...open, ...(isAtSeam ? atSeams.slice(-MOST_AT_ONE_PLACE) : [])].find(([some]) =>
      isSame(some, place),
    );
    if (group) group.push(place);
    else {
      groups.push([place]);
      open.push(last(groups));
      if (isAtSeam) atSeams.push(last(groups));
    }
  }
  return groups;
}
