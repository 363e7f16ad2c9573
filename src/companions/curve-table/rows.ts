// A table's head and rows on a page. Points and weights can be typed in.
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { consume } from '../../dom/input/keys.js';
import { renderName } from '../../dom/templates/name.js';
import { message } from '../../messages/message.js';
import type { Phrase } from '../../messages/message.js';
import { pointName } from '../../model/description.js';
import { isLocked } from '../../model/edits.js';
import type { Name } from '../../notation/label.js';
import type { Editor } from '../../plot/editor.js';
import { inkInTurn } from '../../scene/scene.js';
import type { Words } from '../common/words.js';
import type { CellDrafts } from './cell-drafts.js';
import { isByPoint } from './layout.js';
import type { Layout, Numbers } from './layout.js';

interface Source extends Numbers {
  editor: Editor;
  /** On paper a number is text, which no box cuts short. */
  printing: boolean;
  drafts: CellDrafts;
  /** Gets the message of each bad cell that is drawn. */
  problems: Phrase[];
}

export const heading = ({ content, ink }: Words): TemplateResult =>
  html`<th scope="col" class=${ink ?? nothing} .textContent=${content}></th>`;
const rowHeading = ({ content }: Words) => html`<th scope="row" .textContent=${content}></th>`;
const textCell = ({ content, ink }: Words) =>
  html`<td class=${ink ? `level ${ink}` : nothing} .textContent=${content}></td>`;

function input(
  { editor, drafts, problems }: Source,
  row: number,
  column: number,
  value: number,
  text: string,
  name: string,
) {
  const draft = drafts.draft(row, column, value);
  if (draft?.problem) problems.push(message('cellProblem', name, draft.problem));
  const typed = (event: Event) => {
    event.stopPropagation();
    return { text: (event.target as HTMLInputElement).value, over: value };
  };
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || !draft) return;
    consume(event);
    drafts.type(row, column);
  };
  return html`<td><input type="text" autocomplete="off" spellcheck="false" aria-label=${name}
    aria-invalid=${draft?.problem ? 'true' : nothing} aria-describedby=${draft?.problem ? 'status' : nothing}
    .value=${live(draft?.text ?? text)} @keydown=${onKey}
    @input=${(event: Event) => drafts.type(row, column, typed(event))}
    @change=${(event: Event) => draft && drafts.commit(editor, row, column, typed(event))} /></td>`;
}

/** It lights up with its point. */
function rowOfPoint(source: Source, [name, ...cells]: Words[], i: number): TemplateResult {
  const { editor, figure, data, sheet, translator, printing } = source;
  const isEditable = data === 'points' && editor.editable && !isLocked(figure, i) && !printing;
  const cell = (words: Words, k: number) => {
    // The weights of a path's arcs are no setting.
    const isFixed = sheet.header[k] === 'weight' && !('weights' in figure.kind.attributes);
    if (!isEditable || isFixed) return textCell(words);
    const spoken = translator.say('cellName', message(`${sheet.header[k]}Column`), pointName(figure, i));
    return input(source, i, k, sheet.rows[i][k], String(words.content).replace('−', '-'), spoken);
  };
  const [enter, leave] = [() => editor.highlight(i), () => editor.highlight(undefined)];
  return html`<tr class="${inkInTurn(i)}${i === (editor.highlighted ?? figure.settings.highlight) ? ' lit' : ''}"
    @pointerenter=${enter} @focusin=${enter} @pointerleave=${leave} @focusout=${leave}>
    <th scope="row">${renderName(name.content as Name)}</th>
    ${cells.map(cell)}
  </tr>`;
}

export function renderRow(source: Source, { row, keys }: Layout, index: number): TemplateResult {
  if (isByPoint(source.data)) return rowOfPoint(source, row(index), index);
  return html`<tr>${row(index).map((words, k) => (k < keys ? rowHeading : textCell)(words))}</tr>`;
}
