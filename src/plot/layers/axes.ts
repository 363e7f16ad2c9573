import { samplesOf } from '../../geometry/search.js';
import type { Point } from '../../geometry/vector.js';
import { drawAxes, originOf } from '../../scene/axes.js';
import type { Pen } from '../../scene/scene.js';
import { defineLayer } from '../layer.js';
import type { PaintContext } from '../layer.js';

const MOST_STEMS = 40;
const SHADOW: Pen = { ink: 'text', width: 3, opacity: 0.14, faint: true };
const STEM: Pen = { ink: 'text', width: 1, opacity: 0.3, dashed: true, faint: true };

/** The axes and their numbers. */
export const axes = defineLayer({
  name: 'axes',
  order: 20,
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
