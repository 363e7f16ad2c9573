// The table of an exercise: cells to type in, the reader's text as it was read, or the right answer.
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { renderName } from '../../dom/templates/name.js';
import { scroller } from '../../dom/templates/scroller.js';
import { note, span } from '../../dom/templates/text.js';
import { clamp, times } from '../../geometry/vector.js';
import { MAX_ANSWER_ROWS } from '../../limits.js';
import { isMessage } from '../../messages/message.js';
import type { Translator } from '../../messages/message.js';
import { cellName } from './marking.js';
import type { Headings } from './question.js';
import { headingOfRow } from './wording.js';

export interface AnswerTable {
  question: Headings;
  translator: Translator;
  title: string;
  count: number;
  /** The row that is to be among those shown, if they are not all. */
  focus: number;
  textOf(row: number, column: number): string;
  markOf?(row: number, column: number): boolean | undefined;
  /** Makes the cells inputs. */
  typing?: {
    disabled: boolean;
    onType(row: number, column: number, text: string): void;
    onPaste(event: ClipboardEvent): void;
    onKey(event: KeyboardEvent): void;
  };
}

export const SIGNS = { right: '✓', wrong: '✗' };

function renderCell(
  { question, translator, textOf, markOf, typing }: AnswerTable,
  row: number,
  column: number,
) {
  const isRight = markOf?.(row, column);
  const state = isRight === undefined ? undefined : isRight ? 'right' : 'wrong';
  const id = `mark-${row}-${column}`;
  const onInput = (event: Event) => typing?.onType(row, column, (event.target as HTMLInputElement).value);
  const content = typing
    ? html`<input type="text" autocomplete="off" spellcheck="false" autocapitalize="off" ?disabled=${typing.disabled}
        aria-label=${translator.translate(cellName(question, row, column))}
        aria-invalid=${state === 'wrong' ? 'true' : nothing} aria-describedby=${state ? id : nothing}
        .value=${live(textOf(row, column))} @input=${onInput} @paste=${typing.onPaste} @keydown=${typing.onKey} />`
    : span(textOf(row, column));
  const mark = state
    ? html`<span class="mark" id=${id} role="img" aria-label=${translator.say(state)} .textContent=${SIGNS[state]}></span>`
    : html`<span class="mark"></span>`;
  return html`<td class=${state ?? nothing}>${content}${mark}</td>`;
}

export function renderAnswerTable(table: AnswerTable): TemplateResult {
  const { question, translator, title, count, focus } = table;
  const shown = Math.min(count, MAX_ANSWER_ROWS);
  const first = clamp(focus - 2, 0, count - shown);
  const renderRow = (row: number) => {
    const name = headingOfRow(question, row);
    return html`<tr>
      <th scope="row">${isMessage(name) ? span(translator.translate(name)) : renderName(name)}</th>
      ${question.columns.map((_, column) => renderCell(table, row, column))}
    </tr>`;
  };
  const headings = question.columns.map(
    (column) => html`<th scope="col" .textContent=${translator.say(`${column}Column`)}></th>`,
  );
  const content = html`<table class="fitted">
    <caption class="title" .textContent=${title}></caption>
    <thead><tr><td></td>${headings}</tr></thead>
    <tbody>${times(shown, (i) => renderRow(first + i))}</tbody>
  </table>`;
  return html`<div>
    ${scroller(title, content)} ${shown < count ? note(translator.say('rowsShown', first + 1, first + shown, count)) : nothing}
  </div>`;
}
