// What lies over the live figure: the frame of what is selected, its grips, a tool's clicks, and a field to rename in.
import type { FigureElement } from 'bezier-elements';
import { anchorAt, boxOnScreen, childAt, namesOf } from 'bezier-elements/editing.js';
import { html, nothing, render, svg } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Editor, Selection } from '../editor.js';
import { setAttributes, valueOf } from '../edits/attributes.js';
import { removePoint, renamePoint } from '../edits/points.js';
import { remove } from '../edits/structure.js';
import type { Ours } from '../elements.js';
import type { Tag } from '../markup.js';
import type { Preview } from '../preview.js';
import { Drawing } from './drawing.js';

/** In pixels: the room around what is selected, and how far a press may move and still be a click. */
const [MARGIN, SLIP] = [9, 4];
/** The attribute that holds what each tag is called. Any other has an entry in the legend. */
const NAMED_BY: Partial<Record<string, string>> = {
  'curve-mark': 'text',
  'curve-point': 'name',
  'curve-variable': 'name',
};
const COORDINATES = /^-?[\d.]+(,-?[\d.]+){1,2}$/;

const plotOf = (figure: Element): DOMRect | undefined =>
  figure.shadowRoot?.querySelector('[part=plot]')?.getBoundingClientRect();

/** What had the focus is about to go. */
const leaveSheet = () => document.getElementById('tool-select')?.focus({ preventScroll: true });

export class Canvas {
  readonly drawing: Drawing;
  #isRenaming = false;
  #pressedAt = [0, 0];

  constructor(
    readonly root: HTMLElement,
    readonly editor: Editor,
    readonly preview: Preview,
  ) {
    this.drawing = new Drawing(editor, preview, (asksForWords) =>
      asksForWords ? this.rename() : leaveSheet(),
    );
    editor.listeners.push(() => void this.#show());
    new ResizeObserver(() => void this.#show()).observe(preview.root);
    preview.root.addEventListener('point-change', () => void this.#show());
    preview.root.addEventListener(
      'pointerdown',
      ({ clientX, clientY }) => (this.#pressedAt = [clientX, clientY]),
      { capture: true },
    );
    preview.root.addEventListener('pointerup', this.#onRelease, { capture: true });
    preview.root.addEventListener(
      'dblclick',
      () => editor.tool === 'select' && !editor.isTrying && this.rename(),
    );
  }

  rename(): void {
    this.#isRenaming = !!this.#selectedBox();
    void this.#show().then(() => this.root.querySelector('input')?.select());
  }

  /** A figure itself goes only by its button. */
  deleteSelected(): void {
    const { editor, preview } = this;
    const [tag, { point }] = [editor.selected, editor.selection];
    if (tag && point !== undefined) editor.edit(removePoint(editor.markup, tag, preview.liveOf(tag), point));
    else if (tag && tag !== editor.figure) editor.edit(remove(editor.markup, tag));
  }

  #selectionAt(element: Ours, x: number, y: number): Selection {
    const indexOf = (one: Element) => this.preview.elements.indexOf(one as Ours);
    const plot = 'points' in element && plotOf(element);
    if (!plot || y > plot.bottom) return { tag: indexOf(element) };
    const { kind, index, element: owner } = anchorAt(element as FigureElement, x, y, 'point');
    if (kind === 'point' && (index !== undefined || owner !== element))
      return { tag: indexOf(owner), point: index };
    return { tag: indexOf(childAt(element as FigureElement, x, y) ?? element) };
  }

  readonly #onRelease = ({ target, clientX: x, clientY: y }: PointerEvent) => {
    const element = this.preview.elements.findLast((one) => one.contains(target as Node));
    const isClick = Math.hypot(x - this.#pressedAt[0], y - this.#pressedAt[1]) < SLIP;
    if (!element || !isClick || this.editor.tool !== 'select' || this.editor.isTrying) return;
    this.editor.select(this.#selectionAt(element, x, y));
    // A figure takes a click on a handle as the first half of a move by two clicks. Here it only selects.
    setTimeout(() => {
      element.shadowRoot
        ?.querySelector('.picked')
        ?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
    });
  };

  #selectedBox(): DOMRect | null {
    const { editor, preview } = this;
    const [{ selected, selection }, { figure }] = [editor, preview];
    if (!figure || !selected || editor.isTrying) return null;
    const live = preview.liveOf(selected);
    const place =
      selection.point === undefined || !('points' in live) ? undefined : namesOf(live).at(selection.point);
    return place || selected.parent ? boxOnScreen(figure, place?.point ?? live) : null;
  }

  #renderRenaming(tag: Tag, left: number, top: number): unknown {
    const { editor, preview } = this;
    const [{ point }, live, name] = [editor.selection, preview.liveOf(tag), NAMED_BY[tag.name] ?? 'legend'];
    const present =
      point === undefined
        ? valueOf(editor.markup, tag, name)
        : (live.pointLabels[point] ?? namesOf(live)[point].names[0]);
    const end = ({ target }: Event, isKept: boolean) => {
      const { value } = target as HTMLInputElement;
      if (!this.#isRenaming) return;
      this.#isRenaming = false;
      if (!isKept || value === (present ?? '')) editor.show();
      else if (point === undefined)
        editor.edit(setAttributes(editor.markup, tag, { [name]: value || undefined }));
      else editor.edit(renamePoint(editor.markup, tag, live, point, value));
    };
    const onKey = (event: KeyboardEvent) => {
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      end(event, event.key === 'Enter');
      leaveSheet();
    };
    return html`<input id="rename" aria-label="New name" autocomplete="off" style="left: ${left}px; top: ${top}px" .value=${present ?? ''} @keydown=${onKey} @blur=${(event: Event) => end(event, true)} />`;
  }

  /** One for each place of a mark that is given as coordinates. */
  #renderGrips(tag: Tag, figure: FigureElement, place: (box: DOMRect) => string): unknown {
    const { editor } = this;
    const anchors =
      tag.name === 'curve-mark' ? (valueOf(editor.markup, tag, 'at') ?? '').trim().split(/\s+/) : [];
    return anchors.map((anchor, i) => {
      if (!COORDINATES.test(anchor)) return nothing;
      const onDown = ({ target, pointerId }: PointerEvent) =>
        (target as Element).setPointerCapture(pointerId);
      const onMove = ({ target, pointerId, movementX, movementY, clientX, clientY }: PointerEvent) => {
        if ((target as Element).hasPointerCapture(pointerId) && (movementX || movementY))
          (target as HTMLElement).style.translate = `${clientX - box.x}px ${clientY - box.y}px`;
      };
      const onUp = ({ target, clientX, clientY }: PointerEvent) => {
        (target as HTMLElement).style.translate = '';
        if (Math.hypot(clientX - box.x, clientY - box.y) < MARGIN) return;
        const to = anchorAt(figure, clientX, clientY);
        const moved =
          to.element === figure || to.element.localName === 'curve-point'
            ? to.anchor
            : anchorAt(figure, clientX, clientY, 'place').anchor;
        editor.edit(setAttributes(editor.markup, tag, { at: anchors.with(i, moved).join(' ') }));
      };
      const box = boxOnScreen(figure, anchor.split(',').map(Number))!;
      return html`<div class="grip" style=${place(box)} @pointerdown=${onDown} @pointermove=${onMove} @pointerup=${onUp} @dblclick=${() => this.rename()}></div>`;
    });
  }

  #renderDrawing(figure: FigureElement, plot: DOMRect, place: (box: DOMRect) => string): unknown {
    const { drawing } = this;
    const points = [...drawing.picks, ...(drawing.cursor ? [drawing.anchorAt(drawing.cursor)] : [])].map(
      ({ point }) => {
        const { x, y } = boxOnScreen(figure, point)!;
        return [x - plot.x, y - plot.y];
      },
    );
    const onMove = ({ clientX, clientY }: PointerEvent) => {
      drawing.cursor = [clientX, clientY];
      void this.#show();
    };
    return html`<div id="sheet" role="application" tabindex="0" aria-label="Drawing sheet. The arrow keys move a cursor, and Enter clicks." style=${place(plot)}
      @click=${({ clientX, clientY }: MouseEvent) => drawing.add(drawing.anchorAt([clientX, clientY]))} @pointermove=${onMove} @keydown=${drawing.onKey}>
      <svg aria-hidden="true"><polyline points=${points.join(' ')}></polyline>${points.map(([x, y]) => svg`<circle cx=${x} cy=${y} r="6"></circle>`)}</svg>
    </div>`;
  }

  async #show(): Promise<void> {
    await this.preview.figure?.updateComplete;
    const [{ figure }, { selected }, origin] = [this.preview, this.editor, this.root.getBoundingClientRect()];
    const plot = figure && plotOf(figure);
    if (!figure || !plot || !selected) return void render(nothing, this.root);
    const place = ({ x, y, width, height }: DOMRect) =>
      `left: ${x - origin.x}px; top: ${y - origin.y}px; width: ${width}px; height: ${height}px`;
    const box = this.#selectedBox();
    const [left, top] = box
      ? [box.left, box.top].map((side, k) => Math.max(side - MARGIN, k ? plot.top : plot.left))
      : [];
    const frame =
      box &&
      new DOMRect(
        left,
        top,
        Math.min(box.right + MARGIN, plot.right) - left,
        Math.min(box.bottom + MARGIN, plot.bottom) - top,
      );
    const middle = frame && [
      Math.min(frame.x + frame.width / 2 - origin.x, origin.width - 150),
      frame.y + frame.height / 2 - origin.y,
    ];
    const content = this.drawing.isActive
      ? this.#renderDrawing(figure, plot, place)
      : frame &&
        html`<div class="selected" style=${place(frame)}></div>
          ${this.#renderGrips(selected, figure, place)}
          ${this.#isRenaming ? keyed(selected.index, this.#renderRenaming(selected, middle![0], middle![1])) : nothing}`;
    render(content ?? nothing, this.root);
  }
}
