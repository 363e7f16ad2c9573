import { polylineOf } from '../../geometry/vector.js';
import { fitOf, isClosed } from '../../shapes/points.js';
import { isFamily } from '../../shapes/shape.js';
import { defineLayer } from '../layer.js';
import { fittedPolygon } from './common/extents.js';
import { dotSize, POLYGON } from './common/pens.js';

/** The control polygon, that of a fit, or a surface's net. */
export const polygon = defineLayer({
  name: 'polygon',
  order: 70,
  extent: fittedPolygon,
  paint(sketch, { shape }) {
    const { points } = shape;
    const fit = fitOf(shape);
    if (fit) {
      sketch.draw('lines', [fit.controlPoints], POLYGON);
      sketch.markers(fit.controlPoints, 'curve', 0.8 * dotSize(fit.controlPoints.length), 'square');
    } else if (isFamily(shape, 'piecewise') && shape.curve.jumps?.size) {
      sketch.draw('lines', shape.curve.pieces, POLYGON);
    } else {
      sketch.draw('lines', [polylineOf(points, isClosed(shape))], POLYGON);
    }
  },
});
