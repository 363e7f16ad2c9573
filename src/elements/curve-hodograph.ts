import { HodographPlot } from '../companions/hodograph-plot.js';
import { curveHandle, editing } from '../controllers/figure-board.js';
import { companionAttributes } from '../figures/attributes.js';
import * as read from '../figures/readers.js';
import { derivativeAt, pointAt } from '../geometry/curve.js';
import { rounded } from '../notation/format.js';
import * as say from '../strings.js';
import type { Given } from './base-element.js';
import { Companion } from './companion.js';
import { Plot } from './parts/plot.js';
import { plotStyles } from './parts/plot-styles.js';
import { baseStyles } from './parts/styles.js';

/**
 * The derivative of the figure that `for` names, as a curve of its own. Dragging the vector's tip sets `t`.
 *
 * @tag curve-hodograph
 * @csspart plot - The `<svg>`.
 * @csspart axes - The axes and their numbers.
 * @csspart curve - The derivative.
 * @csspart polygon - Its control polygon.
 * @csspart points - The origin, and the ends of the pieces.
 * @csspart point - The vector at `t`.
 * @csspart labels - The vector's name.
 */
export class CurveHodograph extends Companion {
  /** @internal */
  static override declared = { order: read.whole(1, 1, 2), ...companionAttributes };
  /** @internal */
  static override styles = [baseStyles, plotStyles];

  readonly #plot = new Plot(this);

  constructor() {
    super();
    this.sizing = this.#plot.sizing;
  }

  /** Which derivative: 1 or 2. */
  get order(): number {
    return this.read('order');
  }
  set order(value: Given<number>) {
    this.write('order', value);
  }

  /** @internal */
  protected renderContent(): unknown {
    const { editor, order, precision } = this;
    const curve = editor?.state.model.curve;
    if (editor?.state.model.patch) return this.explain(say.HODOGRAPH);
    if (!curve) return this.#plot.render(this.label || say.HODOGRAPH, () => undefined);
    const { state } = editor;
    const { t, settings } = state;
    const title = say.hodographTitle(
      order,
      rounded(t, precision),
      state.position(derivativeAt(curve, t, order), precision),
    );
    return this.#plot.render(this.label || title, (size) => {
      const key = [curve, order, size, settings.azimuth, settings.elevation];
      const plot = this.keep(key, () => new HodographPlot(curve, state.model.closed, order, settings, size));
      const places = [plot.view.toPixel(pointAt(plot.curve, t))];
      return {
        scene: plot.at(t),
        board: { ...editing(editor), places, handleAt: () => curveHandle(editor, plot.curve, plot.view) },
      };
    });
  }
}
