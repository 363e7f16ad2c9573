import { dot } from '../../geometry/vector.js';
import { arrowsOf, tipOf } from '../../shapes/points.js';
import { defineLayer } from '../layer.js';
import { dotSize } from './common/pens.js';

/** The control points. */
export const points = defineLayer({
  name: 'points',
  order: 160,
  paint(sketch, { shape, settings }) {
    const { toPixel, toward } = sketch.view;
    const shown = shape.points;
    const count = shown.length;
    const size = dotSize(count) * settings.dotSize;
    const arrows = arrowsOf(shape).map((arrow) =>
      [shape.points[arrow.index], tipOf(shape, arrow)].map(toPixel),
    );
    sketch.arrows(arrows, { ink: 'color1', width: 1.8 });
    if (!toward) return sketch.markers(shown, 'point', size, settings.dot);

    // In space, nearer dots are larger.
    const ordered = [...shown].sort((a, b) => dot(a, toward) - dot(b, toward));
    for (const third of [0, 1, 2]) {
      const [from, to] = [third, third + 1].map((part) => Math.round((part * count) / 3));
      sketch.markers(ordered.slice(from, to), 'point', (size * (7 + 2 * third)) / 10, settings.dot);
    }
  },
});
