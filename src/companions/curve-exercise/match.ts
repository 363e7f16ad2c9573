// Whether the figure's curve has the shape of a target. Its direction and its speed do not matter.
import { boxOf, diagonalOf } from '../../geometry/box.js';
import { pointOnPiece, stepsPerPiece } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { farthestFrom } from '../../geometry/farthest.js';
import { first } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { message, numerals } from '../../messages/message.js';
import { isFigure } from '../../model/figure.js';
import type { Figure } from '../../model/figure.js';
import type { Outline, PlotItem } from '../../model/graphic.js';
import { significant } from '../../notation/format.js';
import type { Shape } from '../../shapes/shape.js';
import { allowanceFor, hasOwnScales, inUnits } from './allowance.js';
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

/** The target's outline for a curve, and the lengths along each axis in which their gap is measured. */
export function goalOf(
  { item, target, tolerance }: MatchTask,
  curve: Curve,
): (Outline & { units: Point }) | undefined {
  const own = linesOf(curve).flat();
  const outline = outlineOf(target, boxOf(own).map(first));
  if (!outline) return undefined;
  const points = outline.lines.flat();
  const sized = diagonalOf(points) ? points : own;
  return {
    ...outline,
    units: tolerance === undefined ? allowanceFor(item, sized, SHAPE_TOLERANCE) : own[0].map(() => 1),
  };
}

/** By default, it is the figure's own curve that is checked. */
export function checkMatch(task: MatchTask, shape: Shape = task.item.shape): Verdict {
  if (shape.type !== 'curve') return unmarked([message('noCurveYet')]);
  const goal = goalOf(task, shape.curve);
  if (!goal) return { ...unmarked([message('askMatch')]), isMarked: true };
  const { units, areDots } = goal;
  const [own, lines] = [linesOf(shape.curve), goal.lines].map((some) =>
    some.map((line) => line.map((point) => inUnits(point, units))),
  );
  const gaps = [farthestFrom(own, lines.flat()), ...(areDots ? [] : [farthestFrom(lines, own.flat())])];
  const [gap] = gaps.sort((a, b) => b.distance - a.distance);
  const { tolerance: allowed = 1 } = task;
  if (gap.distance <= allowed)
    return { correct: true, score: 1, remarks: [message('matched')], isMarked: true };
  const isShare = task.tolerance === undefined && hasOwnScales(task.item);
  const [found, needed] = [gap.distance, allowed].map((length) =>
    numerals(
      isShare
        ? `${significant(100 * SHAPE_TOLERANCE * length, 3)}\u202f%`
        : significant(length * units[0], 3),
    ),
  );
  return {
    correct: false,
    score: 0,
    remarks: [message('notMatched', found, needed)],
    isMarked: true,
    drawing: { lines: [], right: [], wrong: [gap.point.map((x, k) => x * units[k])] },
  };
}
