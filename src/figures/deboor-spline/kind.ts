import { closed, figureAttributes, symbol, weights } from '../../attributes/figure-attributes.js';
import { checkCount, spliced } from '../../attributes/lists.js';
import { problemWith } from '../../attributes/problem.js';
import { insertKnot } from '../../geometry/bspline.js';
import { locate } from '../../geometry/curve.js';
import { unlift } from '../../geometry/rational.js';
import { MAX_POINTS } from '../../limits.js';
import { message } from '../../messages/message.js';
import { BASE_LAYERS } from '../../model/kind.js';
import type { FigureKind } from '../../model/kind.js';
import { bezierPoints } from '../../plot/layers/bezier-points.js';
import { loadedLayers } from '../../plot/layers/index.js';
import { segments } from '../../plot/layers/segments.js';
import type { SplineShape } from '../../shapes/shape.js';
import { knots } from '../common/knots.js';
import { basisOf, clampedDegreeOf, splineDegree } from '../common/spline-basis.js';
import { splineShape, unrolledPoints } from '../common/spline-shape.js';
import { LINEAR_OR_CUBIC } from './errors.js';

const attributes = {
  ...figureAttributes,
  symbol: symbol('d'),
  degree: splineDegree,
  knots,
  weights,
  closed,
};

const SAMPLE = [
  [0, 0],
  [0.1, 2.5],
  [2, 4],
  [4, 0.3],
  [6, 0],
  [7.2, 2.5],
  [5.8, 3.8],
];

loadedLayers.add(segments, bezierPoints);

export const deboorSpline: FigureKind<typeof attributes, SplineShape> = {
  tag: 'deboor-spline',
  attributes,
  sample: () => SAMPLE,
  layers: () => [...BASE_LAYERS, 'segments', 'bezier-points'],
  fewestPoints: ({ degree, closed }) => ({ count: closed ? 1 : (degree ?? 0) + 1, degree }),

  build(settings, points, earlier) {
    const { weights, closed } = settings;
    checkCount(weights, 'weights', points.length);
    return splineShape({ points, weights, closed, ...basisOf(points.length, settings) }, earlier);
  },

  title: ({ degree, spans, weights }) => message('splineTitle', degree, spans.length, !!weights),

  warningsOf: ({ degree, knots, points }, { settings }) =>
    settings.knots &&
    !settings.degree &&
    degree === 1 &&
    points.length > 3 &&
    !clampedDegreeOf(knots, points.length)
      ? [problemWith('knots', LINEAR_OR_CUBIC)]
      : [],

  refinement: {
    name: message('insertKnot'),
    isPossible: ({ knots, degree }, t) =>
      knots.length - degree - 1 < MAX_POINTS && knots.filter((knot) => knot === t).length < degree,
    at(shape, t) {
      const { knots, degree, spans, curve, weights } = shape;
      const span = spans[locate(curve.breaks, t)[0]];
      const refined = unlift(insertKnot(shape, span, t, unrolledPoints(shape)), weights);
      return {
        index: span - (degree >> 1),
        change: { ...refined, degree, closed: false, knots: spliced(knots, span + 1, t) },
      };
    },
  },
};
