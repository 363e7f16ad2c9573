import { boxOf } from '../../geometry/box.js';
import { samplesOf } from '../../geometry/search.js';
import { clamp } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { drawAxes, originOf } from '../../scene/axes.js';
import type { Pen } from '../../scene/scene.js';
import type { Extent } from '../../scene/view.js';
import { isInSpace } from '../../shapes/points.js';
import type { Shape } from '../../shapes/shape.js';
import { defineLayer } from '../layer.js';
import type { PaintContext } from '../layer.js';

const MOST_STEMS = 40;
const SHADOW: Pen = { ink: 'text', width: 3, opacity: 0.14, faint: true };
const STEM: Pen = { ink: 'text', width: 1, opacity: 0.3, dashed: true, faint: true };

/** As shares of a figure's side. A zero that is nearer lies in the margin anyway. */
const NEAR = { from: 0.02, to: 0.2 };

/** An axis that is only a little outside a figure is drawn in its true place, and needs no break sign. */
function nearZeros(shape: Shape): Extent {
  const { points } = shape;
  if (isInSpace(shape)) return { points: [] };
  const [low, high] = boxOf(points);
  const gaps = low.map((x, k) => Math.abs(clamp(0, x, high[k])) / (high[k] - x));
  return { points: [low.map((x, k) => (gaps[k] > NEAR.from && gaps[k] < NEAR.to ? 0 : x))] };
}

/** The axes and their numbers. */
export const axes = defineLayer({
  name: 'axes',
  order: 20,
  extent: nearZeros,
  paint(sketch, context: PaintContext<{ xTitle?: string; yTitle?: string }>) {
    const { shape, settings } = context;
    const titles = [settings.xTitle ?? '', settings.yTitle ?? ''];
    drawAxes(sketch, { titles, occlusion: context.occlusion });
    if (!sketch.view.toward || shape.type !== 'curve') return;
    // In space, the curve's shadow on the floor and a stem under each point show how high things are.
    const floor = originOf(sketch.view)[2];
    const dropped = ([x, y]: Point) => [x, y, floor];
    sketch.draw('lines', [samplesOf(shape.curve).map(dropped)], SHADOW);
    if (shape.points.length > MOST_STEMS) return;
    const stems = shape.points.map((point) => [point, dropped(point)]);
    sketch.draw('lines', stems, STEM);
  },
});
