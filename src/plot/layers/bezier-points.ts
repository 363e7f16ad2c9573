import { boxOf, cornersOf } from '../../geometry/box.js';
import { highestDegree } from '../../geometry/curve.js';
import { distance, first, last, pairwise, same } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { MAX_BEZIER_POINTS } from '../../limits.js';
import { inkInTurn } from '../../scene/scene.js';
import type { View } from '../../scene/view.js';
import { defineLayer } from '../layer.js';
import { outerBezierPoints } from './common/extents.js';
import { CROWD } from './common/pens.js';
import { byColor } from './common/piece-colors.js';
import { paintJointSquares } from './joints.js';

/** The first and last leg of each cubic piece, but for the outermost two where those lie on the polygon. */
function endLegs(pieces: Polygon[], points: Polygon): Polygon[] {
  const [start, end] = [first(pieces).slice(0, 2), last(pieces).slice(2)];
  const legs = pairwise(pieces, (before, after) => [before[2], after[0], after[1]]);
  return same([start[0], end[1]], [first(points), last(points)]) ? legs : [start, ...legs, end];
}

/** In pixels. Among crowded pieces of a high degree, a point that is nearer to the one before it cannot be told from that. */
const LEAST_GAP = 0.5;

/** Each piece keeps its ends, and of the points between them its share of those that a picture has. */
function thinned(pieces: Polygon[], view: View): Polygon[] {
  const seen = pieces.map((piece) => piece.length > 4 && reachesInto(view, piece));
  const mostInner = Math.max(MAX_BEZIER_POINTS / seen.filter(Boolean).length, 2);
  return pieces.map((piece, index) => {
    if (piece.length <= 4) return piece;
    const kept = [first(piece)];
    const stride = Math.ceil((piece.length - 1) / (mostInner + 1));
    let previous = view.toPixel(first(piece));
    for (let i = stride; seen[index] && i < piece.length - 1; i += stride) {
      const pixel = view.toPixel(piece[i]);
      if (distance(pixel, previous) < LEAST_GAP) continue;
      kept.push(piece[i]);
      previous = pixel;
    }
    return seen[index] ? [...kept, last(piece)] : [first(piece)];
  });
}

function reachesInto(view: View, points: Polygon): boolean {
  const [low, high] = boxOf(cornersOf(boxOf(points)).map(view.toPixel));
  return high[0] >= 0 && high[1] >= 0 && low[0] <= view.width && low[1] <= view.height;
}

/** The control points of the Bézier pieces. */
export const bezierPoints = defineLayer({
  name: 'bezier-points',
  order: 110,
  extent: outerBezierPoints,
  paint(sketch, { shape, layers, hasColor }) {
    if (shape.type !== 'curve') return;
    const all = shape.curve.pieces;
    const crowded = all.length > CROWD;
    const pieces = crowded && highestDegree(shape.curve) > 3 ? thinned(all, sketch.view) : all;
    // The middle leg of a cubic B-spline's piece lies on the de Boor polygon.
    const middleIsDrawn = shape.family === 'b-spline' && shape.degree === 3 && layers.has('polygon');
    const legs = middleIsDrawn ? endLegs(pieces, shape.points) : pieces;
    sketch.draw(
      'lines',
      legs.filter(({ length }) => length > 1),
      { ink: 'polygon', width: 1, opacity: 0.6, dashed: !crowded, faint: crowded },
    );
    // A dot has the colour of its piece.
    byColor(pieces.length, shape.closed, (turn, keep) => {
      const inner: Polygon = [];
      pieces.forEach((piece, i) => {
        if (keep(i)) for (let k = 1; k < piece.length - 1; k++) inner.push(piece[k]);
      });
      sketch.dots(
        inner,
        layers.has('segments') && shape.family !== 'subdivision' && !hasColor ? inkInTurn(turn) : 'curve',
        crowded ? 2 : 6,
      );
    });
    paintJointSquares(sketch, shape);
  },
});
