import { nothing } from 'lit';
import type { CSSResultGroup } from 'lit';
import { copyText, saveSVG } from '../input/clipboard.js';
import { Editor } from '../input/editor.js';
import { Enlargement } from '../input/enlargement.js';
import { fire } from '../input/events.js';
import { Family } from '../input/family.js';
import { FormControl } from '../input/form.js';
import { LevelAnimation } from '../input/level-animation.js';
import { relink } from '../input/link.js';
import { Notice } from '../input/notice.js';
import { Playback } from '../input/playback.js';
import { registry } from '../input/registry.js';
import { SliderDrags } from '../input/slider-drags.js';
import type { Attributes, Values } from '../items/attribute.js';
import { describe, readoutOf } from '../items/description.js';
import { refineEdit } from '../items/edits.js';
import { writeHTML } from '../items/html.js';
import type { Item } from '../items/item.js';
import type { FigureKind } from '../items/kind.js';
import { problemsOf } from '../items/misfits.js';
import { problemWith } from '../items/problem.js';
import type { Problem } from '../items/problem.js';
import * as errors from '../messages/errors.js';
import { message } from '../messages/message.js';
import type { Phrase } from '../messages/message.js';
import { highlightOf } from '../plot/highlight.js';
import { inLanguage } from '../scene/numerals.js';
import type { Scene, Size } from '../scene/scene.js';
import { escapeMarkup, markup, writeSVG } from '../scene/svg.js';
import { writeTikZ } from '../scene/tikz.js';
import { isInSpace, missingPoints } from '../shapes/points.js';
import { Figure } from '../store/figure.js';
import { follow } from '../store/links.js';
import { resetToAuthored, resetWithForm } from '../store/resets.js';
import { travel } from '../store/undo.js';
import { FigureControl } from './figure-control.js';
import { plainText } from './parts/caption.js';
import { childErrors } from './parts/child-errors.js';
import { controlStyles } from './parts/control-styles.js';
import { renderBoardButtons, renderControls } from './parts/controls.js';
import type { Controls } from './parts/controls.js';
import { stageStyles } from './parts/stage-styles.js';
import { Stage } from './parts/stage.js';
import type { Pace, Picture } from './parts/stage.js';
import { baseStyles } from './parts/styles.js';
import { note } from './parts/text.js';
import { themed } from './parts/theme.js';

/**
 * What all figures share.
 *
 * @event {PointChangeEvent} point-change - The reader changed the points, at every step of a drag. `detail` is `{ reason, index, point, points }`.
 * @event {TChangeEvent} t-change - The reader or playback changed `t`. `detail` is `{ t }`.
 * @event {Event} input - The reader changed the points, and so `value`. It follows `point-change`.
 * @event {Event} change - The reader finished an edit.
 * @csspart plot - The `<svg>`.
 * @csspart handle - One for each movable point, in order, and then those of its overlays. Past 200 points there is only one.
 * @csspart highlight - What `highlight` marks.
 * @csspart marks - What its `curve-mark` children draw.
 * @csspart formulas - What its `curve-formula` children draw.
 * @csspart legend - The legend.
 * @csspart answer - What a `curve-exercise` draws over it.
 */
export abstract class FigureElement extends FigureControl {
  /** @internal */
  static kind: FigureKind;
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, stageStyles, controlStyles];

  /** @internal */
  static override get declared(): Attributes {
    return this.kind.attributes;
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id', 'hidden'];
  }

  readonly #figure: Figure = new Figure(
    (this.constructor as typeof FigureElement).kind,
    ({ type, detail }) => {
      // An overlay's parent fires these too, and the page is to hear them once.
      fire(this, type, detail, !this.#figure.parent || type === 'point-change');
      if (type === 'point-change') fire(this, 'input');
    },
  );
  readonly #editor = new Editor(this.#figure);
  readonly #family = new Family(this, this.#editor);
  readonly #playback = new Playback(this, this.#figure);
  /** @internal */
  protected readonly control = new FormControl(this, this.#editor);
  readonly #stage = new Stage(this);
  readonly #levelAnimation = new LevelAnimation(this);
  /** Whether the drawing is to be as in an export: with no level and no label on its way. */
  #still = false;
  readonly #notice = new Notice(this);
  readonly #controls: Omit<Controls, 'translator' | 'scale'> = {
    tell: (notice) => this.#tell(notice),
    editor: this.#editor,
    playback: this.#playback,
    levelAnimation: this.#levelAnimation,
    sliderDrags: new SliderDrags(this),
    enlargement: new Enlargement(this),
    exports: [
      [message('copyAs', 'HTML'), () => copyText(this.toHTML(), this).then(this.#tell)],
      [message('copyAs', 'SVG'), () => copyText(this.toSVG(), this).then(this.#tell)],
      [message('copyAs', 'TikZ'), () => copyText(this.toTikZ(), this).then(this.#tell)],
      [message('saveSVG'), () => saveSVG(this.id || this.localName, this.toSVG())],
    ],
  };

  /** @internal */
  constructor() {
    super();
    this.sizing = this.#stage.sizing;
    // The browser's message needs a handle to point at.
    this.addEventListener('invalid', () => this.firstDrawing.hurry());
    this.#figure.subscribers.add((update) => {
      this.#notice.follow(update);
      // An overlay follows its parent.
      this.link.id = this.#figure.parent ? '' : this.#figure.item.settings.for;
      this.requestUpdate();
    });
  }

  /** Whether playback is stopped. A figure that only waits to be scrolled into view is not paused. */
  get paused(): boolean {
    return this.#parent?.paused ?? this.#playback.paused;
  }

  /** Sweeps `t` in a loop. */
  play(): void {
    (this.#parent ?? this.#playback).play();
  }

  /** Stops the sweep where it is. */
  pause(): void {
    (this.#parent ?? this.#playback).pause();
  }

  /** Takes every property back to its attribute, in this figure and in those that share its points. */
  reset(): void {
    this.#family.refresh();
    resetToAuthored(this.#figure);
  }

  /** Takes back the reader's last edit. */
  undo(): void {
    travel(this.#figure, 'undo');
  }

  /** Repeats the edit that was last taken back. */
  redo(): void {
    travel(this.#figure, 'redo');
  }

  /** The figure as a standalone SVG file, at its present size and in the page's colours. */
  toSVG(): string {
    this.firstDrawing.hurry();
    const { value, scale } = this.#stage.sizing;
    if (!this.isConnected || !value || this.#parent)
      return writeSVG(this.#stillScene, this.#description, scale);
    // The theme is read from the live drawing, which has to be the still one for a moment.
    this.#still = true;
    this.redrawNow();
    const scene = themed(this.#stillScene, this.renderRoot.querySelector('svg')!);
    this.#still = false;
    this.redrawNow();
    return writeSVG(scene, this.#description, scale);
  }

  /** The figure as a `tikzpicture`, in the default colours on white. */
  toTikZ(): string {
    this.firstDrawing.hurry();
    return writeTikZ(this.#stillScene, this.#description);
  }

  /** The tag that draws the figure as it is now, with its children, and its caption as plain text. */
  toHTML(): string {
    const caption = [...this.querySelectorAll(':scope > [slot=caption]')].map(plainText).join(' ').trim();
    return writeHTML(
      this.item,
      caption && markup('span', { slot: 'caption' }, escapeMarkup(caption)),
      this.lang,
    );
  }

  /** @internal */
  override attributeChangedCallback(attribute: string, previous: string | null, value: string | null): void {
    if (attribute !== 'id' && attribute !== 'hidden')
      return super.attributeChangedCallback(attribute, previous, value);
    this.#family.identify();
    if (attribute === 'id') [previous, value].forEach(relink);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // Only now are all attributes read, so only now may others follow.
    registry.editors.set(this, this.#editor);
    relink(this.id);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    relink(this.id);
  }

  /** @internal */
  formResetCallback(): void {
    resetWithForm(this.#figure);
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#editor.enabled = !disabled;
  }

  /** @internal */
  protected get values(): Values {
    return this.item.settings;
  }

  /** @internal */
  protected get item(): Item {
    this.#family.refresh();
    return this.#figure.item;
  }

  /** @internal */
  protected get problems(): Problem[] {
    const problems = problemsOf(this.item);
    if (this.#family.isOrphan) return [problemWith('overlay', errors.NEEDS_PARENT), ...problems];
    return this.link.target?.parent ? [problemWith('for', errors.FOLLOWS_OVERLAY), ...problems] : problems;
  }

  /** @internal Its children have no place of their own for a message. */
  protected override get shownError(): string {
    return [super.shownError, ...childErrors(this.#family)].filter(Boolean).join(' ');
  }

  /** @internal */
  protected assign(origin: 'author' | 'script', change: Values): void {
    this.#figure.write(origin, change);
    if (!('overlay' in change)) return;
    this.#family.findParent();
    this.markup.recount();
  }

  /** @internal */
  protected linked(target?: Editor): void {
    if (!this.#figure.parent) follow(this.#figure, target?.parent ? undefined : target?.figure);
  }

  /** @internal */
  override get preparations(): (() => unknown)[] {
    if (this.#parent || this.firstDrawing.isWaiting) return [];
    return this.#figure.plot.preparations(() => this.#stage.sizing.value, this.#editor);
  }

  /** @internal */
  protected override render(): unknown {
    return this.#parent ? nothing : super.render();
  }

  /** @internal An overlay is drawn when its parent is. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const complete = await super.getUpdateComplete();
    return this.#parent?.updateComplete ?? complete;
  }

  /** @internal Adds a point that keeps the curve's shape, at `t` where that matters, and returns whether it could. */
  protected refine(t: number): boolean {
    const edit = refineEdit(this.item, t);
    return !!edit && !this.#figure.edit(edit);
  }

  /** @internal */
  protected renderContent(): unknown {
    const { item, translator } = this;
    const { settings } = item;
    const controls = { ...this.#controls, translator, scale: this.#stage.sizing.scale };
    const readout = readoutOf(item);
    const isBoard = ({ item, editable }: Editor) => editable && item.settings.drawable && !item.borrowsPoints;
    const drawing =
      this.#editor.inPlot.some(isBoard) && !isInSpace(item.shape) && !settings.hide.includes('controls');
    return [
      this.#stage.render(describe(item), (size, pace) => this.#picture(size, pace)),
      readout ? note(translator.translate(readout)) : nothing,
      renderControls(controls),
      drawing ? renderBoardButtons(controls, this.#stage.focus) : nothing,
    ];
  }

  /** The figure that it is an overlay of. */
  get #parent(): FigureElement | undefined {
    return this.#family.parent?.host as FigureElement | undefined;
  }

  get #description(): string {
    return this.translator.translate(describe(this.item));
  }

  get #stillScene(): Scene {
    this.#family.refresh();
    const { dragging, annotations } = this.#editor;
    const { scene } = this.#figure.ownPlot.draw(this.#stage.size, { dragging, annotations });
    return inLanguage(scene, this.translator);
  }

  readonly #tell = (notice: Phrase) => {
    this.#stage.focus.announcement = notice;
    this.#notice.show(notice);
  };

  #picture(size: Size, pace: Pace): Picture {
    const editor = this.#editor;
    const { plot } = this.#figure;
    const { shape } = this.item;
    const { dragging, annotations } = editor;
    const motion = {
      levelProgress: this.#levelAnimation.progress,
      pace: { ...pace, continuous: dragging || !this.paused },
      targets: this.printing ? [] : editor.targets,
    };
    const { scene, view, glow } = plot.draw(size, { dragging, annotations, ...(!this.#still && motion) });
    const handles = plot.handles(
      view,
      (item) => editor.inPlot.find((other) => other.item === item)!,
      this.#tell,
    );
    const missing = handles.add ? missingPoints(shape) : 0;
    const request = shape.points.length ? message('addPoints', missing) : message('emptyBoard');
    return {
      scene,
      labels: plot.labels,
      handles,
      editor,
      highlight: [
        ...glow,
        ...editor.inPlot.flatMap(({ item, highlighted }) => highlightOf(item.shape, view, highlighted)),
      ],
      hint: this.#notice.text ?? (missing ? request : undefined),
    };
  }
}
