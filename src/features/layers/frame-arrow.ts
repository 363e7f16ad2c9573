// Strokes that stand on the curve. Their lengths are in pixels, so they suit any scale.
import { locate, pointOnPiece } from '../../geometry/curve.js';
import { frameOnPiece } from '../../geometry/frame.js';
import { add, cross, subtract, unit } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import type { LayerDefinition } from '../../plot/layer.js';
import type { Ink } from '../../scene/scene.js';
import type { View } from '../../scene/view.js';
import { mapOf } from '../../shapes/points.js';

const ARROW_LENGTH = 58;

/** A stroke from `point` along a unit vector, in pixels. In space it is foreshortened. */
export function stroke(view: View, point: Point, direction: Point, length: number): Polygon {
  const { toPixel, scales, toward } = view;
  const foot = toPixel(point);
  const along = subtract(toPixel(add(point, direction, length / scales[0])), foot);
  return [foot, toward ? add(foot, along) : add(foot, unit(along), length)];
}

/** The painter of one vector of the Frenet frame at `t`. */
export const frameArrow =
  (name: 'tangent' | 'normal' | 'binormal', ink: Ink): LayerDefinition['paint'] =>
  (sketch, { shape, t, u, v }) => {
    const paint = (point: Point, direction: Point) => {
      sketch.arrows([stroke(sketch.view, point, direction, ARROW_LENGTH)], { ink, width: 2 });
      sketch.dots([point], ink, 5);
    };
    const map = mapOf(shape);
    if (map && name === 'normal' && sketch.view.toward)
      paint(map.pointAt(...map.within(u, v)), map.normalAt(...map.within(u, v)));
    if (shape.type !== 'curve' || (name === 'binormal' && !sketch.view.toward)) return;
    const place = locate(shape.curve.breaks, t);
    const frame = frameOnPiece(shape.curve, ...place);
    paint(
      pointOnPiece(shape.curve, ...place),
      name === 'binormal' ? cross(frame.tangent, frame.normal) : frame[name],
    );
  };
