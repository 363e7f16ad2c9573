// The layers that show direction and bending. Their lengths are in pixels, so they suit any scale.
import { locate, pointOnPiece, stepsPerPiece } from '../../geometry/curve.js';
import { frameOnPiece } from '../../geometry/frame.js';
import { add, distance, norm, scale, subtract, unit } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import type { Ink } from '../../scene/scene.js';
import type { View } from '../../scene/view.js';
import type { Painter } from '../figure.js';

const ARROW_LENGTH = 58;
const TOOTH_LENGTH = 44;

/** A stroke from `point` along a unit vector, in pixels. In space it is foreshortened. */
function stroke({ toPixel, scales, toward }: View, point: Point, direction: Point, length: number): Polygon {
  const foot = toPixel(point);
  const along = subtract(toPixel(add(point, direction, length / scales[0])), foot);
  return [foot, toward ? add(foot, along) : add(foot, unit(along), length)];
}

const frameArrow =
  (name: 'tangent' | 'normal', ink: Ink): Painter =>
  (sketch, { model: { curve }, t }) => {
    if (!curve) return;
    const place = locate(curve.breaks, t);
    const point = pointOnPiece(curve, ...place);
    sketch.arrows([stroke(sketch.view, point, frameOnPiece(curve, ...place)[name], ARROW_LENGTH)], {
      ink,
      width: 2,
    });
    sketch.dots([point], ink, 5);
  };

export const paintTangent = frameArrow('tangent', 'color4');
export const paintNormal = frameArrow('normal', 'color5');

/** A comb whose teeth are as long as the curvature. Each piece has its own rim, so that a jump shows as a step. */
export const paintCurvature: Painter = (sketch, { model: { curve } }) => {
  if (!curve) return;
  const steps = stepsPerPiece(
    curve,
    Math.max(72, 4 * curve.pieces[0].length),
    curve.pieces.length > 100 ? 1 : 12,
  );
  const samples = curve.pieces.map((_, piece) =>
    steps.map((u) => ({ point: pointOnPiece(curve, piece, u), bend: frameOnPiece(curve, piece, u).bend })),
  );
  // Near a cusp the curvature has no bound; the sharpest few teeth are cut short rather than flatten the rest.
  const sizes = samples.flatMap((row) => row.map(({ bend }) => norm(bend))).sort((a, b) => a - b);
  const longest = Math.min(sizes[sizes.length - 1], 3 * sizes[Math.floor(sizes.length * 0.85)] || Infinity);
  const full = Math.max(longest, 0.05 / distance(...sketch.view.box));
  const combs = samples.map((row) =>
    row.map(({ point, bend }) =>
      stroke(sketch.view, point, scale(unit(bend), -1), TOOTH_LENGTH * Math.min(norm(bend) / full, 1)),
    ),
  );
  sketch.drawPixels('lines', combs.flat(), { ink: 'color3', width: 1, opacity: 0.4, faint: true });
  const rims = combs.map((teeth) => teeth.map(([, tip]) => tip));
  sketch.drawPixels('lines', rims, { ink: 'color3', width: 1.2 });
};
