// Whether the figure's curve has the shape of a target. Its direction and its speed do not matter.
import { boxOf, diagonalOf } from '../../geometry/box.js';
import { pointOnPiece, stepsPerPiece } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { farthestFrom } from '../../geometry/farthest.js';
import { first } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { message, numerals } from '../../messages/message.js';
import { isFigure } from '../../model/figure.js';
import type { Figure } from '../../model/figure.js';
import type { Outline, PlotItem } from '../../model/graphic.js';
import { significant } from '../../notation/format.js';
import { unmarked } from './verdict.js';
import type { Verdict } from './verdict.js';

export interface MatchTask {
  type: 'match';
  item: Figure;
  target: PlotItem;
  tolerance?: number;
}

/** By default, a shape is right to this share of its size. */
export const SHAPE_TOLERANCE = 0.02;
const SAMPLES = 2000;

export function linesOf(curve: Curve): Polygon[] {
  const steps = stepsPerPiece(curve, SAMPLES, 2);
  return curve.pieces.map((_, piece) => steps.map((u) => pointOnPiece(curve, piece, u)));
}

/** Nothing for a target that has no shape. A graph without a domain is taken from `x[0]` to `x[1]`. */
function outlineOf(target: PlotItem, x: number[]): Outline | undefined {
  if (isFigure(target))
    return target.shape.type === 'curve' ? { lines: linesOf(target.shape.curve) } : undefined;
  const outline = target.outline(x, SAMPLES);
  return outline.lines.length ? outline : undefined;
}

export function checkMatch({ item: { shape }, target, tolerance }: MatchTask): Verdict {
  if (shape.type !== 'curve') return unmarked([message('noCurveYet')]);
  const own = linesOf(shape.curve);
  const outline = outlineOf(target, boxOf(own.flat()).map(first));
  if (!outline) return { ...unmarked([message('askMatch')]), isMarked: true };
  const { lines, areDots } = outline;
  const gaps = [farthestFrom(own, lines.flat()), ...(areDots ? [] : [farthestFrom(lines, own.flat())])];
  const [gap] = gaps.sort((a, b) => b.distance - a.distance);
  const allowed = tolerance ?? SHAPE_TOLERANCE * (diagonalOf(lines.flat()) || diagonalOf(own.flat()));
  if (gap.distance <= allowed)
    return { correct: true, score: 1, remarks: [message('matched')], isMarked: true };
  const [found, needed] = [gap.distance, allowed].map((length) => numerals(significant(length, 3)));
  return {
    correct: false,
    score: 0,
    remarks: [message('notMatched', found, needed)],
    isMarked: true,
    drawing: { lines: [], right: [], wrong: [gap.point] },
  };
}
