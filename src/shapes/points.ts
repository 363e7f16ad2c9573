// What can be said of the points of any shape.
import { add } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import { isFamily } from './shape.js';
import type { Arrow, Fit, Shape, SurfaceMap } from './shape.js';

/** Where its points are drawn. */
export const placesOf = (shape: Shape): Polygon => (shape.type === 'surface' && shape.places) || shape.points;

export const isInSpace = (shape: Shape): boolean => placesOf(shape)[0]?.length > 2;

export const mapOf = (shape: Shape): SurfaceMap | undefined =>
  shape.type === 'surface' ? shape.map : undefined;

export const isClosed = (shape: Shape): boolean => shape.type === 'curve' && shape.closed;

export const weightsOf = (shape: Shape): number[] | undefined =>
  shape.type === 'incomplete' ? undefined : shape.weights;

/** How many more points a drawing board needs. */
export const missingPoints = (shape: Shape): number => ('missing' in shape ? shape.missing : 0);

export const arrowsOf = (shape: Shape): Arrow[] => (isFamily(shape, 'interpolant') ? shape.arrows : []);

export const tipOf = ({ points }: Shape, { index, vector }: Arrow): Point => add(points[index], vector);

/** The points that are drawn. Of several patches, they are those of one. */
export const shownIndices = (shape: Shape): number[] =>
  shape.type === 'surface' ? shape.shown : shape.points.map((_, i) => i);

/** The points that the polygon or the net joins to a point. An end has nothing on one side. */
export function neighboursOf(shape: Shape, index: number): (Point | undefined)[] {
  const places = placesOf(shape);
  const count = places.length;
  if (isClosed(shape)) return [places[(index + count - 1) % count], places[(index + 1) % count]];
  if (shape.type !== 'surface') return [places[index - 1], places[index + 1]];
  const besides = (line: number[]) => line.filter((_, k) => line[k - 1] === index || line[k + 1] === index);
  return shape.netLines.flatMap(besides).map((i) => places[i]);
}

export const fitOf = (shape: Shape): Fit | undefined =>
  isFamily(shape, 'interpolant') ? shape.fit : undefined;

export const knotsOf = (shape: Shape): number[] | undefined =>
  (isFamily(shape, 'b-spline') ? shape : fitOf(shape))?.knots;

/** Also true of a shape without weights. */
export const hasPositiveWeights = (shape: Shape): boolean =>
  weightsOf(shape)?.every((weight) => weight > 0) ?? true;
