// What the reader has written for a question of numbers: cells of a table, or a text, which counts in their place.
import { times } from '../../geometry/vector.js';
import { isMessage, message } from '../../messages/message.js';
import type { Translator } from '../../messages/message.js';
import { tuple } from '../../notation/format.js';
import { InputError } from '../../notation/input-error.js';
import { readCell } from '../../notation/typed-cell.js';
import type { IsClose } from './closeness.js';
import { bestReading, cellName, markNumbers } from './marking.js';
import { orAsPrinted } from './printing.js';
import type { Question } from './question.js';
import { readingsOf } from './readings.js';
import { unmarked } from './verdict.js';
import type { Rows, Verdict } from './verdict.js';

export interface Answer {
  text: string;
  /** What is typed in each cell, by `row,column`. */
  cells: Readonly<Record<string, string>>;
}

export interface NumberTask {
  type: 'numbers';
  question: Question;
  isClose: IsClose;
  /** With so many, a rounded number is sure to be right. */
  decimals: number;
  /** Whether digits that a program did not print are forgiven. An author's own tolerance leaves no such room. */
  forgivesPrinting: boolean;
}

export const NO_ANSWER: Answer = { text: '', cells: {} };

export const cellOf = ({ cells }: Answer, row: number, column: number): string =>
  cells[`${row},${column}`] ?? '';

export const withCell = (answer: Answer, row: number, column: number, typed: string): Answer => ({
  ...answer,
  cells: { ...answer.cells, [`${row},${column}`]: typed },
});

export const hasText = ({ text }: Answer): boolean => !!text.trim();

export const isBlank = (answer: Answer): boolean =>
  !hasText(answer) && !Object.values(answer.cells).some(Boolean);

/** Nothing while all are empty. */
function cellsFor({ rows, columns }: Question, answer: Answer): string[][] {
  if (!Object.keys(answer.cells).length) return [];
  const cells = times(rows.length, (i) => columns.map((_, k) => cellOf(answer, i, k).trim()));
  return cells.flat().some(Boolean) ? cells : [];
}

/** The reader's text. A table is written with a point to a line, and `?` for an empty cell. */
export function answerText(question: Question, answer: Answer, translator: Translator): string {
  if (hasText(answer)) return answer.text;
  const cells = cellsFor(question, answer).map((row) =>
    row.map((cell) => translator.withDecimalPoint(cell) || '?'),
  );
  return cells.map((row) => (row.length > 1 ? tuple(row) : row[0])).join('\n');
}

const closenessFor = ({ isClose, forgivesPrinting }: NumberTask, { text }: Answer): IsClose =>
  forgivesPrinting ? orAsPrinted(isClose, text) : isClose;

function readText(task: NumberTask, answer: Answer, translator: Translator): Rows | Verdict {
  const { length } = task.question.columns;
  try {
    const readings = readingsOf(answer.text, length, translator);
    const best = bestReading(task.question, readings, closenessFor(task, answer));
    if (best) return best;
    const found = readings[0][0]?.length;
    return unmarked(
      found ? [message('unreadable'), message('wrongDimension', found, length)] : [message('noAnswer')],
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return unmarked([message('unreadable')], error.message);
  }
}

function readCells(question: Question, answer: Answer, translator: Translator): Rows | Verdict {
  const cells = cellsFor(question, answer).map((row) =>
    row.map((cell) => (cell ? readCell(cell, translator) : NaN)),
  );
  if (!cells.length) return unmarked([message('noAnswer')]);
  const row = cells.findIndex((some) => some.some(isMessage));
  if (row < 0) return cells as Rows;
  const column = cells[row].findIndex(isMessage);
  const problem = cells[row].find(isMessage)!;
  return unmarked([message('unreadable'), message('cellProblem', cellName(question, row, column), problem)]);
}

/** The reader's numbers; or, if there are none to mark, why. */
export const readAnswer = (task: NumberTask, answer: Answer, translator: Translator): Rows | Verdict =>
  hasText(answer) ? readText(task, answer, translator) : readCells(task.question, answer, translator);

export function checkNumbers(task: NumberTask, answer: Answer, translator: Translator): Verdict {
  const given = readAnswer(task, answer, translator);
  return Array.isArray(given)
    ? markNumbers(task.question, given, closenessFor(task, answer), task.decimals)
    : given;
}
