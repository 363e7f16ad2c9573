import { css, html, nothing } from 'lit';
import { DATA_KINDS, sheetOf } from '../companions/sheets.js';
import { Cells } from '../controllers/cells.js';
import { copyText } from '../controllers/clipboard.js';
import { companionAttributes } from '../figures/attributes.js';
import * as read from '../figures/readers.js';
import { times } from '../geometry/vector.js';
import { fixed } from '../notation/format.js';
import { DATA_FORMATS, writeSheet } from '../notation/write.js';
import * as say from '../strings.js';
import type { Given } from './base-element.js';
import { Companion, READING_PACE } from './companion.js';
import { button, stepper } from './parts/buttons.js';
import { scroller, scrollerStyles } from './parts/scroller.js';
import { baseStyles } from './parts/styles.js';
import { layoutOf } from './parts/table-rows.js';

const PAGE_ROWS = 20;

const styles = css`
  table.note {
    contain: none;
    min-width: 260px;
    margin: 0;
    border-collapse: collapse;
    color: inherit;
  }
  caption {
    padding-block: 6px 2px;
    text-align: start;
  }
  th,
  td {
    height: 30px;
    padding: 0 6px;
    font-weight: normal;
    text-align: right;
    white-space: nowrap;
  }
  th:first-child {
    width: 1px;
    text-align: left;
  }
  thead th {
    border-bottom: 1px solid var(--line);
  }
  thead th[class] {
    border-bottom: 2px solid var(--ink);
  }
  .level {
    color: color-mix(in srgb, var(--ink) 70%, currentColor);
  }
  .lit {
    background: color-mix(in srgb, var(--ink) 20%, transparent);
  }
  input {
    box-sizing: border-box;
    width: 4.8em;
    height: 26px;
    padding: 0 5px;
    border: 1px solid color-mix(in srgb, currentColor 50%, transparent);
    border-radius: 4px;
    background: none;
    color: inherit;
    font: inherit;
    text-align: right;
  }
  [aria-invalid] {
    border: 2px dashed #e5484d;
  }
  @media (forced-colors: active) {
    .lit {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
`;

/**
 * The numbers of the figure that `for` names. Its points and weights can be typed in.
 *
 * @tag curve-table
 * @csspart controls - The buttons that turn the page and copy the table.
 */
export class CurveTable extends Companion {
  /** @internal */
  static override declared = { data: read.keyword('points', DATA_KINDS), ...companionAttributes };
  /** @internal */
  static override styles = [baseStyles, scrollerStyles, styles];

  /** @internal */
  protected override pace = READING_PACE;
  readonly #cells = new Cells(this);
  #page = 0;
  /** How the last copy went. It is shown for as long as it is a copy of this sheet. */
  #copied?: { sheet: unknown; notice: string };

  /** Which numbers to show. */
  get data(): 'points' | 'construction' | 'segments' | 'coefficients' | 'basis' | 'nodes' {
    return this.read('data');
  }
  set data(value: Given<'points' | 'construction' | 'segments' | 'coefficients' | 'basis' | 'nodes'>) {
    this.write('data', value);
  }

  /** @internal */
  protected renderContent(): unknown {
    const { editor, data, precision, steady } = this;
    if (!editor) return nothing;
    const { state } = editor;
    const atT = data === 'construction' || data === 'basis';
    const sheet = this.keep([state.model, data, (atT || state.model.moving) && state.t], () =>
      sheetOf(state, data),
    );
    if (typeof sheet === 'string') return html`<p class="note">${sheet}</p>`;

    const problems: string[] = [];
    const { head, count, row } = layoutOf(data, {
      editor,
      sheet,
      precision,
      steady,
      cells: this.#cells,
      problems,
    });
    const pages = Math.ceil(count / PAGE_ROWS);
    const page = (this.#page = Math.max(Math.min(this.#page, pages - 1), 0));
    const rows = times(Math.min(count - page * PAGE_ROWS, PAGE_ROWS), (i) => row(page * PAGE_ROWS + i));
    const name = say.TABLE_TITLES[data];
    const title = this.label || (atT && state.model.curve ? say.atT(name, fixed(state.t, precision)) : name);
    const turn = (to: number) => {
      this.#page = to;
      this.requestUpdate();
    };
    const copyButtons = DATA_FORMATS.map((format) =>
      button(say.copyAs(say.FORMAT_NAMES[format]), async () => {
        this.#copied = { sheet, notice: await copyText(writeSheet(sheet, format)) };
        this.requestUpdate();
      }),
    );

    const table = html`<table class="note">
      <caption class="title">${title}</caption>
      <thead><tr>${head}</tr></thead>
      <tbody>${rows}</tbody>
    </table>`;
    return html`${scroller(this.label || name, table)}
      <div part="controls" class="row">
        ${pages > 1 ? stepper(say.PAGE, say.stepOf(say.PAGE, page + 1, pages), [0, page, pages - 1], turn) : nothing}
        ${copyButtons}
      </div>
      <p id="status" class="note" role="status">${problems.join(' ') || (this.#copied?.sheet === sheet ? this.#copied.notice : '')}</p>`;
  }
}
