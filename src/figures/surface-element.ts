import { featureFor } from '../dom/loader.js';
import { exporter } from './exporter.js';
import { FigureElement } from './figure-element.js';

/** What all surfaces share. */
export abstract class SurfaceElement extends FigureElement {
  /** The surface as a Wavefront OBJ file, with shared vertices. The faces of a closed one are turned outwards. */
  toOBJ(): string {
    return featureFor(exporter, 'toOBJ()').toOBJ(this.item, this.translator);
  }
}
