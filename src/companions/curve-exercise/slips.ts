// The usual slips. Each is what the answer would be after it, and is named only if, alone or with others, it gives the
// reader's whole answer.
import { same, times } from '../../geometry/vector.js';
import { memoize } from '../../memoize.js';
import { message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import { roundingsOf } from './closeness.js';
import type { IsClose } from './closeness.js';
import type { Question } from './question.js';
import type { Rows } from './verdict.js';

/** Each lists rows of the answer by their indices. */
type Pieces = number[][];

interface After<T> {
  slips: Message[];
  result: T;
}

const after = <T>(result: T, ...slips: Message[]): After<T> => ({ result, slips });

const backwards = (pieces: Pieces): Pieces => pieces.map((piece) => piece.toReversed()).toReversed();

/** As from a program that takes the right edge of de Casteljau's triangle from the top down; with `deeply`, at every depth. */
function secondHalfBackwards(pieces: Pieces, deeply: boolean): Pieces {
  if (pieces.length < 2) return pieces;
  const half = pieces.length >> 1;
  const halves = [pieces.slice(0, half), backwards(pieces.slice(half))];
  return halves.flatMap((some) => (deeply ? secondHalfBackwards(some, true) : some));
}

function ordersOf({ ask, pieces }: Question): After<Pieces>[] {
  const whole = [after(pieces), after(backwards(pieces), message('reversedSlip'))];
  if (pieces.length < 2) return whole;
  const ofGroups = [pieces.map((piece) => piece.toReversed()), pieces.toReversed()];
  const ofHalves = [
    secondHalfBackwards(pieces, false),
    secondHalfBackwards(pieces, true),
    pieces.map((piece, i) => (i % 2 ? piece.toReversed() : piece)),
  ];
  return [
    ...whole,
    ...ofGroups.map((result) => after(result, message('reversedSlip'))),
    ...(ask === 'nodes' || ask === 'segments'
      ? ofHalves.map((result) => after(result, message('halfReversedSlip')))
      : []),
  ];
}

/** The pieces of nodes share their joints, of which the first or the last mention may be the one that is kept. */
function listings(pieces: Pieces, { ask }: Question): After<number[]>[] {
  const all = pieces.flat();
  if (ask !== 'nodes') return [after(all)];
  const once = [[...new Set(all)], [...new Set(all.toReversed())].toReversed()];
  return [...once.map((result) => after(result)), after(all, message('repeatedJointsSlip'))];
}

/** Every way to list the rows of the answer. */
const layoutsOf = memoize((question: Question): After<number[]>[] =>
  ordersOf(question).flatMap((order) =>
    listings(order.result, question).map(({ result, slips }) => after(result, ...slips, ...order.slips)),
  ),
);

/** Without each row that repeats the one before it. */
const withoutRepeats = (rows: Rows): Rows => rows.filter((row, i) => !same(row, rows[i - 1]));

/** What the reader's answer and the right one are, less a slip that changes their count. */
function countsOf({ ask, start }: Question, given: Rows, right: Rows): After<Rows[]>[] {
  const plain = after([given, right]);
  if (given.length === right.length) return [plain];
  if (ask === 'segments') return [after([given, withoutRepeats(right)], message('sharedJointsSlip'))];
  if (ask === 'construction')
    return [
      [...start, ...right],
      [...right, ...start.toReversed()],
    ].map((all) => after([given, all], message('givenPointsSlip')));
  const mayRepeat = ask === 'nodes' && given.length > right.length;
  return mayRepeat ? [after([given, right].map(withoutRepeats), message('repeatedJointsSlip'))] : [];
}

const swapped = (rows: Rows): Rows => rows.map(([x, y, ...z]) => [y, x, ...z]);

/** The fewest slips that explain a wrong answer. Where each of several does so alone, all of those. */
export function slipsIn(question: Question, given: Rows, isClose: IsClose, decimals: number): Message[] {
  const { rows, columns } = question;
  if (given.length < rows.length / 2 || given.length > 3 * rows.length + question.start.length) return [];
  const answers = [
    after(given),
    ...(columns.length > 1 ? [after(swapped(given), message('swappedAxesSlip'))] : []),
  ];
  const sources = [after(rows), ...question.misreadings().map(([slip, result]) => after(result, slip))];
  const tests = [
    after(isClose),
    ...roundingsOf(given).map((test) => after(test, message('decimalsSlip', decimals))),
  ];

  const found: Message[][] = [];
  for (const source of sources.filter(({ result }) => result.length === rows.length)) {
    for (const layout of layoutsOf(question)) {
      const right = times(layout.result.length, (i) => source.result[layout.result[i]]);
      for (const answer of answers) {
        for (const {
          result: [a, b],
          slips,
        } of countsOf(question, answer.result, right)) {
          const holds = ({ result: isNear }: After<IsClose>) =>
            a.every((row, i) => row.every((x, k) => isNear(x, b[i][k])));
          const test = a.length === b.length && tests.find(holds);
          if (test) found.push([slips, layout.slips, answer.slips, source.slips, test.slips].flat());
        }
      }
    }
  }
  const fewest = Math.min(...found.map(({ length }) => length));
  const best = found.filter(({ length }) => length === fewest);
  const named = fewest === 1 ? best.flat() : (best[0] ?? []);
  return named.filter(({ key }, i) => named.findIndex((other) => other.key === key) === i);
}
