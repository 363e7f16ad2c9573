// Marks the reader's numbers against a question.
import { times } from '../../geometry/vector.js';
import { isMessage, message } from '../../messages/message.js';
import type { Message, Phrase } from '../../messages/message.js';
import { spokenName } from '../../notation/label.js';
import type { Name } from '../../notation/label.js';
import type { IsClose } from './closeness.js';
import type { Headings, Question } from './question.js';
import { slipsIn } from './slips.js';
import type { Rows, Verdict } from './verdict.js';

/** A row for each that is expected or given. */
const marksOf = ({ rows, columns }: Question, given: Rows, isClose: IsClose): boolean[][] =>
  times(Math.max(rows.length, given.length), (i) =>
    columns.map((_, k) => i < rows.length && i < given.length && isClose(given[i][k], rows[i][k])),
  );

const NEARLY_ALL = 1 - 1e-9;

/** The reading that is right, or else wrong by a known slip, or else has the most right numbers. */
export function bestReading(question: Question, readings: Rows[], isClose: IsClose): Rows | undefined {
  const fitting = readings.filter((rows) => rows[0]?.length === question.columns.length);
  const scores = fitting.map((rows) => {
    const marks = marksOf(question, rows, isClose).flat();
    const share = marks.filter(Boolean).length / marks.length;
    return share < 1 && slipsIn(question, rows, isClose, 0).length ? NEARLY_ALL : share;
  });
  return fitting[scores.indexOf(Math.max(...scores))];
}

/** `b₁²`, where the scripts are digits. */
function inLine(name: Name): string {
  const { text, sub = '', sup = '' } = name;
  if (!sup || !/^\d+$/.test(sub + sup)) return spokenName(name);
  const written = (digits: string, signs: string) => [...digits].map((digit) => signs[+digit]).join('');
  return text + written(sub, '₀₁₂₃₄₅₆₇₈₉') + written(sup, '⁰¹²³⁴⁵⁶⁷⁸⁹');
}

export function cellName(question: Headings, row: number, column: number): Message {
  const name = question.rowName(row);
  return message(
    'cellName',
    message(`${question.columns[column]}Column`),
    isMessage(name) ? name : inLine(name),
  );
}

function praise({ ask, rows, columns }: Question): Message {
  if (ask === 'point') return message('pointRight');
  return ask === 'nodes'
    ? message('nodesRight', rows.length)
    : message('numbersRight', rows.length * columns.length);
}

function firstFault(question: Question, given: Rows, marks: boolean[][]): Phrase[] {
  const row = marks.findIndex((some) => some.includes(false));
  if (row >= question.rows.length) return [];
  const column = marks[row].indexOf(false);
  const cell = cellName(question, row, column);
  // Nodes may count from 0, and the rows of the reader's output from 1.
  const place = question.ask === 'nodes' ? message('inRow', cell, row + 1) : cell;
  return [message(Number.isNaN(given[row]?.[column] ?? NaN) ? 'firstEmpty' : 'firstWrong', place)];
}

/** The reader's points, joined level by level or piece by piece where their count allows. */
function drawingOf(
  { ask, groups, rows, columns }: Question,
  given: Rows,
  marks: boolean[][],
): Verdict['drawing'] {
  if (columns.length === 1 || ask === 'coefficients') return undefined;
  const isWhole = (point: number[]) => !point.some(Number.isNaN);
  let taken = 0;
  const lines =
    given.length === rows.length
      ? groups.map(({ length }) => given.slice(taken, (taken += length)))
      : [given];
  const where = (isRight: boolean) =>
    given.filter((point, i) => isWhole(point) && marks[i].every(Boolean) === isRight);
  return { lines: lines.map((line) => line.filter(isWhole)), right: where(true), wrong: where(false) };
}

/** @param decimals How many a number needs. */
export function markNumbers(question: Question, given: Rows, isClose: IsClose, decimals: number): Verdict {
  const { rows, columns } = question;
  const marks = marksOf(question, given, isClose);
  const [right, total] = [marks.flat().filter(Boolean).length, marks.length * columns.length];
  const correct = right === total;
  const count = message(columns.length === 1 ? 'valueCount' : 'pointCount', given.length, rows.length);
  const remarks = correct
    ? [praise(question)]
    : [
        message('someRight', right, total),
        ...(given.length === rows.length ? [] : [count]),
        ...firstFault(question, given, marks),
        ...slipsIn(question, given, isClose, decimals),
      ];
  return {
    correct,
    score: right / total,
    remarks,
    isMarked: true,
    marks,
    drawing: drawingOf(question, given, marks),
  };
}
