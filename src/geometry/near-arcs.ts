// The short arcs of plane curves that are near enough to each other to meet.
import { MAX_ARC_PAIR_WORK, MAX_ARC_PAIRS } from '../limits.js';
import { memoize } from '../memoize.js';
import { mayMeet } from './arc-meetings.js';
import { arcsOf, directionOf } from './arcs.js';
import type { Arc } from './arcs.js';
import { highestDegree } from './curve.js';
import type { Curve } from './curve.js';
import { distance, dot, norm } from './vector.js';

interface NearArcs {
  pairs: [Arc, Arc][];
  /** False if a limit has ended the search. */
  isWhole: boolean;
  /** Curves that come this close touch. */
  tolerance: number;
}

/** As a share of the curves' size. */
const TOLERANCE = 1e-11;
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
 * comes once.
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

function search(curve: Curve, other?: Curve): NearArcs {
  const arcs = arcsOf(curve);
  const others = other ? arcsOf(other) : arcs;
  if (!arcs.length || !others.length) return { pairs: [], isWhole: true, tolerance: 0 };
  const tree = treeOf(arcs);
  const otherTree = other ? treeOf(others) : tree;
  const size = Math.max(diagonalOf(tree), diagonalOf(otherTree));
  const tolerance = TOLERANCE * size + 64 * Number.EPSILON * norm([tree.left, tree.bottom]);
  const mostPoints = Math.max(highestDegree(curve), highestDegree(other ?? curve)) + 1;
  const mostPairs = Math.min(MAX_ARC_PAIRS, MAX_ARC_PAIR_WORK / mostPoints);
  const { pairs, isWhole } = nearPairs(tree, otherTree, tolerance, mostPairs, (i, k) => {
    const [a, b] = [arcs[i], others[k]];
    const goesOn = !other && k === i + 1 && distance(a.end, b.start) <= tolerance;
    return !(goesOn && dot(directionOf(a), directionOf(b)) > 0) && mayMeet(a, b, tolerance);
  });
  return { pairs: pairs.map(([i, k]) => [arcs[i], others[k]]), isWhole, tolerance };
}

const withinCurve = memoize((curve: Curve) => search(curve));

/** An arc of `curve` with one of `other`; without `other`, two different arcs of the curve itself. */
export const nearArcsOf = (curve: Curve, other?: Curve): NearArcs =>
  other ? search(curve, other) : withinCurve(curve);
