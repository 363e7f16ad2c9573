// Where plane curves cross or touch.
import { MAX_ARC_PAIRS, MAX_ARC_PAIR_WORK } from '../limits.js';
import { mayMeet, meetingsOf } from './arc-meetings.js';
import type { Places } from './arc-meetings.js';
import { arcsOf, directionOf } from './arcs.js';
import type { Arc } from './arcs.js';
import { highestDegree, pointAt, tOnPiece } from './curve.js';
import type { Curve } from './curve.js';
import { distance, dot, last, mix, norm } from './vector.js';
import type { Point } from './vector.js';

type Crossing = [t: number, u: number];

/** As a share of the curves' size. Curves that come this close touch. */
const TOLERANCE = 1e-11;
/** Two places count as one within this share of an arc where curves run side by side, and this many tolerances elsewhere. */
const SHALLOW_RADIUS = 1e-3;
const STEEP_RADIUS = 1e3;
/** Bounds the work where a curve passes through one place again and again. */
const MOST_AT_ONE_PLACE = 24;
/** Bounds the work where very many arcs lie side by side. */
const MOST_TESTS = 25 * MAX_ARC_PAIRS;

/** The arcs from `first` on, with the box around them, halved again and again. */
interface Tree {
  left: number;
  right: number;
  bottom: number;
  top: number;
  first: number;
  halves: [Tree, Tree] | undefined;
}

function treeOf(arcs: Arc[], first = 0, after = arcs.length): Tree {
  if (after - first === 1) {
    const { start, end } = arcs[first];
    const [left, right] = start[0] < end[0] ? [start[0], end[0]] : [end[0], start[0]];
    const [bottom, top] = start[1] < end[1] ? [start[1], end[1]] : [end[1], start[1]];
    return { left, right, bottom, top, first, halves: undefined };
  }
  const middle = (first + after) >> 1;
  const [a, b] = [treeOf(arcs, first, middle), treeOf(arcs, middle, after)];
  return {
    left: Math.min(a.left, b.left),
    right: Math.max(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
    top: Math.max(a.top, b.top),
    first,
    halves: [a, b],
  };
}

const diagonalOf = ({ left, right, bottom, top }: Tree): number => distance([left, bottom], [right, top]);

/**
 * The pairs of arcs that pass the test, of those whose boxes meet. Of one tree with itself, each pair of different arcs
 * comes once. `isWhole` is false if a limit has ended the search.
 */
function nearPairs(
  one: Tree,
  other: Tree,
  gap: number,
  most: number,
  test: (i: number, k: number) => boolean,
) {
  const pairs: [number, number][] = [];
  let tests = 0;
  const isWhole = () => pairs.length < most && tests < MOST_TESTS;
  const sizeOf = ({ left, right, bottom, top }: Tree) => right - left + top - bottom;
  const isBefore = (a: Tree, b: Tree) => a.right + gap < b.left || a.top + gap < b.bottom;
  const visit = (a: Tree, b: Tree): void => {
    if (isBefore(a, b) || isBefore(b, a) || !isWhole()) return;
    if (a === b) {
      if (!a.halves) return;
      for (const half of a.halves) visit(half, half);
      visit(a.halves[0], a.halves[1]);
    } else if (a.halves && (!b.halves || sizeOf(a) > sizeOf(b))) {
      visit(a.halves[0], b);
      visit(a.halves[1], b);
    } else if (b.halves) {
      visit(a, b.halves[0]);
      visit(a, b.halves[1]);
    } else {
      tests++;
      if (test(a.first, b.first)) pairs.push([a.first, b.first]);
    }
  };
  visit(one, other);
  return { pairs, isWhole: isWhole() };
}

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
  const arcs = arcsOf(curve);
  const others = other ? arcsOf(other) : arcs;
  if (!arcs.length || !others.length) return [];
  const tree = treeOf(arcs);
  const otherTree = other ? treeOf(others) : tree;
  const size = Math.max(diagonalOf(tree), diagonalOf(otherTree));
  const tolerance = TOLERANCE * size + 64 * Number.EPSILON * norm([tree.left, tree.bottom]);

  const found: Found[] = [];
  /** The ends of shared stretches. Where one stretch goes on in the next, two of them are at one place. */
  const ends: Found[] = [];
  const mostPoints = Math.max(highestDegree(curve), highestDegree(second)) + 1;
  const mostPairs = Math.min(MAX_ARC_PAIRS, MAX_ARC_PAIR_WORK / mostPoints);
  const { pairs, isWhole } = nearPairs(tree, otherTree, tolerance, mostPairs, (i, k) => {
    const [a, b] = [arcs[i], others[k]];
    const goesOn = !other && k === i + 1 && distance(a.end, b.start) <= tolerance;
    return !(goesOn && dot(directionOf(a), directionOf(b)) > 0) && mayMeet(a, b, tolerance);
  });
  if (!isWhole) onLimit?.();
  for (const [i, k] of pairs) {
    const [a, b] = [arcs[i], others[k]];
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
