import type { ReactiveElement } from 'lit';
import { moveEdit } from '../figures/edits.js';
import { checkPositive } from '../figures/readers.js';
import { InputError } from '../notation/input-error.js';
import { readNumber } from '../notation/numbers.js';
import * as say from '../strings.js';
import type { Editor } from './editor.js';

interface Draft {
  text: string;
  /** The number that the reader is typing over. If that changes, the draft is void. */
  over: number;
  problem?: string;
}

/** What the reader types into a table of points. Nothing reaches the figure until a cell is finished and valid. */
export class Cells {
  readonly #drafts = new Map<string, Draft>();
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  draft(row: number, column: number, value: number): Draft | undefined {
    const key = `${row} ${column}`;
    if (this.#drafts.get(key)?.over !== value) this.#drafts.delete(key);
    return this.#drafts.get(key);
  }

  type(row: number, column: number, draft?: Draft): void {
    if (draft) this.#drafts.set(`${row} ${column}`, draft);
    else this.#drafts.delete(`${row} ${column}`);
    this.#host.requestUpdate();
  }

  /** The column after the coordinates holds the weight. */
  commit(editor: Editor, row: number, column: number, draft: Draft): void {
    const { points, weights = [] } = editor.state.model;
    const isWeight = column === points[row].length;
    try {
      const value = readNumber(draft.text);
      if (isWeight) checkPositive(value);
      const put = (list: number[], index: number) => list.map((x, i) => (i === index ? value : x));
      const edit = isWeight
        ? { patch: { weights: put(weights, row) } }
        : moveEdit(editor.state, row, put(points[row], column));
      const problem = edit ? editor.edit(edit) : say.WOULD_MOVE_LOCKED;
      this.type(row, column, problem ? { ...draft, problem } : undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.type(row, column, { ...draft, problem: error.message });
    }
  }
}
