// On paper, a figure shows every stage, each above its caption or its passage.
import { css, html, render } from 'lit';
import type { TemplateResult } from 'lit';
import { baseElementOf } from '../../dom/base-element.js';
import type { BaseElement } from '../../dom/base-element.js';
import { setStyle } from '../../dom/templates/set-style.js';
import { inkStyles } from '../../dom/templates/styles.js';
import { drawScene } from '../../dom/viewport/drawing.js';
import { filled } from '../../dom/viewport/live-node.js';
import { tintStyles } from '../../dom/viewport/tint-styles.js';
import { viewportStyles } from '../../dom/viewport/viewport-styles.js';
import type { AddonHost } from '../../figures/addons.js';
import { memoize } from '../../memoize.js';
import { describe } from '../../model/description.js';
import { progressOf } from '../../model/stages/progress.js';
import { stagesOf } from '../../model/tree.js';
import { Plot } from '../../plot/plot.js';
import { inLanguage } from '../../scene/numerals.js';
import { FONT } from '../../scene/scene.js';
import type { Size } from '../../scene/scene.js';
import { isPassage, ownCaptionsOf, stageElementsOf, valuesIn } from './captions.js';

/** In pixels of the scene: a narrower figure has its stages one under the other, and a wider one two of these to a row. */
const NARROW = 480;
const HALF: Size = { width: 380, height: 280 };

export const paperStyles = css`
  .paper [part='plot'] {
    height: auto;
    margin: 0.5em auto;
  }
`;

const addPaperStyles = memoize((stage: BaseElement) => {
  for (const styles of [inkStyles, viewportStyles, tintStyles, paperStyles]) stage.addStyles(styles);
  return true;
});

export class Paper {
  /** How many stages stand in a row. It is 0 while they are not printed. */
  columns = 0;
  /** That of stage 0. */
  firstPicture?: TemplateResult;
  #undo: (() => void)[] = [];

  constructor(readonly host: AddonHost) {}

  /** @param hasFixedBox Whether all has to fit where the figure is, as on a slide. */
  print(hasFixedBox: boolean): void {
    this.clear();
    const { plot, viewport, element } = this.host;
    const { figure } = plot;
    const captions = stageElementsOf(figure).filter((stage) => !isPassage(figure, stage));
    const isHalved = captions.length > 0 && !hasFixedBox && viewport.size.width >= NARROW;
    const size = isHalved ? HALF : viewport.size;
    this.columns = hasFixedBox ? Math.ceil(Math.sqrt(captions.length + 1)) : isHalved ? 2 : 1;
    this.firstPicture = this.#pictureAt(0, size, ownCaptionsOf(element));
    stagesOf(figure)
      .map(baseElementOf)
      .forEach((stage, i) => {
        const box = stage.ownerDocument.createElement('section');
        addPaperStyles(stage);
        stage.shadowRoot?.prepend(box);
        render(this.#pictureAt(i + 1, size, [stage]), box);
        this.#undo.push(() => box.remove());
      });
    element.toggleAttribute('data-all-stages', !hasFixedBox);
    this.#undo.push(() => element.removeAttribute('data-all-stages'));
  }

  clear(): void {
    for (const undo of this.#undo.splice(0)) undo();
    [this.columns, this.firstPicture] = [0, undefined];
  }

  #pictureAt(number: number, size: Size, captions: Element[]): TemplateResult {
    const { plot, element, viewport } = this.host;
    const variant = progressOf(plot.figure).variantAt(number);
    const twin = variant.twinOf(plot.figure);
    const scene = inLanguage(new Plot(twin, { value: size }).stillScene(), element.translator);
    // A value in a printed caption speaks of that caption's stage.
    for (const value of captions.flatMap(valuesIn)) {
      value.showAs?.(variant);
      this.#undo.push(() => value.showAs?.(undefined));
    }
    const style = {
      '--serif': `var(--bezier-label-font, ${FONT})`,
      'max-width': `${size.width * viewport.sizing.scale}px`,
      color: element.frame.needsInk ? 'black' : '',
    };
    return html`<div class="paper"><svg part="plot" role="img" aria-label=${element.translator.translate(describe(twin))} viewBox="0 0 ${size.width} ${size.height}" ${setStyle(style)}>
      <g aria-hidden="true" ${filled((root) => drawScene(root, scene))}></g>
    </svg></div>`;
  }
}
