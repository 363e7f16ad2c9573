import { css, html, nothing } from 'lit';
import type { Values } from '../../attributes/attribute.js';
import { problemWith } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { fire } from '../../dom/events.js';
import type { Given } from '../../dom/properties.js';
import { baseStyles } from '../../dom/templates/styles.js';
import { note, span } from '../../dom/templates/text.js';
import { Viewport } from '../../dom/viewport/viewport.js';
import type { Picture } from '../../dom/viewport/viewport.js';
import { viewportStyles } from '../../dom/viewport/viewport-styles.js';
import { degreeAt } from '../../geometry/curve.js';
import { message } from '../../messages/message.js';
import { Figure } from '../../model/figure.js';
import { write } from '../../model/store/write.js';
import { hasBasis, isFamily } from '../../shapes/shape.js';
import type { CurveShape } from '../../shapes/shape.js';
import { computed } from '../../signals.js';
import { whyNoBasis } from '../common/sheets.js';
import { CompanionElement } from '../companion-element.js';
import { basisAlone, basisAttributes } from './alone.js';
import { pastLastFunction } from './errors.js';
import { basisHandles } from './handles.js';
import type { KnotDrag } from './handles.js';
import { BasisPlot, firstPlotted } from './plot.js';
import { sumOf } from './sum.js';

const styles = css`
  .room::before {
    padding-top: max(40%, 12.5em);
  }
  .sum {
    min-height: 1.6em;
    text-align: center;
  }
  .sum [class] {
    border-bottom: 2px solid var(--ink);
  }
`;

/**
 * Each point's influence against `t`, for the figure that `for` names; alone, for a `degree` and `knots`.
 *
 * @tag basis-functions
 * @example
 * <basis-functions degree="2" knots="0 0 0 1 2 3 3 3"></basis-functions>
 * @event {TChangeEvent} t-change - Alone: the reader changed `t`. With `for`, the figure fires it.
 * @event {Event} change - Alone: the reader finished moving `t` or a knot. With `for`, the figure fires it.
 * @csspart plot - The `<svg>`.
 * @csspart handle - One for each knot that can be moved, in order.
 * @csspart grid - The grid.
 * @csspart axes - The axes and their numbers.
 * @csspart curve - The functions.
 * @csspart points - The knots.
 * @csspart point - The line at `t` and the values on it.
 * @csspart labels - The functions' names and the knots' multiplicities.
 */
export class BasisFunctions extends CompanionElement {
  /** @internal */
  static override styles = [baseStyles, viewportStyles, styles];

  /** @internal */
  static override ownAttributes = basisAttributes;

  /** @internal */
  readonly viewport = new Viewport(this, () => this.#picture());
  /** The figure that it shows when it follows none. That holds all its settings. */
  readonly #own: Figure;
  readonly #knotDrag: KnotDrag = { select: (handle) => this.viewport.focus.select(handle) };

  /** The stretch that is plotted stays put under a drag. */
  readonly #firstPiece = computed<number>((earlier = 0) => {
    const { shape, t } = this.pictured!;
    const { shared } = this.figure!;
    const curve = shape as CurveShape;
    return shared.busy && earlier < curve.curve.pieces.length ? earlier : firstPlotted(curve, t);
  });

  readonly #plot = computed(() => {
    const { shape, settings } = this.pictured!;
    const { show, hide, yTitle } = this.#own.settings;
    const look = { forward: this.highlight ?? undefined, show, hide, yTitle, only: this.only ?? undefined };
    return new BasisPlot(shape as CurveShape, this.#firstPiece.value, this.viewport.size, settings, look);
  });

  readonly #values = computed(() => {
    const figure = this.pictured;
    return figure?.shape.type === 'curve' ? figure.shape.basisAt(figure.t) : [];
  });

  /** @internal */
  constructor() {
    const own = new Figure(basisAlone);
    super(own);
    this.#own = own;
    own.fire = ({ type, detail }) => fire(this, type, detail);
  }

  /** Alone: the degree of the Bernstein polynomials, or of the B-splines if `knots` is given. */
  get degree(): number {
    const shape = this.link.target?.shape;
    return shape?.type === 'curve' ? degreeAt(shape.curve, this.t) : (this.#own.settings.degree as number);
  }
  set degree(value: Given<number>) {
    this.write('degree', value);
  }

  /** Alone: all the knots, in order. */
  get knots(): number[] | null {
    const shape = this.figure?.shape;
    return shape && isFamily(shape, 'b-spline') ? [...shape.knots] : null;
  }
  set knots(value: Given<readonly number[]>) {
    this.write('knots', value);
  }

  /** Alone: `hermite` gives the four cubic Hermite functions, in the order of first point, first derivative, last derivative and last point. */
  get method(): 'bernstein' | 'hermite' {
    return this.read('method');
  }
  set method(value: Given<'bernstein' | 'hermite'>) {
    this.write('method', value);
  }

  /** The indices of the functions to draw, from 0. By default, all. */
  get only(): number[] | null {
    return this.read('only') ?? null;
  }
  set only(value: Given<readonly number[]>) {
    this.write('only', value);
  }

  /** Where the line is. By default, in the middle. With `for`, it is the figure's. */
  get t(): number {
    return (this.figure ?? this.#own).t;
  }
  set t(value: Given<number>) {
    this.write('t', value);
  }

  /** The index of the function that comes forward. With `for`, it is by default the figure's. */
  get highlight(): number | null {
    return this.#own.settings.highlight ?? this.link.target?.settings.highlight ?? null;
  }
  set highlight(value: Given<number>) {
    this.write('highlight', value);
  }

  /** `grid` puts a grid behind the functions. */
  get show(): 'grid'[] {
    return [...this.#own.settings.show] as 'grid'[];
  }
  set show(value: Given<readonly 'grid'[]>) {
    this.write('show', value);
  }

  /** `point` takes away the line at `t` and its sum, and `labels` the functions' names. */
  get hide(): ('point' | 'labels')[] {
    return [...this.#own.settings.hide] as ('point' | 'labels')[];
  }
  set hide(value: Given<readonly ('point' | 'labels')[]>) {
    this.write('hide', value);
  }

  /** The name of the upright axis. */
  get yTitle(): string {
    return this.#own.settings.yTitle;
  }
  set yTitle(value: Given<string>) {
    this.write('yTitle', value);
  }

  /** @internal */
  protected override get figure(): Figure | undefined {
    return this.#own.settings.for ? this.link.target : this.#own;
  }

  /** @internal With `for`, its degree and knots are not used, so they need not fit each other. */
  protected override get ownProblems(): Problem[] {
    const { own, problems } = this.item;
    return this.for ? [...own.problems.values()] : problems;
  }

  /** @internal */
  protected override get ownWarnings(): Problem[] {
    const count = this.figure?.shape.points.length;
    const isPast = count && !this.figure!.onBoard && this.only?.some((index) => index >= count);
    return [...super.ownWarnings, ...(isPast ? [problemWith('only', pastLastFunction(count))] : [])];
  }

  /** @internal */
  protected override assign(origin: 'author' | 'script', change: Values): void {
    super.assign(origin, change);
    const { target } = this.link;
    if (target && change.t != null) write(target, 'script', { t: change.t });
  }

  /** @internal */
  protected renderContent(): unknown {
    const figure = this.pictured;
    const shape = figure?.shape;
    if (shape?.type === 'surface') return this.explainNoCurve(message('basisFunctions'));
    if (shape?.type === 'curve' && !hasBasis(shape))
      return note(this.translator.translate(whyNoBasis(shape)));
    const curve = shape?.type === 'curve' ? shape : undefined;
    const values = this.#values.value;
    const viewport = this.viewport.render(this.label || message('basisTitle', values.length));
    if (curve && this.hide.includes('point')) return viewport;
    const waiting = this.for && figure ? span(this.translator.say('noCurveYet')) : nothing;
    return html`${viewport}<p class="note sum">${curve ? this.pace.numbers(() => this.#renderSum(figure!, values)) : waiting}</p>`;
  }

  #picture(): Picture | undefined {
    const { editor } = this;
    const { shape, t = 0 } = this.pictured ?? {};
    if (!editor || shape?.type !== 'curve' || !hasBasis(shape)) return undefined;
    const [plot, values] = [this.#plot.value, this.#values.value];
    const placer = this.viewport.labels.placer(editor.dragging || this.pace.playing, [
      t,
      editor.dragging && shape,
    ]);
    return {
      scene: plot.at(t, values, placer),
      handles: basisHandles(editor, plot, values, this.#knotDrag),
      editor,
      highlight: plot.highlight(editor.highlighted ?? this.highlight ?? undefined),
    };
  }

  #renderSum(figure: Figure, values: number[]): unknown {
    const terms = sumOf(figure, values, this.only ?? undefined, this.precision, this.translator);
    return terms.map(({ content, ink }) => span(String(content), ink));
  }
}
