// Slow geometry that layers have worked out ahead, in steps. The geometry itself keeps the results.
import { arcsOnPiece } from '../../geometry/arcs.js';
import type { Curve } from '../../geometry/curve.js';
import { nearArcsOf } from '../../geometry/near-arcs.js';
import { pieceOf } from '../../geometry/piece.js';
import { times } from '../../geometry/vector.js';
import { isInSpace } from '../../shapes/points.js';
import type { Shape } from '../../shapes/shape.js';

type Step = (shape: Shape) => unknown;

const PORTIONS = 8;

const forEachPiece = (work: (curve: Curve, index: number) => unknown): Step[] =>
  times(PORTIONS, (portion) => (shape) => {
    if (shape.type !== 'curve') return;
    for (let i = portion; i < shape.curve.pieces.length; i += PORTIONS) work(shape.curve, i);
  });

const inPlane =
  (step: Step): Step =>
  (shape) =>
    !isInSpace(shape) && step(shape);

export const findRising = forEachPiece((curve, i) => pieceOf(curve, i).rising);
export const findTurning = forEachPiece((curve, i) => pieceOf(curve, i).turning).map(inPlane);
export const cutIntoArcs = forEachPiece(arcsOnPiece).map(inPlane);
export const findNearArcs = inPlane((shape) => shape.type === 'curve' && nearArcsOf(shape.curve));
