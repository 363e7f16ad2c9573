// How a task is put to the reader.
import { isMessage, message, numerals } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import { PARAMETERS } from '../../model/figure.js';
import type { Figure } from '../../model/figure.js';
import { rounded } from '../../notation/format.js';
import type { Name } from '../../notation/label.js';
import { mapOf } from '../../shapes/points.js';
import { splitsAtT } from '../../shapes/results.js';
import { atParameter } from '../common/sheets.js';
import type { NumberTask } from './answer.js';
import { CONTINUITY_NAMES } from './joints.js';
import type { Headings } from './question.js';
import type { DragTask } from './solution.js';

/** For one that the author has given no question. */
export const requestOf = (task: DragTask): Message =>
  task.type === 'joints'
    ? message('askJoints', CONTINUITY_NAMES[task.continuity])
    : message(task.type === 'points' ? 'askPoints' : 'askMatch');

/** That of the table to fill in. */
export function titleOfTask({ question: { ask }, decimals }: NumberTask, figure: Figure): Message {
  const name = message(`${ask}Table`);
  // The answer is worked out for the very t, however few decimals the figure shows.
  const [t, u, v] = PARAMETERS.map((one) =>
    numerals(rounded(figure.parameter(one), Math.min(decimals + 3, 15))),
  );
  if (mapOf(figure.shape)) return message('atUV', name, u, v);
  const isAtT =
    ['point', 'basis', 'construction'].includes(ask) || (ask !== 'value' && splitsAtT(figure.shape));
  return isAtT ? message(atParameter(figure), name, t) : name;
}

export function headingOfRow({ rowName }: Headings, row: number): Name | Message {
  const name = rowName(row);
  return isMessage(name) && name.key === 'pointRow' ? message('pointTable') : name;
}
