// Lengths, curvature, turning points, nearest points, crossings and path data: the members for scripts, and `pace`.
import { evenSteps, locate } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { boundsOf, curvatureAt, extremaOf, inflectionsOf, nearestOn } from '../../geometry/features.js';
import { intersectionsOf } from '../../geometry/intersections.js';
import { lengthAt, lengthOf, tAtLength } from '../../geometry/length.js';
import { mix } from '../../geometry/vector.js';
import { MAX_SOLVED_PER_PIECE, MAX_SOLVED_SAMPLES } from '../../limits.js';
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

function intersections(shapes: (Shape | undefined)[]): [number, number][] {
  const curves = shapes.flatMap((shape) => (shape?.type === 'curve' && !isInSpace(shape) ? shape.curve : []));
  if (curves.length < shapes.length) return [];
  return intersectionsOf(curves[0], curves[1], () => console.warn(TOO_MANY_CROSSINGS));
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
