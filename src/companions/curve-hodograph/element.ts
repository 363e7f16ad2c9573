import type { Given } from '../../dom/properties.js';
import { baseStyles } from '../../dom/templates/styles.js';
import { Viewport } from '../../dom/viewport/viewport.js';
import type { Picture } from '../../dom/viewport/viewport.js';
import { viewportStyles } from '../../dom/viewport/viewport-styles.js';
import { pointAt } from '../../geometry/curve.js';
import { message } from '../../messages/message.js';
import { curveHandle } from '../../plot/parameter-handle.js';
import { computed } from '../../signals.js';
import { CompanionElement } from '../companion-element.js';
import { hodographAttributes, hodographOf, titleOfHodograph } from './content.js';

/**
 * The derivative of the figure that `for` names, as a curve of its own. Dragging the vector's tip sets `t`.
 *
 * @tag curve-hodograph
 * @example
 * <bezier-curve id="path" points="0,0 1,4 2,5 3,0" t="0.4"></bezier-curve>
 * <curve-hodograph for="path"></curve-hodograph>
 * @csspart plot - The `<svg>`.
 * @csspart axes - The axes and their numbers.
 * @csspart curve - The derivative.
 * @csspart polygon - Its control polygon.
 * @csspart points - The origin, and the ends of the pieces.
 * @csspart point - The vector at `t`.
 * @csspart labels - The vector's name.
 */
export class CurveHodograph extends CompanionElement {
  /** @internal */
  static override ownAttributes = hodographAttributes;
  /** @internal */
  static override styles = [baseStyles, viewportStyles];

  /** @internal */
  readonly viewport = new Viewport(this, () => this.#picture());

  readonly #plot = computed(() => hodographOf(this.pictured!, this.order, this.viewport.size));

  /** Which derivative: 1 or 2. */
  get order(): number {
    return this.read('order');
  }
  set order(value: Given<number>) {
    this.write('order', value);
  }

  /** @internal */
  protected renderContent(): unknown {
    const { figure, order, precision } = this;
    if (figure?.shape.type === 'surface') return this.explainNoCurve(message('hodograph'));
    if (figure?.shape.type !== 'curve') return this.viewport.render(this.label || message('hodograph'));
    return this.viewport.render(this.label || titleOfHodograph(figure, order, precision));
  }

  #picture(): Picture | undefined {
    const { editor } = this;
    if (editor?.item.shape.type !== 'curve') return undefined;
    const { t } = this.pictured!;
    const plot = this.#plot.value;
    return {
      scene: plot.at(t, this.viewport.labels.placer(editor.dragging || this.pace.playing, [t])),
      handles: {
        places: [plot.view.toPixel(pointAt(plot.curve, t))],
        handleAt: () => curveHandle(editor, plot.curve, plot.view),
      },
      editor,
    };
  }
}
