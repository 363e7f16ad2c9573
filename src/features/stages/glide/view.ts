import { lerp, same } from '../../../geometry/vector.js';
import { fitView } from '../../../scene/view.js';
import type { Camera, View } from '../../../scene/view.js';

/**
 * A view on the way from one to another, both in the plane or both in space. In the plane, every point takes the
 * straight way across the screen.
 * @param camera The angles of the moment, and the way that y runs in both.
 */
export function viewBetween(
  from: View,
  to: View,
  share: number,
  { azimuth, elevation, yAxis, up }: Camera,
): View {
  const pivot = lerp(...to.box, 0.5);
  const turned = fitView({ points: [pivot] }, { azimuth, elevation, yAxis, up }, to);
  const isStill = same(from.key, to.key) && same(from.box, to.box) && same(turned.toward, to.toward);
  if (isStill) return to;
  const [origin, place] = [turned.toPixel(pivot), lerp(from.toPixel(pivot), to.toPixel(pivot), share)];
  const scales = lerp(from.scales, to.scales, share);
  const [across, down] = scales.map((scale, k) => scale / turned.scales[k]);
  return {
    ...to,
    box: [lerp(from.box[0], to.box[0], share), lerp(from.box[1], to.box[1], share)],
    scales,
    key: [turned.key, place, scales],
    toward: turned.toward,
    axes: turned.axes,
    toPixel(point) {
      const [x, y] = turned.toPixel(point);
      return [place[0] + (x - origin[0]) * across, place[1] + (y - origin[1]) * down];
    },
    toWorld: ([x, y], like) =>
      turned.toWorld([origin[0] + (x - place[0]) / across, origin[1] + (y - place[1]) / down], like),
  };
}
