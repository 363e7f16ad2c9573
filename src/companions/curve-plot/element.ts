import { css, html } from 'lit';
import type { Problem } from '../../attributes/problem.js';
import type { Given } from '../../dom/properties.js';
import { baseStyles } from '../../dom/templates/styles.js';
import { span } from '../../dom/templates/text.js';
import { Viewport } from '../../dom/viewport/viewport.js';
import type { Picture } from '../../dom/viewport/viewport.js';
import { viewportStyles } from '../../dom/viewport/viewport-styles.js';
import { same } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import { spokenName } from '../../notation/label.js';
import { REACH } from '../../plot/handles.js';
import { inkInTurn } from '../../scene/scene.js';
import { computed } from '../../signals.js';
import { knobAt, lineHandle } from '../common/line-at-t.js';
import { CompanionElement } from '../companion-element.js';
import { SeriesPlot, seriesValue } from './plot.js';
import { missingSeries, nameOfSeries, plotAttributes, plottedOf, readingOf } from './series.js';

const styles = css`
  .room::before {
    padding-top: max(40%, 12.5em);
  }
  .values {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 1.2em;
    min-height: 1.6em;
  }
  .values > * {
    border-bottom: 2px solid var(--ink);
  }
`;

/**
 * Coordinates, derivatives and measures of the figure that `for` names, against `t`. Dragging the line sets `t`.
 *
 * @tag curve-plot
 * @example
 * <bezier-curve id="swing" points="0,0 1,4 2,-1 4,2" t="0.4"></bezier-curve>
 * <curve-plot for="swing" of="speed curvature"></curve-plot>
 * @csspart plot - The `<svg>`.
 * @csspart axes - The axes and their numbers.
 * @csspart curve - The graphs.
 * @csspart point - The line at `t` and the values on it.
 * @csspart labels - The graphs' names.
 */
export class CurvePlot extends CompanionElement {
  /** @internal */
  static override ownAttributes = plotAttributes;
  /** @internal */
  static override styles = [baseStyles, viewportStyles, styles];

  /** @internal */
  readonly viewport = new Viewport(this, () => this.#picture());

  readonly #curve = computed(() => {
    const shape = this.pictured?.shape;
    return shape?.type === 'curve' ? shape.curve : undefined;
  });

  readonly #plotted = computed(() => plottedOf(this.of, this.figure?.shape), same);

  readonly #names = computed(() => this.#plotted.value.map((name) => nameOfSeries(name, this.translator)));

  readonly #values = computed(() => {
    const curve = this.#curve.value;
    return curve ? this.#plotted.value.map((name) => seriesValue(curve, name, this.pictured!.t)) : [];
  });

  readonly #plot = computed(
    () => new SeriesPlot(this.#curve.value!, this.#plotted.value, this.#names.value, this.viewport.size),
  );

  /** What to plot: any of `x y z speed curvature arc-length`, and derivatives from `x'` to `z'''`. By default, `x y`. */
  get of(): string[] {
    return this.read('of');
  }
  set of(value: Given<readonly string[]>) {
    this.write('of', value);
  }

  /** @internal */
  protected override get ownProblems(): Problem[] {
    return [...super.ownProblems, ...missingSeries(this.of, this.#plotted.value)];
  }

  /** @internal */
  protected renderContent(): unknown {
    const { figure, precision, translator } = this;
    if (figure?.shape.type === 'surface') return this.explainNoCurve(message('curvePlot'));
    const names = this.#names.value;
    const viewport = this.viewport.render(
      this.label || message('plotTitle', names.map(spokenName).join(', ')),
    );
    const readings = () =>
      this.#values.value.map((value, i) =>
        span(readingOf(names[i], value, precision, translator), inkInTurn(i)),
      );
    return html`${viewport}<p class="note values">${figure && !this.#curve.value ? span(translator.say('noCurveYet')) : this.pace.numbers(readings)}</p>`;
  }

  #picture(): Picture | undefined {
    const [{ editor }, curve] = [this, this.#curve.value];
    if (!editor || !curve) return undefined;
    const { t, domain } = this.pictured!;
    const plot = this.#plot.value;
    const knob = knobAt(plot.view, t);
    const placer = this.viewport.labels.placer(editor.dragging || this.pace.playing, [
      t,
      editor.dragging && curve,
    ]);
    return {
      scene: plot.at(t, this.#values.value, placer),
      handles: {
        places: [knob],
        handleAt: () => lineHandle(editor, plot.view, domain),
        // The whole line is the knob's handle.
        handleNear: ([x]) => (editor.enabled && Math.abs(x - knob[0]) < REACH / 2 ? 0 : undefined),
      },
      editor,
    };
  }
}
