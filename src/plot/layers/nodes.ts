import { lerp, polylineOf } from '../../geometry/vector.js';
import type { Sketch } from '../../scene/sketch.js';
import { nodesAt, splitsAtT } from '../../shapes/results.js';
import { isFamily } from '../../shapes/shape.js';
import type { CurveShape, Refined } from '../../shapes/shape.js';
import { defineLayer } from '../layer.js';
import { CROWD } from './common/pens.js';

/** The newest points slide out of the polygon before them, which stays faintly in view. */
function paintRefined(
  sketch: Sketch,
  { closed, points }: CurveShape,
  refinement: Refined,
  progress: number,
): void {
  const earlier = refinement.earlier();
  const nodes = refinement.nodes();
  const shown =
    earlier && progress < 1 ? nodes.map((node, i) => lerp(earlier.origins[i], node, progress)) : nodes;
  if (earlier && earlier.polygon !== points && earlier.polygon.length <= CROWD) {
    sketch.draw('lines', [polylineOf(earlier.polygon, closed)], { ink: 'color1', width: 1, opacity: 0.4 });
  }
  sketch.draw('lines', [polylineOf(shown, closed)], { ink: 'color1', width: 1.4 });
  if (shown.length <= CROWD)
    sketch.dots(shown, 'color1', shown.length > 50 ? 3.5 : shown.length > 24 ? 5 : 7);
}

/** The polyline that `samples` or subdivision gives; on a surface, the edges of its faces. */
export const nodes = defineLayer({
  name: 'nodes',
  order: 100,
  moves: splitsAtT,
  paint(sketch, context) {
    const { shape, layers } = context;
    if (shape.type === 'curve' && shape.refinement)
      return paintRefined(sketch, shape, shape.refinement, context.levelProgress);
    const polyline = nodesAt(shape, splitsAtT(shape) ? context.t : 0);
    const joinedAlready = isFamily(shape, 'subdivision') && !shape.endsOnly && layers.has('segments');
    const dotted = polyline.length <= CROWD;
    if (!joinedAlready || !dotted) {
      sketch.draw('lines', [polyline], { ink: 'point', width: joinedAlready ? 0.4 : 1.2 });
    }
    if (dotted) sketch.dots(polyline, 'point', polyline.length > 50 ? 3 : 5);
  },
});
