import { bezierPoint } from '../../geometry/bezier.js';
import { windowOf } from '../../scene/view.js';
import type { Curve } from '../../geometry/curve.js';
import { trace } from '../../geometry/graph.js';
import { first, isFinitePoint, last } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { defineLayer } from '../../plot/layer.js';
import { keptNear } from '../../plot/layers/common/extents.js';
import { hasTruePieces } from '../../shapes/shape.js';
import type { CurveShape, Shape } from '../../shapes/shape.js';

/** How far it goes on, in the range of the piece's own parameter. */
const REACH = 2;
const ENDS = ['start', 'end'] as const;

/** The ends that are not on a closed loop. */
const freeEndsOf = ({ breaks, loops = [] }: Curve) =>
  ENDS.filter((_, k) => !loops.some((loop) => loop[k] === (k ? last(breaks) : first(breaks))));

const goesOn = (shape: Shape): shape is CurveShape => shape.type === 'curve' && hasTruePieces(shape);

function beyond(curve: Curve, end: 'start' | 'end', share: number): Point {
  const [piece, u] = end === 'start' ? [0, -share] : [curve.pieces.length - 1, 1 + share];
  return curve.evaluate?.(piece, u) ?? bezierPoint(curve.pieces[piece], u);
}

/** The first and the last piece, continued past the ends of the curve. An arc of an ellipse runs round. */
export const extension = defineLayer({
  name: 'extension',
  order: 78,
  extent(shape) {
    if (!goesOn(shape)) return { points: [] };
    const { curve } = shape;
    const near = freeEndsOf(curve).flatMap((end) => [0.05, 0.1].map((share) => beyond(curve, end, share)));
    return { points: keptNear(shape, near.filter(isFinitePoint)) };
  },
  paint(sketch, { shape }) {
    if (!goesOn(shape)) return;
    const { view } = sketch;
    // A rational piece comes back from an infinite parameter, so its two ends meet.
    const reachAt = (share: number) => (shape.weights ? Math.tan((share * Math.PI) / 2) : REACH * share);
    const lines = freeEndsOf(shape.curve).flatMap((end) =>
      trace((share) => view.toPixel(beyond(shape.curve, end, reachAt(share))), windowOf(view)),
    );
    sketch.drawPixels('lines', lines, { ink: 'curve', width: 1.8, opacity: 0.7, dashed: true });
  },
});
