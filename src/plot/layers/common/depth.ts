// A surface hides what is behind it. That is still drawn, but faintly, so the reader can find it.
import type { Point, Polygon } from '../../../geometry/vector.js';
import { memoizeRecent } from '../../../memoize.js';
import type { Figure } from '../../../model/figure.js';
import { Slot } from '../../../registry.js';
import type { Occlusion } from '../../../scene/occlusion.js';
import type { Pen } from '../../../scene/scene.js';
import type { Sketch } from '../../../scene/sketch.js';
import type { View } from '../../../scene/view.js';
import type { SurfaceShape } from '../../../shapes/shape.js';
import { computedFor } from '../../../signals.js';

/** Of a dot or a label behind the surface. */
export const HIDDEN_OPACITY = 0.4;

/** It comes with the layer `mesh`. */
export interface DepthTest {
  occlusionOf(shape: SurfaceShape, view: View): Occlusion;
  /** The patch that is nearest to the viewer at a pixel. */
  patchUnder(shape: SurfaceShape, view: View, pixel: Point): number | undefined;
}

export const depthTest = new Slot<DepthTest>('depth');

/** While a surface turns, every frame has a new view. */
const occluderOf = computedFor(({ shape, layers }: Figure) =>
  shape.type === 'surface' && layers.has('mesh') && depthTest.value
    ? memoizeRecent(1, (view: View) => depthTest.value!.occlusionOf(shape, view))
    : undefined,
);

/** What a figure's own mesh hides; nothing if it shows none in space. */
export const occlusionOf = (figure: Figure, view: View): Occlusion | undefined =>
  view.toward && occluderOf(figure)?.(view);

/** Lines in full where they can be seen, and thin and dashed where they are hidden. */
export function drawInDepth(sketch: Sketch, polylines: Polygon[], pen: Pen, occlusion?: Occlusion): void {
  const { seen, hidden } = occlusion?.part(polylines) ?? { seen: polylines, hidden: [] };
  sketch.draw('lines', hidden, {
    ink: pen.ink,
    width: 1,
    opacity: 0.55 * (pen.opacity ?? 1),
    dashed: true,
    faint: true,
  });
  sketch.draw('lines', seen, pen);
}
