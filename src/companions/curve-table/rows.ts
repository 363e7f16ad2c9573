// The head and rows of each kind of table.
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { consume } from '../../dom/input/keys.js';
import { renderName } from '../../dom/templates/name.js';
import type { Polygon } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import type { Phrase, Translator } from '../../messages/message.js';
import { coordinateFormat, pointName } from '../../model/description.js';
import { isLocked } from '../../model/edits.js';
import { fixed, rounded, tuple } from '../../notation/format.js';
import type { Column, Sheet } from '../../notation/write.js';
import type { Editor } from '../../plot/editor.js';
import { inkInTurn, levelInk } from '../../scene/scene.js';
import { levelNameOf } from '../../shapes/derived-names.js';
import { nameOf } from '../../shapes/names.js';
import type { CurveShape } from '../../shapes/shape.js';
import type { DataKind } from '../common/sheets.js';
import type { CellDrafts } from './cell-drafts.js';

interface Layout {
  head: TemplateResult[];
  count: number;
  row(index: number): TemplateResult;
}

interface Source {
  editor: Editor;
  sheet: Sheet;
  precision: number;
  /** Whether numbers that change with `t` keep all their decimals, and so their width. */
  playing: boolean;
  /** On paper a number is text, which no box cuts short. */
  printing: boolean;
  translator: Translator;
  drafts: CellDrafts;
  /** Gets the message of each bad cell that is drawn. */
  problems: Phrase[];
}

const heading = (text: string, ink?: string) =>
  html`<th scope="col" class=${ink ?? nothing} .textContent=${text}></th>`;
const rowHeading = (key: number) => html`<th scope="row" .textContent=${String(key)}></th>`;
const textCell = (text: string, classes?: string) =>
  html`<td class=${classes ?? nothing} .textContent=${text}></td>`;

const headings = ({ translator }: Source, columns: (Column | 'point' | 'node')[]) =>
  columns.map((column) => heading(translator.say(`${column}Column`)));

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

/** A row for each of the figure's points, which lights up with the point. */
function byPoint(source: Source, editable: boolean): Layout {
  const { editor, sheet, precision, translator } = source;
  const { item } = editor;
  const coordinate = coordinateFormat(item, precision);
  const cell = (value: number, i: number, k: number) => {
    const isCoordinate = editable && k < item.shape.points[i].length;
    const text = translator.numerals(
      isCoordinate ? coordinate(value) : (editable ? rounded : fixed)(value, precision),
    );
    // The weights of a path's arcs are no setting.
    const isFixed = sheet.header[k] === 'weight' && !('weights' in item.kind.attributes);
    if (!editable || isFixed || !editor.editable || isLocked(item, i) || source.printing)
      return textCell(text);
    return input(
      source,
      i,
      k,
      value,
      text.replace('−', '-'),
      translator.say('cellName', message(`${sheet.header[k]}Column`), pointName(item, i)),
    );
  };
  return {
    head: headings(source, ['point', ...sheet.header]),
    count: sheet.rows.length,
    row(i) {
      const [enter, leave] = [() => editor.highlight(i), () => editor.highlight(undefined)];
      return html`<tr class="${inkInTurn(i)}${i === (editor.highlighted ?? item.settings.highlight) ? ' lit' : ''}"
        @pointerenter=${enter} @focusin=${enter} @pointerleave=${leave} @focusout=${leave}>
        <th scope="row">${renderName(nameOf(item.shape, item.settings, i))}</th>
        ${sheet.rows[i].map((value, k) => cell(value, i, k))}
      </tr>`;
    },
  };
}

/** A column for each level. A point stands in the row of its subscript, so the table is the book's triangle. */
function triangle(source: Source, shape: CurveShape): Layout {
  const { precision, playing, translator } = source;
  const { item } = source.editor;
  const { index } = shape.constructionAt(item.t);
  const levels = source.sheet.numbers as Polygon[];
  const format = playing ? (x: number) => fixed(x, precision) : coordinateFormat(item, precision);
  const levelHeading = (level: number) => {
    const { text, sup } = levelNameOf(shape, item.settings, level, 0);
    const words = translator.say('levelHeading', level);
    return level && !sup ? `${text} (${words})` : words;
  };
  const shift = shape.family === 'b-spline' ? 1 : 0;
  return {
    head: [
      ...headings(source, ['index']),
      ...levels.map((_, level) => heading(levelHeading(level), levelInk(level))),
    ],
    count: levels[0].length,
    row: (i) =>
      html`<tr>
        ${rowHeading(index(0, i) + item.settings.firstIndex)}
        ${levels.map((points, level) => {
          const point = points[i - shift * level];
          return textCell(
            point ? translator.numerals(tuple(point.map(format))) : '',
            `level ${levelInk(level)}`,
          );
        })}
      </tr>`,
  };
}

/** The columns that do not follow `first-index`. */
const FIRST_NUMBERS: Partial<Record<Column, number>> = { power: 0, piece: 1, level: 0 };

/** Rows of numbers, of which the first `keys` say which row it is. Without keys, the rows are counted. */
function plain(source: Source, keys: number): Layout {
  const { editor, sheet, precision, translator } = source;
  const format = coordinateFormat(editor.item, precision);
  const firstOf = (key: number) =>
    (keys ? FIRST_NUMBERS[sheet.header[key]] : undefined) ?? editor.item.settings.firstIndex;
  return {
    head: headings(source, keys ? sheet.header : ['node', ...sheet.header]),
    count: sheet.rows.length,
    row: (i) =>
      html`<tr>
        ${(keys ? sheet.rows[i].slice(0, keys) : [i]).map((key, k) => rowHeading(key + firstOf(k)))}
        ${sheet.rows[i].slice(keys).map((value) => textCell(translator.numerals(format(value))))}
      </tr>`,
  };
}

export function layoutOf(data: DataKind, source: Source): Layout {
  if (data === 'points' || data === 'basis') return byPoint(source, data === 'points');
  const { shape } = source.editor.item;
  if ((data === 'construction' || data === 'steps') && shape.type === 'curve') return triangle(source, shape);
  return plain(source, data === 'nodes' ? 0 : 2);
}
