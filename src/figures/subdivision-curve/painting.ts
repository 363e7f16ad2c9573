import { lerp, polylineOf } from '../../geometry/vector.js';
import { CROWD } from '../../plot/layers/common/pens.js';
import type { Sketch } from '../../scene/sketch.js';
import type { CurveShape } from '../../shapes/shape.js';

/** The newest points slide out of the polygon before them, which stays faintly in view. */
export function paintRefined(
  sketch: Sketch,
  { closed, points, refinement }: CurveShape,
  progress: number,
): void {
  const earlier = refinement!.earlier();
  const nodes = refinement!.nodes();
  const shown =
    earlier && progress < 1 ? nodes.map((node, i) => lerp(earlier.origins[i], node, progress)) : nodes;
  if (earlier && earlier.polygon !== points && earlier.polygon.length <= CROWD) {
    sketch.draw('lines', [polylineOf(earlier.polygon, closed)], { ink: 'color1', width: 1, opacity: 0.4 });
  }
  sketch.draw('lines', [polylineOf(shown, closed)], { ink: 'color1', width: 1.4 });
  if (shown.length <= CROWD)
    sketch.dots(shown, 'color1', shown.length > 50 ? 3.5 : shown.length > 24 ? 5 : 7);
}
