import { nothing } from 'lit';
import { featureFor } from '../dom/loader.js';
import { tintStyles } from '../dom/viewport/tint-styles.js';
import { figuresIn } from '../model/tree.js';
import { addons } from './addons.js';
import { exporter } from './exporter.js';
import { FigureElement } from './figure-element.js';

// A surface may also be an overlay in the plot of a curve.
addons.add({
  name: 'tints',
  styles: tintStyles,
  isWantedBy: (figure) => figuresIn(figure).some(({ shape }) => shape.type === 'surface'),
  create: () => ({ render: () => nothing }),
});

/** What all surfaces share. */
export abstract class SurfaceElement extends FigureElement {
  /** The surface as a Wavefront OBJ file, with shared vertices. The faces of a closed one are turned outwards. */
  toOBJ(): string {
    return featureFor(exporter, 'toOBJ()').toOBJ(this.item, this.translator);
  }
}
