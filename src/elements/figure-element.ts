import { html, nothing } from 'lit';
import type { CSSResultGroup } from 'lit';
import { copyText, saveSVG } from '../controllers/clipboard.js';
import { Editor } from '../controllers/editor.js';
import { figureBoard, isInside } from '../controllers/figure-board.js';
import { FormValue, readFormState, RESTORED } from '../controllers/form.js';
import { Growth } from '../controllers/growth.js';
import { editors, relink } from '../controllers/link.js';
import { Playback } from '../controllers/playback.js';
import type { FigureKind } from '../figures/figure.js';
import { writeHTML } from '../figures/html.js';
import { flag } from '../figures/readers.js';
import type { Patch, Problem } from '../figures/settings.js';
import { FigureState } from '../figures/state.js';
import type { Size } from '../scene/scene.js';
import { markup, escapeMarkup, writeSVG } from '../scene/svg.js';
import { writeTikZ } from '../scene/tikz.js';
import * as say from '../strings.js';
import type { Given } from './base-element.js';
import { FigureResults } from './figure-results.js';
import { controlStyles, renderBoardButtons, renderControls } from './parts/controls.js';
import { themed } from './parts/drawing.js';
import { highlightOf } from './parts/highlight.js';
import { Plot } from './parts/plot.js';
import type { Picture } from './parts/plot.js';
import { plotStyles } from './parts/plot-styles.js';
import { baseStyles } from './parts/styles.js';

/**
 * What all figures share.
 *
 * @event {PointChangeEvent} point-change - The reader changed the points, at every step of a drag. `detail` is `{ reason, index, point, points }`.
 * @event {TChangeEvent} t-change - The reader or playback changed `t`. `detail` is `{ t }`.
 * @event {Event} change - The reader finished an edit.
 * @csspart plot - The `<svg>`.
 * @csspart handle - One for each movable point, in order. Past 200 points there is only one.
 * @csspart curve - The curve; on a surface, its edges and the two curves through the point.
 * @csspart polygon - The control polygon, or a surface's net.
 * @csspart points - The control points.
 * @csspart labels - The names of the points.
 * @csspart point - The point at `t`.
 * @csspart construction - The levels of de Casteljau's or de Boor's algorithm at `t`.
 * @csspart hull - The convex hull of the control points.
 * @csspart bounds - The smallest upright box around the curve.
 * @csspart tangent - The direction of the curve at `t`.
 * @csspart normal - The direction at right angles to the curve at `t`.
 * @csspart curvature - A comb whose teeth are as long as the curvature.
 * @csspart segments - The Bézier pieces, each in its own colour.
 * @csspart bezier-points - The control points of the Bézier pieces.
 * @csspart nodes - The polyline that `samples` or subdivision gives.
 * @csspart joints - The places where pieces meet.
 * @csspart mesh - The shaded triangles of a surface.
 * @csspart grid - Grid lines behind the figure.
 * @csspart axes - The axes and their numbers.
 * @csspart controls - The row of buttons and sliders.
 */
export abstract class FigureElement extends FigureResults {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, plotStyles, controlStyles];
  /** @internal */
  static formAssociated = true;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id'];
  }

  /** @internal */
  protected readonly state: FigureState;
  /** @internal */
  protected readonly editor: Editor;
  readonly #playback: Playback;
  readonly #plot = new Plot(this);
  readonly #growth = new Growth(this);
  readonly #form = new FormValue(this);
  /** A few words on the reader's last action. They stay until the next change. */
  #notice?: string;

  /** @internal */
  constructor(kind: FigureKind) {
    super();
    this.state = new FigureState(kind);
    this.editor = new Editor(this.state, this, this.authored);
    this.sizing = this.#plot.sizing;
    this.#playback = new Playback(this, this.editor);
    this.editor.watchers.add(() => {
      if (this.#notice && !this.editor.group.busy) this.#notice = undefined;
      this.link.id = this.state.settings.for;
      this.#form.update(this.state);
      this.#playback.followAutoplay();
      this.requestUpdate();
    });
  }

  /** Submits the points with a form under this name, as JSON. */
  get name(): string {
    return this.read('name');
  }
  set name(value: Given<string>) {
    // A form reads the name from the attribute.
    if (value) this.setAttribute('name', value);
    else this.removeAttribute('name');
  }

  /** As on any form control: the reader changes nothing, and nothing is submitted. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(value: Given<boolean>) {
    this.toggleAttribute('disabled', flag.read(value));
  }

  /** The form that the figure belongs to. */
  get form(): HTMLFormElement | null {
    return this.#form.internals.form;
  }

  /** Whether playback is stopped. A figure that only waits to be scrolled into view is not paused. */
  get paused(): boolean {
    return this.#playback.paused;
  }

  /** Sweeps `t` in a loop. */
  play(): void {
    this.#playback.playing = true;
  }

  /** Stops the sweep where it is. */
  pause(): void {
    this.#playback.playing = false;
  }

  /** Takes every property back to its attribute, in this figure and in those that share its points. */
  reset(): void {
    this.editor.group.restore((member) => member.authoredValues());
  }

  /** Takes back the reader's last edit. */
  undo(): void {
    this.editor.group.travel('undo');
  }

  /** Repeats the edit that was last taken back. */
  redo(): void {
    this.editor.group.travel('redo');
  }

  /** The figure as a standalone SVG file, at its present size and in the page's colours. */
  toSVG(): string {
    const live = this.isConnected && this.sizing?.value;
    if (live) {
      this.#growth.finish();
      this.requestUpdate();
      this.performUpdate();
    }
    const { scene } = this.state.draw(this.#plot.size);
    return writeSVG(
      live ? themed(scene, this.renderRoot.querySelector('svg')!) : scene,
      this.state.description,
    );
  }

  /** The figure as a `tikzpicture`, in the default colours on white. */
  toTikZ(): string {
    return writeTikZ(this.state.draw(this.#plot.size).scene, this.state.description);
  }

  /** The tag that draws the figure as it is now, with its caption as plain text. */
  toHTML(): string {
    const caption = this.querySelector(':scope > [slot=caption]')?.textContent?.trim();
    return writeHTML(this.state, caption && markup('span', { slot: 'caption' }, escapeMarkup(caption)));
  }

  /** @internal */
  override attributeChangedCallback(attribute: string, previous: string | null, value: string | null): void {
    if (attribute === 'id') [previous, value].forEach(relink);
    else super.attributeChangedCallback(attribute, previous, value);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // Only now are all attributes read, so only now may others follow.
    editors.set(this, this.editor);
    relink(this.id);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    relink(this.id);
  }

  /** @internal */
  formResetCallback(): void {
    this.editor.group.restore(
      (member) => ({ ...member.found, ...member.authoredValues([...RESTORED, 't']) }),
      true,
    );
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.editor.disabled = disabled;
    this.editor.notify();
  }

  /** @internal */
  formStateRestoreCallback(stored: string): void {
    for (const [name, value] of Object.entries(readFormState(stored)))
      if (name in this.values) this.assign(name, value);
  }

  /** @internal */
  protected get values(): Patch {
    return this.state.settings;
  }

  /** @internal */
  protected get problems(): Problem[] {
    return this.state.problems;
  }

  /** @internal */
  protected assign(name: string, value: unknown): void {
    this.editor.assign(name, value);
  }

  /** @internal */
  protected linked(target?: Editor): void {
    this.editor.follow(target);
  }

  /** @internal */
  protected renderContent(): unknown {
    const { editor, state } = this;
    const { model, settings, layers, t } = state;
    const plot = this.#plot.render(state.description, (size) => this.#picture(size));
    const controls = { editor, playback: this.#playback, growth: this.#growth, exports: this.#exports };
    const drawing =
      settings.drawable &&
      editor.editable &&
      !(model.points[0]?.length > 2) &&
      !settings.hide.includes('controls');
    return html`${plot}${model.readout ? html`<p class="note">${model.readout(t)}</p>` : nothing}${
      layers.has('controls') ? renderControls(controls) : nothing
    }${drawing ? renderBoardButtons(editor, this.#plot.hands) : nothing}`;
  }

  readonly #tell = (notice?: string) => {
    this.#notice = notice;
    if (notice) this.#plot.hands.announcement = notice;
    this.requestUpdate();
  };

  readonly #exports = {
    [say.copyAs('HTML')]: () => copyText(this.toHTML()).then(this.#tell),
    [say.copyAs('SVG')]: () => copyText(this.toSVG()).then(this.#tell),
    [say.copyAs('TikZ')]: () => copyText(this.toTikZ()).then(this.#tell),
    [say.SAVE_SVG]: () => saveSVG(this.id || this.localName, this.toSVG()),
  };

  #picture(size: Size): Picture {
    const { editor, state } = this;
    const { model } = state;
    const { scene, view } = state.draw(size, this.#growth.value);
    // An edit elsewhere, or a constraint, may have taken a point out of the view that was being held.
    if (
      state.held &&
      !editor.group.busy &&
      !model.points.every((point) => isInside(view.toPixel(point), view))
    ) {
      state.held = undefined;
      return this.#picture(size);
    }
    const board = figureBoard(editor, view, this.#tell);
    const wanted =
      model.missing && board.add && (model.points.length ? say.addPoints(model.missing) : say.EMPTY_BOARD);
    return {
      scene,
      board,
      glow: highlightOf(model, view, editor.highlighted),
      hint: this.#notice ?? (wanted || undefined),
    };
  }
}
