import { attribute } from '../../attributes/attribute.js';
import { closed, figureAttributes, symbol, weights } from '../../attributes/figure-attributes.js';
import { checkCount, spliced } from '../../attributes/lists.js';
import { problemWith } from '../../attributes/problem.js';
import * as read from '../../attributes/readers.js';
import { clampedKnots, insertKnot, uniformKnots } from '../../geometry/bspline.js';
import { locate } from '../../geometry/curve.js';
import { unlift } from '../../geometry/rational.js';
import { MAX_POINTS, MAX_SPLINE_DEGREE } from '../../limits.js';
import { message } from '../../messages/message.js';
import { BASE_LAYERS } from '../../model/kind.js';
import type { FigureKind } from '../../model/kind.js';
import { InputError } from '../../notation/input-error.js';
import { bezierPoints } from '../../plot/layers/bezier-points.js';
import { loadedLayers } from '../../plot/layers/index.js';
import { segments } from '../../plot/layers/segments.js';
import type { SplineShape } from '../../shapes/shape.js';
import { degreeOfKnots, knots } from '../common/knots.js';
import { splineShape, unrolledPoints } from '../common/spline-shape.js';
import { KNOTS_WHEN_CLOSED, knotsOfOtherDegree, knotsWithoutEnds, LINEAR_OR_CUBIC } from './errors.js';

const attributes = {
  ...figureAttributes,
  symbol: symbol('d'),
  degree: attribute(read.whole(undefined, 1, MAX_SPLINE_DEGREE), 'shape', {
    saved: true,
    slider: ({ points: { length } }) => ({
      min: 1,
      max: Math.min(length - 1, 10),
      whole: true,
      usual: Math.min(length - 1, 3),
    }),
  }),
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

/** The degree for which the knots are as many as they should be, and are clamped at both ends. */
function clampedDegreeOf(list: number[], count: number): number | undefined {
  const degree = list.length - count - 1;
  const isClamped = list[degree] === list[0] && list[count] === list.at(-1);
  return degree >= 1 && degree < count && isClamped ? degree : undefined;
}

loadedLayers.add(segments, bezierPoints);

export const deboorSpline: FigureKind<typeof attributes, SplineShape> = {
  tag: 'deboor-spline',
  attributes,
  sample: () => SAMPLE,
  layers: () => [...BASE_LAYERS, 'segments', 'bezier-points'],
  fewestPoints: ({ degree, closed }) => ({ count: closed ? 1 : (degree ?? 0) + 1, degree }),

  build(settings, points, earlier) {
    const count = points.length;
    const {
      weights,
      closed,
      degree = degreeOfKnots(settings.knots, count) ?? Math.min(3, count - 1),
    } = settings;
    checkCount(weights, 'weights', count);
    if (closed && settings.knots) throw new InputError(KNOTS_WHEN_CLOSED, 'knots');
    const fitting = settings.knots && clampedDegreeOf(settings.knots, count);
    // Two too few may be either that, or what follows.
    if (fitting && fitting !== degree && fitting !== degree - 2)
      throw new InputError(knotsOfOtherDegree(settings.knots!.length, count, degree, fitting), 'knots');
    // Rhino, Maya and Farin's book leave out the first and the last knot, which have no effect on the curve.
    if (settings.knots?.length === count + degree - 1) {
      const all = [settings.knots[0], ...settings.knots, settings.knots.at(-1)!];
      throw new InputError(knotsWithoutEnds(all, count, degree), 'knots');
    }
    checkCount(settings.knots, 'knots', count, count + degree + 1);
    const knots =
      settings.knots ?? (closed ? uniformKnots(count + degree, degree) : clampedKnots(count, degree));
    return splineShape({ points, weights, closed, degree, knots }, earlier);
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
