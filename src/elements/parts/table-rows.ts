// The head and rows of each kind of table.
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { DataKind } from '../../companions/sheets.js';
import { consume } from '../../controllers/board.js';
import type { Cells } from '../../controllers/cells.js';
import type { Editor } from '../../controllers/editor.js';
import { isLocked } from '../../figures/edits.js';
import { subscriptOf } from '../../figures/layers/polygon.js';
import { fixed, rounded, tuple } from '../../notation/format.js';
import type { Sheet } from '../../notation/write.js';
import { inkInTurn, levelInk } from '../../scene/scene.js';
import * as say from '../../strings.js';

export interface Layout {
  head: TemplateResult[];
  count: number;
  row(index: number): TemplateResult;
}

export interface Source {
  editor: Editor;
  sheet: Sheet;
  precision: number;
  /** Whether numbers that change with `t` keep all their decimals, and so their width. */
  steady: boolean;
  cells: Cells;
  /** Gets the message of each bad cell that is drawn. */
  problems: string[];
}

const heading = (text: string, ink?: string) => html`<th scope="col" class=${ink ?? nothing}>${text}</th>`;

function input(
  { editor, cells, problems }: Source,
  row: number,
  column: number,
  value: number,
  text: string,
  name: string,
) {
  const draft = cells.draft(row, column, value);
  if (draft?.problem) problems.push(say.aboutAttribute(name, draft.problem));
  const typed = (event: Event) => {
    event.stopPropagation();
    return { text: (event.target as HTMLInputElement).value, over: value };
  };
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || !draft) return;
    consume(event);
    cells.type(row, column);
  };
  return html`<input type="text" autocomplete="off" spellcheck="false" aria-label=${name}
    aria-invalid=${draft?.problem ? 'true' : nothing} aria-describedby=${draft?.problem ? 'status' : nothing}
    .value=${live(draft?.text ?? text)} @keydown=${onKey}
    @input=${(event: Event) => cells.type(row, column, typed(event))}
    @change=${(event: Event) => draft && cells.commit(editor, row, column, typed(event))} />`;
}

/** A row for each of the figure's points, which lights up with the point. */
function byPoint(source: Source, editable: boolean): Layout {
  const { editor, sheet, precision } = source;
  const { state } = editor;
  const { symbol } = state.settings;
  const coordinate = state.formatter(precision);
  const cell = (value: number, i: number, k: number) => {
    const text =
      editable && k < state.model.points[i].length
        ? coordinate(value)
        : (editable ? rounded : fixed)(value, precision);
    if (!editable || !editor.editable || isLocked(state, i)) return text;
    return input(
      source,
      i,
      k,
      value,
      text.replace('−', '-'),
      say.cellName(sheet.header[k], symbol + subscriptOf(state.model, i)),
    );
  };
  return {
    head: [say.COLUMNS.point, ...sheet.header].map((text) => heading(text)),
    count: sheet.rows.length,
    row(i) {
      const [enter, leave] = [() => editor.highlight(i), () => editor.highlight(undefined)];
      return html`<tr class="${inkInTurn(i)}${i === editor.highlighted ? ' lit' : ''}"
        @pointerenter=${enter} @focusin=${enter} @pointerleave=${leave} @focusout=${leave}>
        <th scope="row"><i>${symbol}</i><sub>${subscriptOf(state.model, i)}</sub></th>
        ${sheet.rows[i].map((value, k) => html`<td>${cell(value, i, k)}</td>`)}
      </tr>`;
    },
  };
}

/** A column for each level. A point stands in the row of its subscript, so the table is the book's triangle. */
function triangle({ editor: { state }, precision, steady }: Source): Layout {
  const { levels, index } = state.model.constructionAt!(state.t);
  const format = steady ? (x: number) => fixed(x, precision) : state.formatter(precision);
  const shift = +!!state.model.spline;
  return {
    head: [
      heading(say.COLUMNS.index),
      ...levels.map((_, level) => heading(say.stepOf(say.COLUMNS.level, level), levelInk(level))),
    ],
    count: levels.length,
    row: (i) =>
      html`<tr>
        <th scope="row">${index(0, i)}</th>
        ${levels.map((points, level) => {
          const point = points[i - shift * level];
          return html`<td class="level ${levelInk(level)}">${point && tuple(point.map(format))}</td>`;
        })}
      </tr>`,
  };
}

/** Rows of numbers, of which the first `keys` say which row it is. Without keys, the rows are counted. */
function plain({ editor, sheet, precision }: Source, keys: number): Layout {
  const format = editor.state.formatter(precision);
  return {
    head: (keys ? sheet.header : [say.COLUMNS.node, ...sheet.header]).map((text) => heading(text)),
    count: sheet.rows.length,
    row: (i) =>
      html`<tr>
        ${(keys ? sheet.rows[i].slice(0, keys) : [i]).map((key) => html`<th scope="row">${key}</th>`)}
        ${sheet.rows[i].slice(keys).map((value) => html`<td>${format(value)}</td>`)}
      </tr>`,
  };
}

export function layoutOf(data: DataKind, source: Source): Layout {
  if (data === 'points' || data === 'basis') return byPoint(source, data === 'points');
  return data === 'construction' ? triangle(source) : plain(source, data === 'nodes' ? 0 : 2);
}
