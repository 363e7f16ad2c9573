import { lerp, polylineOf } from '../../geometry/vector.js';
import type { PaintContext } from '../../plot/layer.js';
import { CROWD } from '../../plot/layers/common/pens.js';
import type { Sketch } from '../../scene/sketch.js';
import type { CurveShape } from '../../shapes/shape.js';

/** The newest points slide out of the polygon before them, which stays faintly in view. */
export function paintRefined(
  sketch: Sketch,
  { shape, hasColor, levelProgress: progress }: PaintContext,
): void {
  const { closed, points, refinement } = shape as CurveShape;
  const ink = hasColor ? 'curve' : 'color1';
  const earlier = refinement!.earlier();
  const nodes = refinement!.nodes();
  const shown =
    earlier && progress < 1 ? nodes.map((node, i) => lerp(earlier.origins[i], node, progress)) : nodes;
  if (earlier && earlier.polygon !== points && earlier.polygon.length <= CROWD) {
    sketch.draw('lines', [polylineOf(earlier.polygon, closed)], { ink, width: 1, opacity: 0.4 });
  }
  sketch.draw('lines', [polylineOf(shown, closed)], { ink, width: 1.4 });
  if (shown.length <= CROWD) sketch.dots(shown, ink, shown.length > 50 ? 3.5 : shown.length > 24 ? 5 : 7);
}
