import { nothing } from 'lit';
import type { CSSResultGroup } from 'lit';
import type { Attributes } from '../attributes/attribute.js';
import { copy } from '../attributes/copy.js';
import { problemWith } from '../attributes/problem.js';
import type { Problem } from '../attributes/problem.js';
import { flag } from '../attributes/readers.js';
import { BaseElement, textOf } from '../dom/base-element.js';
import { fire } from '../dom/events.js';
import { FormControl, rowsOfValue } from '../dom/host/form.js';
import { Frame } from '../dom/host/frame.js';
import { Link, offerAsTarget, relink } from '../dom/host/link.js';
import { reflect } from '../dom/host/reflect.js';
import { TreeController } from '../dom/host/tree.js';
import { elementOf, itemOf } from '../dom/items.js';
import { featureFor } from '../dom/loader.js';
import type { FrameProperties, Given, LinkProperties } from '../dom/properties.js';
import { baseStyles } from '../dom/templates/styles.js';
import type { Viewport } from '../dom/viewport/viewport.js';
import { viewportStyles } from '../dom/viewport/viewport-styles.js';
import { derivativeAt, pointAt } from '../geometry/curve.js';
import type { Curve } from '../geometry/curve.js';
import { clamp } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import { MAX_DERIVATIVE_ORDER } from '../limits.js';
import { orderTooHigh } from '../messages/errors.js';
import { refineEdit } from '../model/edits.js';
import { Figure } from '../model/figure.js';
import type { FigureKind } from '../model/kind.js';
import { measures } from '../model/measures.js';
import { follow } from '../model/store/links.js';
import { resetToAuthored, resetWithForm } from '../model/store/resets.js';
import { travel } from '../model/store/undo.js';
import { applyEdit } from '../model/store/write.js';
import { stageOf, stagesOf } from '../model/tree.js';
import { isHeavy } from '../plot/preparation.js';
import type { Steps } from '../plot/preparation.js';
import { coefficientsAt, levelsAt, nodesAt, segmentsAt } from '../shapes/results.js';
import { exporter } from './exporter.js';
import type { FigureProperties } from './figure-properties.js';
import { FigureView } from './figure-view.js';
import * as errors from '../messages/errors.js';

export interface FigureElement extends LinkProperties, FrameProperties, FigureProperties {}

/**
 * What all figures share.
 *
 * @event {PointChangeEvent} point-change - The reader changed the points, at every step of a drag. `detail` is `{ reason, index, point, points }`.
 * @event {TChangeEvent} t-change - The reader or playback changed `t`. `detail` is `{ t }`.
 * @event {StageChangeEvent} stage-change - The reader, a scroll or a deck changed `stage`. `detail` is `{ stage }`.
 * @event {Event} input - The reader changed the points, and so `value`. It follows `point-change`.
 * @event {Event} change - The reader finished an edit.
 * @csspart plot - The `<svg>`.
 * @csspart handle - One for each movable point, in order, then those of its `curve-point` children and of its overlays. Past 200 points there is only one.
 * @csspart highlight - What `highlight` marks.
 * @csspart marks - What its `curve-mark` and `curve-point` children draw.
 * @csspart formulas - What its `curve-formula` children draw.
 * @csspart legend - The legend.
 * @csspart zoom - The buttons of `zoomable`.
 * @csspart answer - What a `curve-exercise` draws over it.
 */
export abstract class FigureElement extends BaseElement {
  /** @internal */
  static kind: FigureKind;
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, viewportStyles];

  /** @internal */
  static override get declared(): Attributes {
    return this.kind?.attributes ?? {};
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id', 'hidden'];
  }

  /** @internal */
  override readonly frame: Frame;
  /** @internal */
  protected override readonly tree: TreeController;
  readonly #figure: Figure;
  readonly #link: Link;
  readonly #form: FormControl;
  readonly #view: FigureView;

  /** @internal */
  constructor() {
    const figure = new Figure((new.target as typeof FigureElement).kind);
    super(figure);
    this.#figure = figure;
    this.#link = new Link(this, figure);
    this.frame = new Frame(this);
    this.tree = new TreeController(this, figure);
    this.#form = new FormControl(this, figure);
    this.#view = new FigureView(this, figure);
    figure.fire = ({ type, detail }) => {
      // An overlay's parent fires these too, and the page is to hear them once.
      fire(this, type, detail, !figure.parent || type === 'point-change');
      if (type === 'point-change') fire(this, 'input');
    };
    // The browser's message needs a handle to point at.
    this.addEventListener('invalid', () => this.frame.hurry());
  }

  /** The points, in the plane or in space, in any spelling that the input guide lists. By default, a sample; on an overlay, its parent's. */
  get points(): Point[] {
    return copy(this.item.points);
  }
  set points(value: Given<readonly (readonly number[] | { x: number; y: number; z?: number })[]>) {
    this.write('points', value);
  }

  /** The parameter: 0 to 1 over the whole curve, or the range of the `knots`. By default, the middle. */
  get t(): number {
    return this.item.t;
  }
  set t(value: Given<number>) {
    this.write('t', value);
  }

  /** The indices, from 0, of points that the reader cannot move. */
  get locked(): number[] {
    return this.read('locked') ?? [];
  }
  set locked(value: Given<readonly number[]>) {
    this.write('locked', value);
  }

  /** The points' names, with spaces between them, or `;` if there is one. `-` leaves a point unlabelled. They follow their points. */
  get pointLabels(): string[] {
    return this.read('pointLabels') ?? [];
  }
  set pointLabels(value: Given<readonly string[]>) {
    this.write('pointLabels', value);
  }

  /** A letter for each construction level, as in `Q R S`, in place of superscripts. `-` leaves a level unlabelled. */
  get levelSymbols(): string[] {
    return this.read('levelSymbols') ?? [];
  }
  set levelSymbols(value: Given<readonly string[]>) {
    this.write('levelSymbols', value);
  }

  /** The first and the last value of `t`. */
  get domain(): [number, number] {
    return [...this.item.domain];
  }

  /** The point at `t`, which is clamped to the domain. */
  pointAt(t: number = this.t): Point {
    const { shape } = this.item;
    return shape.type === 'curve' ? copy(pointAt(shape.curve, t)) : [];
  }

  /** A derivative with respect to `t`. At a joint, it is that of the later piece. With `weights`, an order over the limit gives an empty list. */
  derivativeAt(t: number = this.t, order: number = 1): Point {
    const { shape } = this.item;
    if (shape.type !== 'curve') return [];
    const whole = Math.max(Math.trunc(order), 0);
    // A polynomial's derivatives are zero past its degree. A rational curve's never are, and each costs more.
    if (shape.weights && whole > MAX_DERIVATIVE_ORDER) {
      console.warn(orderTooHigh(whole, MAX_DERIVATIVE_ORDER));
      return [];
    }
    return copy(derivativeAt(shape.curve, t, whole));
  }

  /** Each point's weight in `pointAt(t)`. */
  basisAt(t: number = this.t): number[] {
    const { shape } = this.item;
    return shape.type === 'curve' ? copy(shape.basisAt(clamp(t, ...this.domain))) : [];
  }

  /** The Bézier control points of each piece. Spans of zero length are left out. */
  get segments(): Point[][] {
    return copy(segmentsAt(this.item.shape, this.t));
  }

  /** Each piece as a polynomial in its own 0 to 1, highest power first; `null` for a rational curve. */
  get coefficients(): Point[][] | null {
    return copy(coefficientsAt(this.item.shape, this.t));
  }

  /** The de Casteljau or de Boor levels at `t`, from the control points to the single point. */
  get construction(): Point[][] {
    return copy(levelsAt(this.item.shape, this.t));
  }

  /** The polyline that `samples` or subdivision gives, or the vertices of a refined mesh; empty on other figures. */
  get nodes(): Point[] {
    return copy(nodesAt(this.item.shape, this.t));
  }

  /** The length of the whole curve, to 1e-9 of itself. */
  get arcLength(): number {
    return this.#measure(featureFor(measures, 'arcLength').lengthOf, 0);
  }

  /** The length from the start to `t`. */
  arcLengthAt(t: number = this.t): number {
    return this.#measure(featureFor(measures, 'arcLengthAt()').lengthAt, 0, t);
  }

  /** The `t` at which the curve has come so far. A length outside the curve gives its nearer end. */
  tAtArcLength(length: number): number {
    return this.#measure(featureFor(measures, 'tAtArcLength()').tAtLength, 0, length);
  }

  /** In the plane, it is positive where the curve turns left. Where the curve stands still, it is given as 0. */
  curvatureAt(t: number = this.t): number {
    return this.#measure(featureFor(measures, 'curvatureAt()').curvatureAt, 0, t);
  }

  /** The lowest and the highest corner of the smallest upright box around the curve. */
  get bounds(): Point[] {
    return this.#measure(featureFor(measures, 'bounds').boundsOf, []);
  }

  /** The inner `t`, in order, where a coordinate's derivative changes sign. */
  get extrema(): number[] {
    return this.#measure(featureFor(measures, 'extrema').extremaOf, []);
  }

  /** The inner `t`, in order, where a plane curve's curvature changes sign. */
  get inflections(): number[] {
    return this.#measure(featureFor(measures, 'inflections').inflectionsOf, []);
  }

  /** The `t` of the curve's point that is nearest to `point`. What is no point gives `NaN`. */
  nearest(point: readonly number[] | { x: number; y: number; z?: number }): number {
    return copy(featureFor(measures, 'nearest()').nearest(this.item.shape, point));
  }

  /** The `[t, u]` where it meets another plane figure or a `curve-formula`, in order of `t`; without one, where it meets itself. A shared stretch gives its ends. */
  intersections(other?: Element | null): [number, number][] {
    const item = other ? itemOf(other) && (other as BaseElement).item : this.item;
    return copy(featureFor(measures, 'intersections()').intersections(this.item, item));
  }

  /** SVG path data in the figure's own coordinates: exact up to cubics, and otherwise within 1e-4 of its size. In space it leaves out z. */
  toPath(): string {
    return this.#measure(featureFor(measures, 'toPath()').writePath, '');
  }

  /** Submits the points with a form under this name, as JSON. */
  get name(): string {
    return this.read('name');
  }
  set name(value: Given<string>) {
    reflect(this, 'name', value);
  }

  /** As on any form control: the reader changes nothing, and nothing is submitted. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(value: Given<boolean>) {
    this.toggleAttribute('disabled', flag.read(value));
  }

  /** On a `drawable` figure: its form cannot be submitted until the points make a whole curve. */
  get required(): boolean {
    return this.read('required');
  }
  set required(value: Given<boolean>) {
    this.write('required', value);
  }

  /** The form that the figure belongs to. Setting it takes a form's id, as the attribute does. */
  get form(): HTMLFormElement | null {
    return this.#form.internals.form;
  }
  set form(id: Given<string>) {
    reflect(this, 'form', id);
  }

  /** The points as they are submitted; empty while `points` cannot be read. Setting it sets the points. */
  get value(): string {
    return this.#form.value;
  }
  set value(text: Given<string>) {
    this.write('points', rowsOfValue(text));
  }

  /** Its `<label>` elements. */
  get labels(): NodeList {
    return this.#form.internals.labels;
  }

  /** With a `name`, `badInput` while the points, or what has to fit them, cannot be used. With `required`, also `valueMissing`. */
  get validity(): ValidityState {
    return this.#form.internals.validity;
  }

  /** What makes it invalid, or an empty text. */
  get validationMessage(): string {
    return this.#form.internals.validationMessage;
  }

  /** Whether its form checks it: not while it is `disabled` or `readonly`. */
  get willValidate(): boolean {
    return this.#form.internals.willValidate;
  }

  /** Whether it is valid. If not, it fires `invalid`. */
  checkValidity(): boolean {
    return this.#form.internals.checkValidity();
  }

  /** As `checkValidity()`, and shows the reader what is wrong. */
  reportValidity(): boolean {
    return this.#form.internals.reportValidity();
  }

  /** Makes it invalid with this message; an empty one takes that back. */
  setCustomValidity(message: string): void {
    this.#form.setCustomValidity(String(message));
  }

  /** Whether playback is stopped. A figure that only waits to be scrolled into view is not paused. */
  get paused(): boolean {
    return this.#top?.paused ?? this.#view.playback.paused;
  }

  /** Sweeps `t` in a loop. */
  play(): void {
    (this.#top ?? this.#view.playback).play();
  }

  /** Stops the sweep where it is. */
  pause(): void {
    (this.#top ?? this.#view.playback).pause();
  }

  /** The present stage. 0 is the figure as it is written, and its nth `curve-stage` is stage n. */
  get stage(): number {
    return stageOf(this.item);
  }
  set stage(value: Given<number>) {
    this.write('stage', value);
  }

  /** How many `curve-stage`s it has. */
  get stageCount(): number {
    return stagesOf(this.item).length;
  }

  /** Goes on to the next stage. Returns `false` if there is none. */
  nextStage(): boolean {
    return this.#goTo(this.stage + 1);
  }

  /** Goes back to the stage before. Returns `false` if there is none. */
  previousStage(): boolean {
    return this.#goTo(this.stage - 1);
  }

  /** Takes every property back to its attribute, in this figure and in those that share its points. */
  reset(): void {
    resetToAuthored(this.item);
  }

  /** Takes back the reader's last edit. */
  undo(): void {
    travel(this.item, 'undo');
  }

  /** Repeats the edit that was last taken back. */
  redo(): void {
    travel(this.item, 'redo');
  }

  /** The figure as a standalone SVG file, at its present size and in the page's colours. */
  toSVG(): string {
    return this.#export('toSVG');
  }

  /** The figure as a `tikzpicture`, in the default colours on white. */
  toTikZ(): string {
    return this.#export('toTikZ');
  }

  /** The tag that draws the figure as it is now, with its children, and its caption as plain text. */
  toHTML(): string {
    return this.#export('toHTML');
  }

  /** @internal */
  override get item(): Figure {
    return super.item as Figure;
  }

  /** @internal */
  get viewport(): Viewport {
    return this.#view.viewport;
  }

  /** @internal */
  get isHeavy(): boolean {
    return isHeavy(this.#figure);
  }

  /** @internal */
  override attributeChangedCallback(attribute: string, previous: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, previous, value);
    if (attribute === 'id') [previous, value].forEach(relink);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    offerAsTarget(this);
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
    this.#view.editor.enabled = !disabled;
  }

  /** @internal */
  formStateRestoreCallback(stored: string): void {
    this.#form.restore(stored);
  }

  /** @internal Only figures that are no overlays can be linked. */
  linked(): void {
    const [figure, { target }] = [this.#figure, this.#link];
    const leader = figure.parent || target?.parent ? undefined : target;
    if (leader !== figure.leader) follow(figure, leader);
  }

  /** @internal The figure that it names may have become an overlay, or ceased to be one. */
  figureChanged(): void {
    this.linked();
  }

  /** @internal */
  protected override get problems(): Problem[] {
    const { problem, target } = this.#link;
    return [
      problem ?? [],
      this.tree.isOrphan ? problemWith('overlay', errors.NEEDS_PARENT) : [],
      target?.parent ? problemWith('for', errors.FOLLOWS_OVERLAY) : [],
      super.problems,
    ].flat();
  }

  /** @internal */
  protected override prepare(): Steps {
    return this.#view.prepare();
  }

  /** @internal */
  protected override render(): unknown {
    if (this.#figure.parent) return nothing;
    const error = [textOf(this.certainProblems), ...this.#view.childErrors].filter(Boolean).join(' ');
    return this.frame.render({
      content: () => this.#view.render(),
      error,
      caption: this.#view.presenter?.renderCaption(),
    });
  }

  /** @internal Adds a point that keeps the curve's shape, at `t` where that matters, and returns whether it could. */
  protected refine(t: number): boolean {
    const edit = refineEdit(this.item, t);
    return !!edit && !applyEdit(this.#figure, edit);
  }

  /** The figure that draws it, if it is an overlay. */
  get #top(): FigureElement | undefined {
    const { parent, top } = this.item;
    return parent && (elementOf(top) as FigureElement);
  }

  #goTo(stage: number): boolean {
    const exists = stage >= 0 && stage <= this.stageCount;
    if (exists) this.assign('script', { stage });
    return exists;
  }

  #measure<T>(of: (curve: Curve, at: number) => T, otherwise: T, at = 0): T {
    const { shape } = this.item;
    return shape.type === 'curve' ? copy(of(shape.curve, at)) : otherwise;
  }

  #export(member: 'toSVG' | 'toTikZ' | 'toHTML'): string {
    // Off the page, this brings its children up to date.
    void this.item;
    return featureFor(exporter, `${member}()`)[member](this.#view);
  }
}
