import { convexHull } from '../../geometry/hull.js';
import { defineLayer } from '../../plot/layer.js';
import { outerBezierPoints } from '../../plot/layers/common/extents.js';
import { placesOf } from '../../shapes/points.js';
import { isFamily } from '../../shapes/shape.js';

/** The convex hull of the control points. */
export const hull = defineLayer({
  name: 'hull',
  order: 30,
  extent: outerBezierPoints,
  paint(sketch, { shape }) {
    const points = isFamily(shape, 'interpolant')
      ? shape.curve.pieces.flat()
      : [...placesOf(shape), ...((shape.type === 'surface' && shape.places && shape.reach) || [])];
    // In space, this is the hull's outline.
    const outline = convexHull(points.map(sketch.view.toPixel));
    sketch.drawPixels('areas', [outline], { ink: 'curve', width: 1, opacity: 0.35, fill: 0.1 });
  },
});
