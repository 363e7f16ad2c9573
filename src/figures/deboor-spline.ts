import {
  basisOfSpan,
  bezierOfSpan,
  clampedKnots,
  deBoorRatio,
  insertKnot,
  uniformKnots,
} from '../geometry/bspline.js';
import { construct } from '../geometry/construction.js';
import { locate, makeCurve } from '../geometry/curve.js';
import { lift, unlift } from '../geometry/rational.js';
import { clamp, last, same, times } from '../geometry/vector.js';
import { MAX_POINTS, MAX_SPLINE_DEGREE } from '../limits.js';
import { InputError } from '../notation/input-error.js';
import * as say from '../strings.js';
import { figureAttributes } from './attributes.js';
import { weigh } from './bezier-model.js';
import { BASE_LAYERS } from './figure.js';
import type { FigureKind } from './figure.js';
import { checkedSpans, knotsAttribute } from './knots.js';
import { paintBezierPoints } from './layers/pieces.js';
import { checkCount, resizeWeights, spliced } from './lists.js';
import * as read from './readers.js';

const attributes = {
  ...figureAttributes,
  symbol: read.text('d'),
  degree: read.whole(undefined, 1, MAX_SPLINE_DEGREE),
  knots: knotsAttribute,
  weights: read.weights,
  closed: read.flag,
};
export type DeboorSplineSettings = read.SettingsOf<typeof attributes>;

const defaultDegree = (count: number): number => Math.min(3, count - 1);

/** The author's knots, with one more or one fewer beside point `index`; none if the degree or domain would change. */
function resizeKnots({ knots, degree }: DeboorSplineSettings, index: number, count: number, added: boolean) {
  const before = added ? count - 1 : count + 1;
  const p = degree ?? 3;
  if (knots?.length !== before + p + 1 || Math.min(count, before) <= p) return undefined;
  const near = clamp(index + (p >> 1), p + 1, added ? before : count);
  return spliced(knots, near, added ? (knots[near - 1] + knots[near]) / 2 : undefined);
}

export const deboorSpline: FigureKind<DeboorSplineSettings> = {
  tag: 'deboor-spline',
  attributes,
  sample: [
    [0, 0],
    [0.1, 2.5],
    [2, 4],
    [4, 0.3],
    [6, 0],
    [7.2, 2.5],
    [5.8, 3.8],
  ],
  layers: () => [...BASE_LAYERS, 'segments', 'bezier-points'],
  least: ({ degree = 0, closed }) => (closed ? 1 : degree + 1),
  resize: (...edit) => ({ ...resizeWeights(...edit), knots: resizeKnots(...edit) }),

  build(settings, points, earlier) {
    const { weights, closed, degree = defaultDegree(points.length) } = settings;
    const count = points.length;
    checkCount(weights, 'weights', count);
    if (closed && settings.knots) throw new InputError(say.KNOTS_WHEN_CLOSED, 'knots');
    checkCount(settings.knots, 'knots', count, count + degree + 1);

    // A closed spline is an open one that runs on over its first points again.
    const lifted = lift(points, weights);
    const unrolled = times(closed ? count + degree : count, (i) => lifted[i % count]);
    const knots = settings.knots ?? (closed ? uniformKnots : clampedKnots)(unrolled.length, degree);
    const basis = { degree, knots };
    const spans = checkedSpans(basis);
    const governing = (span: number) => unrolled.slice(span - degree, span + 1);
    const breaks = [...spans.map((span) => knots[span]), knots[last(spans) + 1]];
    const spanAt = (t: number) => spans[locate(breaks, t)[0]];
    // Local control: on the same knots, a piece changes only with the points that govern it.
    const comparable = same(
      [count, degree, knots, weights],
      [earlier?.points.length, earlier?.spline?.degree, earlier?.spline?.knots, earlier?.weights],
    );
    const kept = comparable ? (earlier!.curve!.lifted ?? earlier!.curve!.pieces) : [];
    const moved = points.map((point, i) => !comparable || !same(point, earlier!.points[i]));
    const pieces = spans.map((span, piece) => {
      for (let i = span - degree; i <= span; i++)
        if (moved[i % count]) return bezierOfSpan(basis, span, governing(span));
      return kept[piece];
    });

    return {
      title: say.splineTitle(degree, spans.length, weights),
      points,
      weights,
      closed,
      curve: makeCurve(pieces, breaks, !!weights),
      spline: { ...basis, spans },
      basisAt(t) {
        const span = spanAt(t);
        const values = points.map(() => 0);
        basisOfSpan(basis, span, t).forEach((value, i) => (values[(span - degree + i) % count] += value));
        return weigh(values, weights);
      },
      influences: (index, piece) => (index - spans[piece] + degree + count) % count <= degree,
      constructionAt(t) {
        const span = spanAt(t);
        const subscript = (level: number, i: number) => (span - degree + level + i) % count;
        return construct(governing(span), !!weights, deBoorRatio(basis, span, t), subscript);
      },
      // A cubic's middle leg lies on the de Boor polygon, which is drawn already.
      painters: { 'bezier-points': (sketch, subject) => paintBezierPoints(sketch, subject, degree === 3) },
      refinement: {
        name: say.INSERT_KNOT,
        possible: (t) => unrolled.length < MAX_POINTS && knots.filter((knot) => knot === t).length < degree,
        at(t) {
          const span = spanAt(t);
          const refined = unlift(insertKnot(basis, span, t, unrolled), weights);
          return {
            index: span - (degree >> 1),
            patch: { ...refined, degree, closed: false, knots: spliced(knots, span + 1, t) },
          };
        },
      },
    };
  },
};
