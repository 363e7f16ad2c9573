import { Slot } from '../../registry.js';
import type { Sketch } from '../../scene/sketch.js';
import { nodesAt, splitsAtT } from '../../shapes/results.js';
import { isFamily } from '../../shapes/shape.js';
import { defineLayer } from '../layer.js';
import type { PaintContext } from '../layer.js';
import { CROWD } from './common/pens.js';

/** How a refined polygon is drawn. It comes with `subdivision-curve`. */
export const refinedPainter = new Slot<(sketch: Sketch, context: PaintContext) => void>('refined');

/** The polyline that `samples` or subdivision gives; on a surface, the edges of its faces. */
export const nodes = defineLayer({
  name: 'nodes',
  order: 100,
  moves: splitsAtT,
  paint(sketch, context) {
    const { shape, layers } = context;
    if (shape.type === 'curve' && shape.refinement) return refinedPainter.value?.(sketch, context);
    const polyline = nodesAt(shape, splitsAtT(shape) ? context.t : 0);
    const joinedAlready = isFamily(shape, 'subdivision') && !shape.endsOnly && layers.has('segments');
    const dotted = polyline.length <= CROWD;
    if (!joinedAlready || !dotted) {
      sketch.draw('lines', [polyline], { ink: 'point', width: joinedAlready ? 0.4 : 1.2 });
    }
    if (dotted) sketch.dots(polyline, 'point', polyline.length > 50 ? 3 : 5);
  },
});
