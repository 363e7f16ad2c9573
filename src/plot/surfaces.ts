// What a plot needs for surfaces. It comes with the layer `mesh`, so a page of curves does without it.
import type { Point } from '../geometry/vector.js';
import type { Figure } from '../model/figure.js';
import { Slot } from '../registry.js';
import type { Occlusion } from '../scene/occlusion.js';
import type { Look, Sketch } from '../scene/sketch.js';
import type { View } from '../scene/view.js';
import type { PaintContext } from './layer.js';

export interface Surfaces {
  /** What the meshes of a plot hide; nothing if it shows none in space. */
  occlusionOf(top: Figure, view: View): Occlusion | undefined;
  /** A sketch that draws faintly what those meshes hide; nothing where there is no need for one. */
  sketchInDepth(top: Figure, view: View, layer: string, look?: Look): Sketch | undefined;
  /** Paints a layer of a surface, and returns whether it has a way of its own to do so. */
  paint(layer: string, sketch: Sketch, context: PaintContext): boolean;
  /** The patch of a figure that is seen at a pixel. */
  patchUnder(figure: Figure, view: View, pixel: Point): number | undefined;
}

export const surfaces = new Slot<Surfaces>('surfaces');
