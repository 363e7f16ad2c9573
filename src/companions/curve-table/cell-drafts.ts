import type { ReactiveElement } from 'lit';
import { loader } from '../../dom/loader.js';
import { message } from '../../messages/message.js';
import type { Phrase, Translator } from '../../messages/message.js';
import { moveEdit } from '../../model/edits.js';
import type { Figure } from '../../model/figure.js';
import { plainNumber } from '../../notation/plain.js';
import { spellings } from '../../notation/read.js';
import { readCell } from '../../notation/typed-cell.js';
import type { Editor } from '../../plot/editor.js';
import { weightsOf } from '../../shapes/points.js';

type Host = ReactiveElement & { translator: Translator };

interface Draft {
  text: string;
  /** The number that the reader is typing over. If that changes, the draft is void. */
  over: number;
  problem?: Phrase;
}

/** What the reader types into a table of points. Nothing reaches the figure until a cell is finished and valid. */
export class CellDrafts {
  readonly #drafts = new Map<string, Draft>();
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  draft(row: number, column: number, value: number): Draft | undefined {
    const draft = this.#drafts.get(`${row} ${column}`);
    return draft?.over === value ? draft : undefined;
  }

  /** Forgets those whose numbers have changed under them. */
  dropOutdated(figure: Figure): void {
    for (const [key, { over }] of this.#drafts) {
      const [row, column] = key.split(' ').map(Number);
      const { shape } = figure;
      if ((shape.points[row]?.[column] ?? weightsOf(shape)?.[row]) !== over) this.#drafts.delete(key);
    }
  }

  type(row: number, column: number, draft?: Draft): void {
    if (draft) this.#drafts.set(`${row} ${column}`, draft);
    else this.#drafts.delete(`${row} ${column}`);
    this.#host.requestUpdate();
  }

  async commit(editor: Editor, row: number, column: number, draft: Draft): Promise<void> {
    // Under `auto`, a fraction waits for the feature that reads it.
    if (loader.value && !spellings.value && plainNumber(draft.text) === undefined)
      await loader.value.fetch('spellings');
    if (!editor.item.shape.points[row]) return;
    const problem = this.#enter(editor, row, column, draft.text);
    this.type(row, column, problem ? { ...draft, problem } : undefined);
  }

  /** The column after the coordinates holds the weight. Returns why the text was not taken, if it was not. */
  #enter(editor: Editor, row: number, column: number, text: string): Phrase | undefined {
    const value = readCell(text, this.#host.translator);
    if (typeof value !== 'number') return value;
    const { shape } = editor.item;
    const isWeight = column === shape.points[row].length;
    const edit = isWeight
      ? { change: { weights: (weightsOf(shape) ?? []).with(row, value) } }
      : moveEdit(editor.item, row, shape.points[row].with(column, value));
    if (!edit) return message('wouldMoveLocked');
    const refusal = editor.edit(edit);
    return refusal && message('refused', refusal);
  }
}
