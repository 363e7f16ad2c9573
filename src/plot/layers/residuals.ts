import { fitOf } from '../../shapes/points.js';
import { defineLayer } from '../layer.js';
import { CROWD } from './common/pens.js';

/** On `fitted-spline`, a line from each point to the curve at that point's own parameter. */
export const residuals = defineLayer({
  name: 'residuals',
  order: 78,
  paint(sketch, { shape }) {
    const lines =
      fitOf(shape)
        ?.feet()
        .map((foot, i) => [shape.points[i], foot]) ?? [];
    const isCrowded = lines.length > CROWD;
    sketch.draw('lines', lines, { ink: 'color1', width: isCrowded ? 0.6 : 1.6, faint: isCrowded });
  },
});
