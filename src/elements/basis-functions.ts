import { css, html } from 'lit';
import { basisAlone, basisAttributes } from '../companions/basis-alone.js';
import { BasisPlot, firstPlotted } from '../companions/basis-plot.js';
import { basisBoard } from '../controllers/basis-board.js';
import { Editor } from '../controllers/editor.js';
import { companionAttributes } from '../figures/attributes.js';
import type { Model } from '../figures/figure.js';
import type { Problem } from '../figures/settings.js';
import { FigureState } from '../figures/state.js';
import { locate } from '../geometry/curve.js';
import { sum } from '../geometry/vector.js';
import { fixed, rounded } from '../notation/format.js';
import { inkInTurn } from '../scene/scene.js';
import * as say from '../strings.js';
import type { Given } from './base-element.js';
import { Companion } from './companion.js';
import { Plot } from './parts/plot.js';
import { plotStyles } from './parts/plot-styles.js';
import { baseStyles } from './parts/styles.js';

const MOST_TERMS = 8;

const styles = css`
  .room::before {
    padding-top: max(40%, 200px);
  }
  .sum {
    min-height: 1.6em;
    direction: ltr;
    text-align: center;
  }
  .sum span {
    border-bottom: 2px solid var(--ink);
  }
`;

/**
 * Each point's influence against `t`, for the figure that `for` names; alone, for a `degree` and `knots`.
 *
 * @tag basis-functions
 * @event {TChangeEvent} t-change - Alone: the reader changed `t`. With `for`, the figure fires it.
 * @event {Event} change - Alone: the reader finished moving `t` or a knot. With `for`, the figure fires it.
 * @csspart plot - The `<svg>`.
 * @csspart handle - One for each knot that can be moved, in order.
 * @csspart axes - The axes and their numbers.
 * @csspart curve - The functions.
 * @csspart points - The knots.
 * @csspart point - The line at `t` and the values on it.
 * @csspart labels - The functions' names and the knots' multiplicities.
 */
export class BasisFunctions extends Companion {
  /** @internal */
  static override declared = { ...basisAttributes, ...companionAttributes };
  /** @internal */
  static override styles = [baseStyles, plotStyles, styles];

  readonly #own = new Editor(new FigureState(basisAlone), this, this.authored);
  readonly #plot = new Plot(this);
  #first = 0;

  constructor() {
    super();
    this.sizing = this.#plot.sizing;
    this.#own.watchers.add(this.redraw);
  }

  /** Alone: the degree of the Bernstein polynomials, or of the B-splines if `knots` is given. */
  get degree(): number {
    const { curve } = this.editor?.state.model ?? {};
    return this.for && curve ? curve.pieces[0].length - 1 : this.read('degree');
  }
  set degree(value: Given<number>) {
    this.write('degree', value);
  }

  /** Alone: all the knots, in order. */
  get knots(): number[] | null {
    return this.editor?.state.model.spline?.knots.slice() ?? null;
  }
  set knots(value: Given<readonly number[]>) {
    this.write('knots', value);
  }

  /** Where the line is. By default, in the middle. With `for`, it is the figure's. */
  get t(): number {
    return (this.editor ?? this.#own).state.t;
  }
  set t(value: Given<number>) {
    this.write('t', value);
  }

  /** @internal */
  protected override get editor(): Editor | undefined {
    return this.for ? this.link.target : this.#own;
  }

  /** @internal */
  protected override get problems(): Problem[] {
    const { problems } = this.#own.state;
    return super.problems.length || this.for ? super.problems : problems;
  }

  /** @internal */
  protected override assign(name: string, value: unknown): void {
    super.assign(name, value);
    if (name in basisAttributes) this.#own.assign(name, value);
    if (name === 't' && value != null) this.link.target?.assign(name, value);
  }

  /** @internal */
  protected renderContent(): unknown {
    const { editor } = this;
    const { model, t = 0 } = editor?.state ?? {};
    if (model?.patch) return this.explain(say.BASIS);
    const values = model?.basisAt?.(t) ?? [];
    const plot = this.#plot.render(this.label || say.basisTitle(values.length), (size) => {
      if (!editor || !model?.curve) return undefined;
      // The stretch that is plotted stays put under a drag.
      const first = (this.#first =
        editor.gestures && this.#first < model.curve.pieces.length
          ? this.#first
          : firstPlotted(model.curve, t));
      const basis = this.keep([model, first, size], () => new BasisPlot(model, first, size));
      const board = basisBoard(editor, basis, values, this.#plot.hands);
      return { scene: basis.at(t, values), board, glow: basis.glow(editor.highlighted) };
    });
    return html`${plot}<p class="note sum">${values.length ? this.#renderSum(values, model!, t) : this.for && editor && say.NO_CURVE_YET}</p>`;
  }

  /** The largest values, in the order of their points, and what all add up to. */
  #renderSum(values: number[], { curve, influences }: Model, t: number): unknown {
    const { precision } = this;
    const [piece] = locate(curve!.breaks, t);
    const acting = [...values.keys()].filter((i) => influences?.(i, piece) ?? true);
    const shown = [...acting]
      .sort((a, b) => Math.abs(values[b]) - Math.abs(values[a]))
      .slice(0, MOST_TERMS)
      .sort((a, b) => a - b);
    const terms = shown.map((i, k) => {
      const text = fixed(values[i], precision);
      const negative = text.startsWith('−');
      return html`${k ? (negative ? ' − ' : ' + ') : ''}<span class=${inkInTurn(i)}>${k && negative ? text.slice(1) : text}</span>`;
    });
    return html`${terms}${acting.length > MOST_TERMS ? ' + …' : ''} = ${rounded(sum(values), precision)}`;
  }
}
