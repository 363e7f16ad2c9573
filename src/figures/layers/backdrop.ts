import { samplesOf } from '../../geometry/search.js';
import type { Point } from '../../geometry/vector.js';
import { drawAxes, originOf } from '../../scene/axes.js';
import type { Painter } from '../figure.js';

const MOST_STEMS = 40;

/** The axes. In space, the curve's shadow on the floor and a stem under each point show how high things are. */
export const paintAxes: Painter = (sketch, { model: { points, curve } }) => {
  drawAxes(sketch);
  if (!sketch.view.toward || !curve) return;
  const floor = originOf(sketch.view)[2];
  const dropped = ([x, y]: Point) => [x, y, floor];
  sketch.draw('lines', [samplesOf(curve).map(dropped)], {
    ink: 'text',
    width: 3,
    opacity: 0.14,
    faint: true,
  });
  if (points.length > MOST_STEMS) return;
  const stems = points.map((point) => [point, dropped(point)]);
  sketch.draw('lines', stems, { ink: 'text', width: 1, opacity: 0.3, dashed: true, faint: true });
};
