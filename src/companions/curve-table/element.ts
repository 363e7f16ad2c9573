import { html, nothing } from 'lit';
import type { Values } from '../../attributes/attribute.js';
import { Overflow } from '../../dom/host/overflow.js';
import { copyText } from '../../dom/input/clipboard.js';
import { Notice } from '../../dom/input/notice.js';
import type { Given } from '../../dom/properties.js';
import { button } from '../../dom/templates/buttons.js';
import { scroller, scrollerStyles } from '../../dom/templates/scroller.js';
import { stepper } from '../../dom/templates/stepper.js';
import { baseStyles } from '../../dom/templates/styles.js';
import { note } from '../../dom/templates/text.js';
import { times } from '../../geometry/vector.js';
import { MAX_PRINTED_ROWS } from '../../limits.js';
import { isMessage, message } from '../../messages/message.js';
import type { Phrase } from '../../messages/message.js';
import type { Update } from '../../model/item.js';
import { DATA_FORMATS, FORMAT_NAMES, writeSheet } from '../../notation/write.js';
import { computed } from '../../signals.js';
import { sheetOf } from '../common/sheets.js';
import { tableStyles } from '../common/table-styles.js';
import { CompanionElement } from '../companion-element.js';
import { CellDrafts } from './cell-drafts.js';
import { layoutOf, nameOfTable, PAGE_ROWS, tableAttributes, titleOfTable } from './layout.js';
import { heading, renderRow } from './rows.js';

/**
 * The numbers of the figure that `for` names. Its points and weights can be typed in.
 *
 * @tag curve-table
 * @example
 * <bezier-curve id="bow" points="0,0 1,4 2,5 3,0" t="0.4"></bezier-curve>
 * <curve-table for="bow" data="construction"></curve-table>
 * @csspart controls - The buttons that turn the page and copy the table.
 */
export class CurveTable extends CompanionElement {
  /** @internal */
  static override ownAttributes = tableAttributes;
  /** @internal */
  static override styles = [baseStyles, scrollerStyles, tableStyles];

  readonly #drafts = new CellDrafts(this);
  #page = 0;
  /** How the last copy went. */
  readonly #notice = new Notice(this);

  readonly #sheet = computed(() => sheetOf(this.figure!, this.data));

  constructor() {
    super();
    this.pace.hasOnlyNumbers = true;
    new Overflow(this);
  }

  /** Which numbers to show. `steps` is the construction as far as the figure's `step`. */
  get data(): 'points' | 'construction' | 'segments' | 'coefficients' | 'basis' | 'nodes' | 'steps' {
    return this.read('data');
  }
  set data(
    value: Given<'points' | 'construction' | 'segments' | 'coefficients' | 'basis' | 'nodes' | 'steps'>,
  ) {
    this.write('data', value);
  }

  /** @internal */
  protected override assign(origin: 'author' | 'script', change: Values): void {
    super.assign(origin, change);
    if ('data' in change) this.#notice.show(undefined);
  }

  /** @internal */
  override figureChanged(update: Update): void {
    super.figureChanged(update);
    this.#notice.follow(update);
    if (this.figure) this.#drafts.dropOutdated(this.figure);
  }

  /** @internal */
  protected renderContent(): unknown {
    const { editor, data, precision, translator } = this;
    const [{ playing }, { printing }] = [this.pace, this.frame];
    if (!editor) return nothing;
    const sheet = this.#sheet.value;
    if (isMessage(sheet)) return note(translator.translate(sheet));

    const problems: Phrase[] = [];
    const source = {
      editor,
      figure: editor.item,
      data,
      sheet,
      precision,
      playing,
      printing,
      translator,
      drafts: this.#drafts,
      problems,
    };
    const layout = layoutOf(source);
    const { head, count } = layout;
    const pages = Math.ceil(count / PAGE_ROWS);
    const page = Math.max(Math.min(this.#page, pages - 1), 0);
    const [first, most] = printing ? [0, MAX_PRINTED_ROWS] : [page * PAGE_ROWS, PAGE_ROWS];
    const rows = times(Math.min(count - first, most), (i) => renderRow(source, layout, first + i));
    const copyButtons = DATA_FORMATS.map((format) =>
      button(translator.say('copyAs', FORMAT_NAMES[format]), async () =>
        this.#notice.show(await copyText(writeSheet(sheet, format), this)),
      ),
    );
    const status = problems.length ? problems : [this.#notice.text ?? ''];

    const table = html`<table class="fitted">
      <caption class="title" .textContent=${this.label || titleOfTable(source)}></caption>
      <thead><tr>${head.map(heading)}</tr></thead>
      <tbody translate="no">${rows}</tbody>
    </table>`;
    return html`${scroller(this.label || nameOfTable(source), table)}
      ${rows.length < count ? note(translator.say('rowsNotPrinted', count - rows.length), 'unprinted') : nothing}
      <div part="controls" class="row">${pages > 1 ? this.#renderPager(page, pages) : nothing} ${copyButtons}</div>
      <p id="status" class="note" role="status" .textContent=${status.map((phrase) => translator.translate(phrase)).join(' ')}></p>`;
  }

  #renderPager(page: number, pages: number): unknown {
    const steps = {
      value: page,
      most: pages - 1,
      text: message('pageOf', page + 1, pages),
      previous: message('previousPage'),
      next: message('nextPage'),
    };
    return stepper(this.translator, steps, (to) => {
      this.#page = to;
      this.requestUpdate();
    });
  }
}
