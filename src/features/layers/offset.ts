import { boxOf, diagonalOf } from '../../geometry/box.js';
import { offsetsOf } from '../../geometry/offset.js';
import { defineLayer } from '../../plot/layer.js';
import type { PaintContext } from '../../plot/layer.js';
import { curveSamples } from '../../plot/layers/common/extents.js';
import { niceStep } from '../../scene/view.js';
import { isInSpace } from '../../shapes/points.js';
import type { Shape } from '../../shapes/shape.js';
import { cutIntoArcs } from './groundwork.js';

/** Without the attribute, it is a round share of the figure's size. */
const distanceOf = ({ points }: Shape, { offset }: { offset?: number }): number =>
  offset ?? niceStep(diagonalOf(points) / 30 || 1);

/** The two parallel curves at the distance `offset`. */
export const offset = defineLayer({
  name: 'offset',
  order: 77,
  extent(shape, settings: { offset?: number }) {
    if (shape.type !== 'curve' || isInSpace(shape)) return { points: [] };
    const [low, high] = boxOf(curveSamples(shape));
    const by = distanceOf(shape, settings);
    return { points: [low.map((x) => x - by), high.map((x) => x + by)] };
  },
  groundwork: cutIntoArcs,
  paint(sketch, { shape, settings }: PaintContext<{ offset?: number }>) {
    if (shape.type !== 'curve' || isInSpace(shape)) return;
    const lines = offsetsOf(shape.curve, distanceOf(shape, settings)).flat();
    sketch.draw('lines', lines, { ink: 'curve', width: 1.3, opacity: 0.75 });
  },
});
