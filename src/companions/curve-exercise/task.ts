// What an exercise asks of its figure as that is now.
import { attribute } from '../../attributes/attribute.js';
import type { SettingsOf } from '../../attributes/attribute.js';
import { remember } from '../../attributes/figure-attributes.js';
import { problemWith, toProblem } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import * as read from '../../attributes/readers.js';
import { clamp } from '../../geometry/vector.js';
import { MAX_PRECISION } from '../../limits.js';
import { english, isMessage, message } from '../../messages/message.js';
import type { Message, Translator } from '../../messages/message.js';
import { MOST_LISTED } from '../../model/anchors.js';
import { isFigure } from '../../model/figure.js';
import type { Figure } from '../../model/figure.js';
import type { PlotItem } from '../../model/graphic.js';
import { dimensionProblem, subtreeOf } from '../../model/tree.js';
import { sizeOf } from '../../shapes/format.js';
import { noCurve } from '../common/sheets.js';
import { checkNumbers } from './answer.js';
import type { Answer, NumberTask } from './answer.js';
import { halfUnit, within } from './closeness.js';
import {
  cannotAsk,
  NEEDS_MATCH,
  NEEDS_OF,
  NEEDS_OVERLAY,
  needsJoints,
  noSuchChild,
  nothingToMatch,
  otherCount,
  TARGET_NEEDS_MATCH,
} from './errors.js';
import { checkJoints, CONTINUITIES, jointsOf } from './joints.js';
import { checkMatch } from './match.js';
import { checkPoints } from './match-points.js';
import { NUMBER_ASKS, questionOf } from './question.js';
import type { Question } from './question.js';
import { valueQuestion } from './value-question.js';
import { anchorList } from '../../attributes/anchor-list.js';
import type { DragTask } from './solution.js';
import { unmarked } from './verdict.js';
import type { Verdict } from './verdict.js';

export const exerciseAttributes = {
  ask: attribute(
    read.keyword('point', [...NUMBER_ASKS, 'value', 'match', 'match-points', ...CONTINUITIES]),
    'text',
  ),
  target: attribute(read.text(''), 'text'),
  of: attribute(anchorList, 'text'),
  rowLabels: attribute(read.labels, 'text'),
  tolerance: attribute(read.between(undefined, 0, Infinity), 'text'),
  name: attribute(read.text(''), 'behaviour'),
  remember,
};
export type ExerciseSettings = SettingsOf<typeof exerciseAttributes> & { precision: number };

/** There is nothing to ask: the author has to mend something, or the reader has to draw first. */
interface NoTask {
  type: 'none';
  problem?: Problem;
  reason?: Message;
}

export type Task = NumberTask | DragTask | NoTask;

export const NO_TASK: Task = { type: 'none' };

const refused = (name: string, text: string): NoTask => ({ type: 'none', problem: problemWith(name, text) });

const withoutQuestion = (ask: string, reason: Message): NoTask =>
  reason.key === 'noCurveYet' || reason.key === 'noValueNow'
    ? { type: 'none', reason }
    : refused('ask', cannotAsk(ask, english.translate(reason)));

function pointsTask(item: Figure, target: PlotItem, tolerance?: number): Task {
  if (!isFigure(target) || target.pointsOwner === item.pointsOwner) return refused('target', NEEDS_OVERLAY);
  const { length } = target.points;
  if (!length || dimensionProblem(target)) return refused('target', nothingToMatch(target.elementId));
  if (length !== item.points.length && !item.onBoard)
    return refused('target', otherCount(length, item.points.length));
  return { type: 'points', item, target, tolerance };
}

function matchTask(item: Figure, { ask, target: id, tolerance }: ExerciseSettings): Task {
  if (!id) return refused('target', NEEDS_MATCH);
  const named = subtreeOf(item.top).filter((child) => child.elementId && child.parent && child !== item);
  const target = named.find(({ elementId }) => elementId === id.trim().replace(/^#/, ''));
  if (!target)
    return refused(
      'target',
      noSuchChild(
        id,
        named.slice(0, MOST_LISTED).map(({ elementId }) => elementId),
      ),
    );
  if (ask === 'match-points') return pointsTask(item, target, tolerance);
  const hasShape = isFigure(target) ? target.shape.type === 'curve' : !target.problems.length;
  return hasShape ? { type: 'match', item, target, tolerance } : refused('target', nothingToMatch(id));
}

export function taskOf(item: Figure, settings: ExerciseSettings): Task {
  const { ask, target, tolerance, of, rowLabels } = settings;
  const { shape } = item;
  if (ask === 'match-points') return matchTask(item, settings);
  if (target && ask !== 'match') return refused('target', TARGET_NEEDS_MATCH);
  if (ask === 'match' || ask === 'G1' || ask === 'C1' || ask === 'C2') {
    if (shape.type === 'surface') return withoutQuestion(ask, noCurve(shape, message('exercise')));
    if (ask === 'match') return matchTask(item, settings);
    if (shape.type === 'curve' && !item.onBoard && !jointsOf(shape).length)
      return refused('ask', needsJoints(ask));
    return { type: 'joints', item, continuity: ask, tolerance };
  }
  if (ask === 'value' && !of.length) return refused('of', NEEDS_OF);
  try {
    const question = ask === 'value' ? valueQuestion(item, of, rowLabels) : questionOf(item, ask);
    return isMessage(question) ? withoutQuestion(ask, question) : numberTask(item, question, settings);
  } catch (error) {
    return { type: 'none', problem: toProblem(error, 'of') };
  }
}

function numberTask(
  { shape }: Figure,
  question: Question,
  { tolerance, precision }: ExerciseSettings,
): NumberTask {
  const size =
    question.ask === 'basis' ? 1 : question.columns.length === 1 ? Math.min(sizeOf(shape), 1) : sizeOf(shape);
  const allowed = tolerance ?? halfUnit(size, precision);
  const decimals = clamp(Math.ceil(-Math.log10(2 * allowed) - 1e-9), 0, MAX_PRECISION);
  return {
    type: 'numbers',
    question,
    isClose: within(allowed, size),
    decimals,
    forgivesPrinting: tolerance === undefined,
  };
}

export function check(task: Task, answer: Answer, translator: Translator): Verdict {
  if (task.type === 'numbers') return checkNumbers(task, answer, translator);
  if (task.type === 'match') return checkMatch(task);
  if (task.type === 'points') return checkPoints(task);
  return task.type === 'joints' ? checkJoints(task) : unmarked([]);
}

/** A verdict holds for as long as this stays the same. */
export function stateOf(task: Task): unknown {
  if (task.type === 'none') return undefined;
  if (task.type === 'numbers') return task.question.rows;
  if (task.type === 'joints') return task.item.shape;
  const { item, target } = task;
  return [item.shape, isFigure(target) ? target.shape : target.own];
}
