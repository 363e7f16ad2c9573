// Controls that only some stages have would move the page as they come and go. So a figure keeps room for the tallest.
import { nothing, render } from 'lit';
import type { PresenterHost } from '../../figures/addons.js';
import { same } from '../../geometry/vector.js';
import { isVariable, nameOfChild } from '../../model/expressions/names.js';
import { isFigure } from '../../model/figure.js';
import type { Figure } from '../../model/figure.js';
import { shownIn } from '../../model/tree.js';
import { computedFor } from '../../signals.js';
import { twinsAtStages } from './steady-view.js';

/** Two figures with the same one have rows of the same height under their plots. */
function outlineOf(figure: Figure): string {
  const parts = shownIn(figure).flatMap((item): unknown[] => {
    if (!isFigure(item)) return isVariable(item) ? [nameOfChild(item)] : [];
    const { layers, settings, points, isDrawable } = item;
    const hasRow = layers.has('controls') || settings.sliders.length > 0 || isDrawable;
    const weights = settings.sliders.includes('weights') && points.length;
    return hasRow ? [layers.has('controls'), settings.sliders, weights, isDrawable, settings.readonly] : [];
  });
  return JSON.stringify([parts, parts.length && figure.settings.hide.includes('controls')]);
}

/** One figure for each outline that the stages have. */
const unlikeTwinsOf = computedFor(
  (figure: Figure) => [...new Map(twinsAtStages(figure).map((twin) => [outlineOf(twin), twin])).values()],
  same,
);

export class Room {
  #measuredFor: unknown[] = [];

  constructor(readonly host: PresenterHost) {}

  /** @param box It holds what stands under the plot. */
  keep(box: HTMLElement): void {
    const { plot, viewport, element } = this.host;
    const twins = unlikeTwinsOf(plot.figure);
    const layout = [twins, box, viewport.size.width, viewport.sizing.scale, element.translator];
    if (same(layout, this.#measuredFor) || element.frame.printing) return;
    this.#measuredFor = layout;
    const heights = twins.length > 1 ? twins.map((twin) => this.#heightOf(twin, box)) : [0];
    box.style.setProperty('--tallest', `${Math.max(...heights)}px`);
  }

  #heightOf(twin: Figure, box: HTMLElement): number {
    const probe = box.ownerDocument.createElement('div');
    probe.className = 'probe';
    box.append(probe);
    render(this.host.renderUnder(twin), probe);
    const height = parseFloat(getComputedStyle(probe).height) || 0;
    render(nothing, probe);
    probe.remove();
    return height;
  }
}
