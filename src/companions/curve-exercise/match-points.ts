// Whether each of the figure's points is where the target has its own.
import { problemWith } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { distance } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import { pointName } from '../../model/description.js';
import { isLocked } from '../../model/edits.js';
import type { Figure } from '../../model/figure.js';
import { snapped } from '../../plot/placement.js';
import { allowanceFor, hasOwnScales } from './allowance.js';
import * as errors from './errors.js';
import { unmarked } from './verdict.js';
import type { Verdict } from './verdict.js';

export interface PointsTask {
  type: 'points';
  item: Figure;
  target: Figure;
  tolerance?: number;
}

/** By default, a point is right to this share of the size of the target's points. */
const POINT_TOLERANCE = 0.01;
/** What lies exactly at the tolerance is within it, whatever the rounding. */
const SLACK = 1 + 1e-9;

/** Along each axis. */
export const toleranceOf = ({ item, target: { points }, tolerance }: PointsTask): Point =>
  tolerance === undefined ? allowanceFor(item, points, POINT_TOLERANCE) : points[0].map(() => tolerance);

function nearness(task: PointsTask): (a: Point, b: Point) => boolean {
  const allowed = toleranceOf(task);
  const isWithin = (gap: number, k: number, like: Point) =>
    gap <= allowed[k] * SLACK + 1e-14 * Math.hypot(...like);
  return task.tolerance === undefined && hasOwnScales(task.item)
    ? (a, b) => a.every((x, k) => isWithin(Math.abs(x - b[k]), k, [x]))
    : (a, b) => isWithin(distance(a, b), 0, a);
}

/** One that explains every wrong point. */
function slipIn(
  wrong: number[],
  points: Polygon,
  wanted: Polygon,
  isNear: ReturnType<typeof nearness>,
): Message[] {
  const [i, k] = wrong;
  if (wrong.length === 2 && isNear(points[i], wanted[k]) && isNear(points[k], wanted[i]))
    return [message('swappedPointsSlip')];
  if (points.every((point, index) => isNear(point, wanted.at(-1 - index)!))) return [message('reversedSlip')];
  const isSwapped = (index: number) =>
    isNear(points[index].with(0, points[index][1]).with(1, points[index][0]), wanted[index]);
  return wrong.every(isSwapped) ? [message('swappedAxesSlip')] : [];
}

/** Locked points earn nothing. By default, it is the figure's own points that are checked. */
export function checkPoints(task: PointsTask, points = task.item.shape.points): Verdict {
  const { item, target } = task;
  const wanted = target.points;
  if (!points.length) return unmarked([message('noAnswer')]);
  if (points.length !== wanted.length)
    return { ...unmarked([message('pointCount', points.length, wanted.length)]), isMarked: true };
  const isNear = nearness(task);
  const wrong = [...points.keys()].filter((i) => !isNear(points[i], wanted[i]));
  const isWrong = new Set(wrong);
  const right = [...points.keys()].filter((i) => !isWrong.has(i) && !isLocked(item, i));
  const total = right.length + wrong.length;
  return {
    correct: !wrong.length,
    score: wrong.length ? right.length / total : 1,
    remarks: wrong.length
      ? [
          message('somePointsRight', right.length, total),
          message('firstWrong', pointName(item, wrong[0])),
          ...slipIn(wrong, points, wanted, isNear),
        ]
      : [message('pointsRight')],
    isMarked: true,
    drawing: { lines: [], right: right.map((i) => points[i]), wrong: wrong.map((i) => points[i]) },
  };
}

/** What keeps the reader from taking a point to the target's. */
export function obstacleOf(task: PointsTask): Problem | undefined {
  const { item, target } = task;
  const { snap } = item.settings;
  const { view } = item.top.settings;
  const isNear = nearness(task);
  const obstacle = (goal: Point, i: number) => {
    if (item.points[i] && isNear(item.points[i], goal)) return undefined;
    if (isLocked(item, i) || item.settings.readonly) return errors.IS_FIXED;
    if (snap && !isNear(snapped(goal, snap), goal)) return errors.IS_OFF_GRID;
    const isOutside = view && goal.length === 2 && goal.some((x, k) => x < view[k] || x > view[k + 2]);
    return isOutside ? errors.IS_OUT_OF_VIEW : undefined;
  };
  const i = target.points.findIndex(obstacle);
  return i < 0 ? undefined : problemWith('target', errors.outOfReach(i, obstacle(target.points[i], i)!));
}
