// The numbers that a script, a table or a layer reads from a shape. Where there is no curve, they are empty lists.
import { powerForm } from '../geometry/bezier.js';
import type { Polygon } from '../geometry/vector.js';
import { isFamily } from './shape.js';
import type { Shape } from './shape.js';

/** The control points of each piece. Those of a subdivision are its small polygons. */
export function segmentsAt(shape: Shape, t: number): Polygon[] {
  if (shape.type !== 'curve') return [];
  return shape.family === 'subdivision' ? shape.polygonsAt(t) : shape.curve.pieces;
}

/** A rational curve is no polynomial, and has none. */
export const coefficientsAt = (shape: Shape, t: number): Polygon[] | null =>
  shape.type === 'curve' && shape.weights ? null : segmentsAt(shape, t).map(powerForm);

export const levelsAt = (shape: Shape, t: number): Polygon[] =>
  shape.type === 'curve' ? shape.constructionAt(t).levels : [];

export function nodesAt(shape: Shape, t: number): Polygon {
  if (shape.type !== 'curve') return (shape.type === 'surface' && shape.nodes?.()) || [];
  if (shape.family === 'subdivision') return shape.nodesAt(t);
  if (shape.family === 'bezier' && shape.nodes) return shape.nodes();
  return shape.refinement?.nodes() ?? shape.samples?.points() ?? [];
}

/** Whether the segments and the nodes depend on `t`. */
export const splitsAtT = (shape: Shape): boolean => isFamily(shape, 'subdivision');
