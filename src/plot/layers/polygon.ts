import { polylineOf, transpose } from '../../geometry/vector.js';
import { fitOf, isClosed } from '../../shapes/points.js';
import { isFamily } from '../../shapes/shape.js';
import { defineLayer } from '../layer.js';
import { drawInDepth } from './common/depth.js';
import { fittedPolygon } from './common/extents.js';
import { dotSize, POLYGON } from './common/pens.js';

/** The control polygon, that of a fit, or a surface's net. */
export const polygon = defineLayer({
  name: 'polygon',
  order: 70,
  extent: fittedPolygon,
  paint(sketch, context) {
    const { shape } = context;
    const { points } = shape;
    const fit = fitOf(shape);
    if (fit) {
      sketch.draw('lines', [fit.controlPoints], POLYGON);
      sketch.markers(fit.controlPoints, 'curve', 0.8 * dotSize(fit.controlPoints.length), 'square');
    } else if (shape.type === 'surface') {
      const net = [...shape.rows, ...transpose(shape.rows)];
      drawInDepth(sketch, net, { ...POLYGON, opacity: 0.6 }, context.occlusion);
    } else if (isFamily(shape, 'piecewise') && shape.curve.jumps?.size) {
      sketch.draw('lines', shape.curve.pieces, POLYGON);
    } else {
      sketch.draw('lines', [polylineOf(points, isClosed(shape))], POLYGON);
    }
  },
});
