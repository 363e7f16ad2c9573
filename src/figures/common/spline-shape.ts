// A B-spline or NURBS curve, as Bézier pieces.
import { basisOfSpan, bezierOfSpan, deBoorRatio, spansOf } from '../../geometry/bspline.js';
import type { Basis } from '../../geometry/bspline.js';
import { construct } from '../../geometry/construction.js';
import { locate, makeCurve } from '../../geometry/curve.js';
import { lift, weigh } from '../../geometry/rational.js';
import { identity, last, same, sumsByIndex, times } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { InputError } from '../../notation/input-error.js';
import { isFamily } from '../../shapes/shape.js';
import type { Shape, SplineShape } from '../../shapes/shape.js';
import { emptyDomain } from './errors.js';
import { checkDenominator } from './weights.js';

type Spline = Basis & Pick<SplineShape, 'points' | 'weights' | 'closed'>;

/** The points in homogeneous coordinates. A closed spline is an open one that runs on over its first points again. */
export function unrolledPoints({ points, weights, closed, degree }: Spline): Polygon {
  const lifted = lift(points, weights);
  return closed ? times(points.length + degree, (i) => lifted[i % points.length]) : lifted;
}

/** Local control: on the same knots, a piece of the `earlier` shape holds until a point that governs it moves. */
function keptPieces({ points, weights, degree, knots }: Spline, earlier?: Shape): (Polygon | undefined)[] {
  if (!earlier || !isFamily(earlier, 'b-spline')) return [];
  const count = points.length;
  const basisOf = (spline: SplineShape) => [
    spline.points.length,
    spline.degree,
    spline.knots,
    spline.weights,
  ];
  if (!same([count, degree, knots, weights], basisOf(earlier))) return [];
  const moved = points.map((point, i) => !same(point, earlier.points[i]));
  const pieces = earlier.curve.lifted ?? earlier.curve.pieces;
  return earlier.spans.map((span, piece) => {
    for (let i = span - degree; i <= span; i++) if (moved[i % count]) return undefined;
    return pieces[piece];
  });
}

export function splineShape(spline: Spline, earlier?: Shape): SplineShape {
  const { points, weights, degree, knots } = spline;
  const count = points.length;
  const spans = spansOf(spline);
  if (!spans.length) throw new InputError(emptyDomain(degree, knots.length - degree - 1), 'knots');

  const unrolled = unrolledPoints(spline);
  const governing = (span: number) => unrolled.slice(span - degree, span + 1);
  const breaks = [...spans.map((span) => knots[span]), knots[last(spans) + 1]];
  const spanAt = (t: number) => spans[locate(breaks, t)[0]];
  const kept = keptPieces(spline, earlier);
  const pieces = spans.map((span, piece) => kept[piece] ?? bezierOfSpan(spline, span, governing(span)));
  // A knot that is repeated more often than the degree lets the curve jump.
  const parts = (piece: number) =>
    spans[piece] - spans[piece - 1] > degree &&
    !same(unrolled[spans[piece - 1]], unrolled[spans[piece] - degree]);
  const jumps = new Set<number>();
  for (let piece = 1; piece < spans.length; piece++) if (parts(piece)) jumps.add(piece);
  const curve = { ...makeCurve(pieces, breaks, !!weights), jumps };
  checkDenominator(curve);

  return {
    type: 'curve',
    family: 'b-spline',
    ...spline,
    spans,
    curve,
    basisAt(t) {
      const span = spanAt(t);
      const values = points.map(() => 0);
      basisOfSpan(spline, span, t).forEach((value, i) => (values[(span - degree + i) % count] += value));
      return weigh(values, weights);
    },
    conversionOf: (piece) =>
      bezierOfSpan(spline, spans[piece], identity(degree + 1)).map((values) => {
        const indices = values.map((_, i) => (spans[piece] - degree + i) % count);
        return sumsByIndex(indices, weigh(values, weights && indices.map((i) => weights[i])));
      }),
    influences: (index, piece) => (index - spans[piece] + degree + count) % count <= degree,
    constructionAt(t) {
      const span = spanAt(t);
      const subscript = (level: number, i: number) => (span - degree + level + i) % count;
      const places = weights && times(degree + 1, (i) => points[subscript(0, i)]);
      return construct(governing(span), places, deBoorRatio(spline, span, t), subscript);
    },
  };
}
