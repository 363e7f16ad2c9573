import type { Pen } from '../../scene/scene.js';
import { defineLayer } from '../layer.js';

const FULL: Pen = { ink: 'curve', width: 3, main: true };
/** Under coloured pieces the curve is thin, or its edges would show around them. */
const COVERED: Pen = { ink: 'curve', width: 1, faint: true };
/** A subdivision's small polygons lie on the curve, and are the lesson. They need to stand out from it. */
const UNDER_POLYGONS: Pen = { ink: 'curve', width: 1.25, main: true };
/** A refined polygon ends up on its limit, so that is a pale band around it. */
const LIMIT: Pen = { ink: 'curve', width: 7, opacity: 0.3 };

/** The curve; on a surface, its edges and the two curves through the point. */
export const curve = defineLayer({
  name: 'curve',
  order: 80,
  moves: (shape) => shape.type === 'surface',
  paint(sketch, { shape, layers }) {
    if (shape.type !== 'curve' || layers.has('trace')) return;
    const underSegments = shape.family === 'subdivision' ? UNDER_POLYGONS : COVERED;
    // It would show in the gaps of dashed pieces.
    if (layers.has('segments') && underSegments === COVERED && sketch.look.dashed) return;
    const alone = shape.refinement && layers.has('nodes') ? LIMIT : FULL;
    sketch.curve(shape.curve, layers.has('segments') ? underSegments : alone);
  },
});
