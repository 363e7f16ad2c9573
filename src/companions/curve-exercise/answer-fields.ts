// Where the reader answers a question of numbers: a table, a box for pasted text, and beside them the solution.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { consume } from '../../dom/input/keys.js';
import { span } from '../../dom/templates/text.js';
import { same } from '../../geometry/vector.js';
import { MAX_ANSWER_ROWS } from '../../limits.js';
import type { Translator } from '../../messages/message.js';
import { significant } from '../../notation/format.js';
import { readCell } from '../../notation/typed-cell.js';
import { nameOf } from '../../shapes/names.js';
import { cellOf, hasText, withCell } from './answer.js';
import type { Answer, NumberTask } from './answer.js';
import { renderAnswerTable } from './answer-table.js';
import type { AnswerTable } from './answer-table.js';
import type { Attempt } from './attempt.js';
import { valueOfShown } from './closeness.js';
import type { DragTask, Solution } from './solution.js';
import type { Rows } from './verdict.js';

interface AnswerFields {
  task: NumberTask;
  attempt: Attempt;
  translator: Translator;
  title: string;
  disabled: boolean;
  /** The numbers in the reader's text. */
  read: Rows;
  /** How the solution's numbers are written. */
  format(x: number): string;
  write(answer: Answer): void;
  check(): void;
}

const SHOWN_DIGITS = 8;

function typing({ attempt, translator, disabled, write, check }: AnswerFields): AnswerTable['typing'] {
  return {
    disabled,
    onType: (row, column, text) => write(withCell(attempt.answer, row, column, text)),
    onKey(event) {
      if (event.key !== 'Enter' || event.isComposing) return;
      consume(event);
      check();
    },
    // A program's whole output would lose its line ends in a cell.
    onPaste(event) {
      const text = event.clipboardData?.getData('text') ?? '';
      if (!/\d[^\d.]+\d/.test(text) || typeof readCell(text, translator) === 'number') return;
      event.preventDefault();
      ((event.target as Element).getRootNode() as ShadowRoot).querySelector('textarea')!.focus();
      write({ ...attempt.answer, text });
    },
  };
}

function renderTextBox({ attempt, translator, disabled, write, check }: AnswerFields, hasCells: boolean) {
  const { text } = attempt.answer;
  const onInput = ({ target }: Event) =>
    write({ ...attempt.answer, text: (target as HTMLTextAreaElement).value });
  const onKey = (event: KeyboardEvent) =>
    event.key === 'Enter' && (event.ctrlKey || event.metaKey) && check();
  const lines = Math.min(Math.max(text.split('\n', 10).length, 3), 8);
  return html`<label class="note">${span(translator.say(hasCells ? 'orPaste' : 'typeOrPaste'))}<textarea
    rows=${lines} spellcheck="false" autocapitalize="off" autocomplete="off" ?disabled=${disabled}
    .value=${live(text)} @input=${onInput} @keydown=${onKey}></textarea></label>`;
}

export function renderAnswerFields(fields: AnswerFields): unknown {
  const { task, attempt, translator, title, read, format } = fields;
  const { question } = task;
  const { answer } = attempt;
  const hasCells = question.rows.length <= MAX_ANSWER_ROWS;
  const focus = attempt.verdict(task)?.marks?.findIndex((marks) => marks.includes(false)) ?? 0;
  const table = { question, translator, title, focus, count: question.rows.length };
  const markOf = attempt.markOf(task);
  const shown = (rows: Rows, write: (x: number) => string) => (row: number, column: number) =>
    row < rows.length ? translator.numerals(write(rows[row][column])) : '';

  const own: AnswerTable = hasText(answer)
    ? {
        ...table,
        markOf,
        title: translator.say('asRead'),
        count: Math.max(table.count, read.length),
        textOf: shown(read, (x) => significant(x, SHOWN_DIGITS)),
      }
    : { ...table, markOf, textOf: (row, column) => cellOf(answer, row, column), typing: typing(fields) };
  const solution = { ...table, title: translator.say('theAnswer'), textOf: shown(question.rows, format) };
  const tables = html`<div class="tables">
    ${hasCells || read.length ? renderAnswerTable(own) : nothing} ${attempt.solution(task) ? renderAnswerTable(solution) : nothing}
  </div>`;
  return html`${hasCells ? tables : nothing}${renderTextBox(fields, hasCells)}${hasCells ? nothing : tables}`;
}

/** The numbers of the answer, where the reader answers by dragging. */
export function renderSolution(
  { item }: DragTask,
  { rows, isOfTarget }: Solution,
  translator: Translator,
): unknown {
  if (!rows?.length) return nothing;
  const { shape, settings } = item;
  const isMoved = (row: string[], i: number) => !same(row.map(valueOfShown), shape.points[i]);
  const table = renderAnswerTable({
    question: {
      columns: (['x', 'y', 'z'] as const).slice(0, rows[0].length),
      rowName: (row) =>
        isOfTarget ? { text: String(row + 1), upright: true } : nameOf(shape, settings, row),
    },
    translator,
    title: translator.say(isOfTarget ? 'onTheTarget' : 'theAnswer'),
    count: rows.length,
    focus: rows.findIndex(isMoved),
    textOf: (row, column) => translator.numerals(rows[row][column]),
  });
  return html`<div class="tables">${table}</div>`;
}
