// Lengths, curvature, turning points, nearest points, crossings and path data: the members for scripts, and `pace`.
import type { Box } from '../../geometry/box.js';
import { evenSteps, locate } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { boundsOf, curvatureAt, extremaOf, inflectionsOf, nearestOn } from '../../geometry/features.js';
import { intersectionsOf } from '../../geometry/intersections.js';
import { lengthAt, lengthOf, tAtLength } from '../../geometry/length.js';
import { distance, mix } from '../../geometry/vector.js';
import { MAX_SOLVED_PER_PIECE, MAX_SOLVED_SAMPLES } from '../../limits.js';
import { once } from '../../memoize.js';
import { isFigure } from '../../model/figure.js';
import type { Figure } from '../../model/figure.js';
import type { Graphic } from '../../model/graphic.js';
import type { Item } from '../../model/item.js';
import { measures } from '../../model/measures.js';
import { isInSpace } from '../../shapes/points.js';
import type { Shape } from '../../shapes/shape.js';
import { TOO_MANY_CROSSINGS } from './errors.js';
import { writePath } from './path-data.js';

function evenlyByLength(curve: Curve, count: number): number[] | undefined {
  const length = lengthOf(curve);
  if (!length) return undefined;
  const shares = evenSteps(count - 1);
  const most = Math.max(MAX_SOLVED_SAMPLES, MAX_SOLVED_PER_PIECE * curve.pieces.length);
  const isCheap = count <= most || (!curve.lifted && curve.pieces.every((piece) => piece.length <= 4));
  const anchors = isCheap ? shares : evenSteps(most);
  const solved = anchors.map((share) => tAtLength(curve, share * length));
  if (isCheap) return solved;
  return shares.map((share) => {
    const [i, between] = locate(anchors, share);
    return mix(solved[i], solved[i + 1], between);
  });
}

function nearest(shape: Shape, point: unknown): number {
  const { x, y, z } = Object(point) as Record<string, number | undefined>;
  const given = x === undefined ? Array.from(Object(point) as ArrayLike<number>) : [x, y, z];
  const place = [given[0], given[1], given[2] ?? 0].map(Number);
  if (!place.every(Number.isFinite)) return NaN;
  return shape.type === 'curve' ? nearestOn(shape.curve, place.slice(0, shape.curve.pieces[0][0].length)) : 0;
}

const planeCurvesOf = ({ shape }: Figure): Curve[] =>
  shape.type === 'curve' && !isInSpace(shape) ? [shape.curve] : [];

/** With room around it, so that a curve along an axis has a box too. */
function boxAround(curve: Curve): Box {
  const [low, high] = boundsOf(curve);
  const margin = distance(low, high) / 16 || 1;
  return [low.map((x) => x - margin), high.map((x) => x + margin)];
}

function intersections(figure: Figure, other: Item | undefined): [number, number][] {
  const [curve] = planeCurvesOf(figure);
  if (!curve || !other) return [];
  const onLimit = once(() => console.warn(TOO_MANY_CROSSINGS));
  if (other === figure) return intersectionsOf(curve, undefined, onLimit);
  const others = isFigure(other)
    ? planeCurvesOf(other)
    : ((other as Graphic).curvesNear?.(boxAround(curve)) ?? []);
  return others.flatMap((one) => intersectionsOf(curve, one, onLimit)).sort((a, b) => a[0] - b[0]);
}

measures.fill({
  lengthOf,
  lengthAt,
  tAtLength,
  evenlyByLength,
  curvatureAt,
  boundsOf,
  extremaOf,
  inflectionsOf,
  nearest,
  intersections,
  writePath,
});
