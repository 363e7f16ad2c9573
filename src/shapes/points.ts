// What can be said of the points of any shape.
import { add, times } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import { isFamily } from './shape.js';
import type { Arrow, Fit, Shape, SurfaceShape } from './shape.js';

export const isInSpace = ({ points }: Shape): boolean => points[0]?.length > 2;

export const isClosed = (shape: Shape): boolean => shape.type === 'curve' && shape.closed;

export const weightsOf = (shape: Shape): number[] | undefined =>
  shape.type === 'incomplete' ? undefined : shape.weights;

/** How many more points a drawing board needs. */
export const missingPoints = (shape: Shape): number => ('missing' in shape ? shape.missing : 0);

export const arrowsOf = (shape: Shape): Arrow[] => (isFamily(shape, 'interpolant') ? shape.arrows : []);

export const tipOf = ({ points }: Shape, { index, vector }: Arrow): Point => add(points[index], vector);

export const netSizeOf = ({ rows }: SurfaceShape): number => rows.length * rows[0].length;

/** The points that are drawn. Of a surface, they are those of one patch. */
export function shownIndices(shape: Shape): number[] {
  if (shape.type !== 'surface') return shape.points.map((_, i) => i);
  return times(netSizeOf(shape), (i) => shape.patch * netSizeOf(shape) + i);
}

export const shownPoints = (shape: Shape): Polygon =>
  shape.type === 'surface' ? shape.rows.flat() : shape.points;

/** The points that the polygon or the net joins to a point. An end has nothing on one side. */
export function neighboursOf(shape: Shape, index: number): (Point | undefined)[] {
  const { points } = shape;
  const count = points.length;
  if (isClosed(shape)) return [points[(index + count - 1) % count], points[(index + 1) % count]];
  if (shape.type !== 'surface') return [points[index - 1], points[index + 1]];
  const width = shape.rows[0].length;
  const inSameRow = (i: number) => Math.floor(i / width) === Math.floor(index / width);
  const inSamePatch = (i: number) =>
    Math.floor(i / netSizeOf(shape)) === Math.floor(index / netSizeOf(shape));
  const beside = [index - 1, index + 1].filter(inSameRow);
  return [index - width, index + width, ...beside].filter(inSamePatch).map((i) => points[i]);
}

export const fitOf = (shape: Shape): Fit | undefined =>
  isFamily(shape, 'interpolant') ? shape.fit : undefined;

export const knotsOf = (shape: Shape): number[] | undefined =>
  (isFamily(shape, 'b-spline') ? shape : fitOf(shape))?.knots;

/** Also true of a shape without weights. */
export const hasPositiveWeights = (shape: Shape): boolean =>
  weightsOf(shape)?.every((weight) => weight > 0) ?? true;
