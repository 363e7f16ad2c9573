import { evenSteps, locate, pointOnPiece } from '../../geometry/curve.js';
import { frameOnPiece } from '../../geometry/frame.js';
import { add, mix, norm, unit } from '../../geometry/vector.js';
import { always, defineLayer } from '../../plot/layer.js';

const STEPS = evenSteps(160);

/** The circle that fits the curve best at `t`, with its centre. */
export const osculating = defineLayer({
  name: 'osculating',
  order: 65,
  moves: always,
  paint(sketch, { shape, t }) {
    if (shape.type !== 'curve') return;
    const place = locate(shape.curve.breaks, t);
    const point = pointOnPiece(shape.curve, ...place);
    const { tangent, bend, moving } = frameOnPiece(shape.curve, ...place);
    if (!moving) return;
    const { width, height, scales } = sketch.view;
    // Of a very large circle, only the stretch that can be in view is drawn. A straight line is the largest.
    const reach = Math.hypot(width, height) / Math.min(...scales);
    const radius = Math.min(1 / norm(bend), 1e6 * reach);
    const most = Math.min(Math.PI, (2 * reach) / radius);
    const circle = STEPS.map((share) => {
      const angle = mix(-most, most, share);
      return add(
        add(point, tangent, radius * Math.sin(angle)),
        unit(bend),
        2 * radius * Math.sin(angle / 2) ** 2,
      );
    });
    sketch.draw('lines', [circle], { ink: 'color5', width: 1.4 });
    if (radius > 2 * reach) return;
    const center = add(point, unit(bend), radius);
    sketch.draw('lines', [[point, center]], { ink: 'color5', width: 1, dashed: true });
    sketch.dots([center, point], 'color5', 6);
  },
});
