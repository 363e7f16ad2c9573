// What "Show the answer" gives where the reader answers by dragging. Points are given only if, as they are written, they pass.
import type { Curve } from '../../geometry/curve.js';
import { times } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { MAX_ANSWER_ROWS } from '../../limits.js';
import { message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import { coordinateFormat } from '../../model/description.js';
import { isFigure } from '../../model/figure.js';
import type { Figure } from '../../model/figure.js';
import { buildShape } from '../../model/kind.js';
import { attempt } from '../../notation/input-error.js';
import type { Shape } from '../../shapes/shape.js';
import { MORE_DIGITS, valueOfShown } from './closeness.js';
import { checkJoints, explainJoints } from './joints.js';
import type { JointTask } from './joints.js';
import { checkMatch, goalOf } from './match.js';
import type { MatchTask } from './match.js';
import { checkPoints } from './match-points.js';
import type { PointsTask } from './match-points.js';
import { smoothed } from './smoothing.js';
import { someOf, traced } from './tracing.js';

export type DragTask = MatchTask | PointsTask | JointTask;

export interface Solution {
  remarks: Message[];
  /** The coordinates as they are shown: of the figure's points, or else of some on the target. */
  rows?: string[][];
  isOfTarget?: boolean;
  /** To draw over the figure. */
  curve?: Curve;
}

const POINTS_OF_TARGET = 7;

const shapeWith = ({ kind, values, shape }: Figure, points: Polygon): Shape | undefined =>
  attempt(() => buildShape(kind, { ...(values as Figure['settings']), points }, shape));

function passes(task: DragTask, points: Polygon): boolean {
  if (task.type === 'points') return checkPoints(task, points).correct;
  const shape = shapeWith(task.item, points);
  return !!shape && (task.type === 'match' ? checkMatch(task, shape) : checkJoints(task, shape)).correct;
}

const written = (item: Figure, points: Polygon, precision: number): string[][] =>
  points.map((point) => point.map(coordinateFormat(item, precision)));

/** With the fewest decimals, from `precision` on, that leave them right. */
function asAnswer(task: DragTask, points: Polygon | undefined, precision: number): string[][] | undefined {
  if (!points || !passes(task, points)) return undefined;
  const decimals = times(MORE_DIGITS, (more) => precision + more).find((count) =>
    passes(
      task,
      written(task.item, points, count).map((row) => row.map(valueOfShown)),
    ),
  );
  return decimals === undefined
    ? points.map((point) => point.map(String))
    : written(task.item, points, decimals);
}

function ofMatch(task: MatchTask, precision: number): Solution {
  const { item, target } = task;
  const remarks = [message('targetShown')];
  const goal = item.shape.type === 'curve' ? goalOf(task, item.shape.curve) : undefined;
  const isAlike = isFigure(target) && (item.onBoard || target.points.length === item.points.length);
  const canFit = goal && item.points.length <= MAX_ANSWER_ROWS;
  const rows =
    asAnswer(task, isAlike ? target.points : undefined, precision) ??
    asAnswer(task, canFit ? traced(item, goal, (points) => shapeWith(item, points)) : undefined, precision);
  if (rows) return { remarks, rows };
  const onTarget = goal?.lines ?? (isFigure(target) ? [] : target.outline([0, 1], POINTS_OF_TARGET).lines);
  return {
    remarks,
    rows: written(item, someOf(onTarget.flat(), POINTS_OF_TARGET), precision),
    isOfTarget: true,
  };
}

function ofJoints(task: JointTask, precision: number): Solution {
  const points = smoothed(task);
  const rows = asAnswer(task, points, precision);
  const shape = rows && shapeWith(task.item, points!);
  return shape?.type === 'curve'
    ? { remarks: [message('oneSolution')], rows, curve: shape.curve }
    : { remarks: explainJoints(task) };
}

export function solutionOf(task: DragTask, precision: number): Solution {
  if (task.type === 'match') return ofMatch(task, precision);
  if (task.type === 'joints') return ofJoints(task, precision);
  return { remarks: [message('targetShown')], rows: asAnswer(task, task.target.points, precision) };
}
