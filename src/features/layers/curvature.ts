import { pointOnPiece, stepsPerPiece } from '../../geometry/curve.js';
import { frameOnPiece } from '../../geometry/frame.js';
import { distance, last, norm, scale, unit } from '../../geometry/vector.js';
import { defineLayer } from '../../plot/layer.js';
import { paddedCurve } from '../../plot/layers/common/extents.js';
import { stroke } from './frame-arrow.js';

/** Of the longest tooth, in pixels. */
const TOOTH_LENGTH = 44;

/** A comb whose teeth are as long as the curvature. */
export const curvature = defineLayer({
  name: 'curvature',
  order: 60,
  extent: paddedCurve,
  paint(sketch, { shape }) {
    if (shape.type !== 'curve') return;
    const { curve } = shape;
    const leastSteps = curve.pieces.length > 100 ? 1 : 12;
    const steps = stepsPerPiece(curve, Math.max(72, 4 * curve.pieces[0].length), leastSteps);
    const samples = curve.pieces.map((_, piece) =>
      steps.map((u) => ({ point: pointOnPiece(curve, piece, u), bend: frameOnPiece(curve, piece, u).bend })),
    );
    // Near a cusp the curvature has no bound; the sharpest few teeth are cut short rather than flatten the rest.
    const sizes = samples.flatMap((row) => row.map(({ bend }) => norm(bend))).sort((a, b) => a - b);
    const longest = Math.min(last(sizes), 3 * sizes[Math.floor(sizes.length * 0.85)] || Infinity);
    const full = Math.max(longest, 0.05 / distance(...sketch.view.box));
    const combs = samples.map((row) =>
      row.map(({ point, bend }) =>
        stroke(sketch.view, point, scale(unit(bend), -1), TOOTH_LENGTH * Math.min(norm(bend) / full, 1)),
      ),
    );
    sketch.drawPixels('lines', combs.flat(), { ink: 'color3', width: 1, opacity: 0.4, faint: true });
    // Each piece has its own rim, so that a jump shows as a step.
    const rims = combs.map((teeth) => teeth.map(([, tip]) => tip));
    sketch.drawPixels('lines', rims, { ink: 'color3', width: 1.2 });
  },
});
