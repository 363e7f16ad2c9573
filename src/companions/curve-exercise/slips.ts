// The usual slips. Each is what the answer would be after it.
import { same } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import type { IsClose } from './closeness.js';
import type { Question } from './question.js';
import type { Rows } from './verdict.js';

type IsEqual = (a: Rows, b: Rows) => boolean;

/** Without each row that repeats the one before it. */
const withoutRepeats = (rows: Rows, isEqual: IsEqual = same): Polygon =>
  rows.filter((row, i) => !i || !isEqual([row], [rows[i - 1]]));

const swapped = (rows: Rows): Rows => rows.map(([x, y, ...z]) => [y, x, ...z]);

/** Those that explain a wrong answer. Reversed order and swapped axes are also found together with a wrong count. */
export function slipsIn(question: Question, given: Rows, isClose: IsClose): Message[] {
  const { ask, rows, groups, start } = question;
  const isEqual: IsEqual = (a, b) =>
    a.length === b.length && a.every((row, i) => row.every((x, k) => isClose(x, b[i][k])));

  const counts: [Message | undefined, Rows, Rows][] = [[undefined, given, rows]];
  if (given.length > rows.length && ask === 'nodes')
    counts.push([
      message('repeatedJointsSlip'),
      withoutRepeats(given, isEqual),
      withoutRepeats(rows, isEqual),
    ]);
  if (ask === 'segments') counts.push([message('sharedJointsSlip'), given, withoutRepeats(rows, isEqual)]);
  if (ask === 'construction') counts.push([message('givenPointsSlip'), given, [...start, ...rows]]);

  for (const [countSlip, answer, right] of counts) {
    const reversals = [
      right.toReversed(),
      groups.flatMap((group) => group.toReversed()),
      groups.toReversed().flat(),
    ];
    const found = [
      reversals.some((reversed) => isEqual(answer, reversed)) && message('reversedSlip'),
      ask !== 'basis' && isEqual(swapped(answer), right) && message('swappedAxesSlip'),
      isEqual(answer, question.mirrored()) && message('mirroredSlip'),
    ].filter((slip) => slip !== false);
    if (countSlip && isEqual(answer, right)) return [countSlip];
    if (found.length) return countSlip ? [countSlip, ...found] : found;
  }
  return [];
}
