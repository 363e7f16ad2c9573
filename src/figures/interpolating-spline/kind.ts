import { attribute } from '../../attributes/attribute.js';
import type { Resize } from '../../attributes/attribute.js';
import { closed, figureAttributes } from '../../attributes/figure-attributes.js';
import { spliced } from '../../attributes/lists.js';
import * as read from '../../attributes/readers.js';
import { makeCurve } from '../../geometry/curve.js';
import { SPACING_POWERS } from '../../geometry/interpolation.js';
import type { Spacing } from '../../geometry/interpolation.js';
import { clamp, first, last, zero } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import type { FigureKind } from '../../model/kind.js';
import { leadingPlace, tidy } from '../../notation/format.js';
import type { Arrow, InterpolantShape } from '../../shapes/shape.js';
import { deCasteljauOn } from '../common/bezier-shape.js';
import { checkInterpolation, ofGraph, unusedSettings } from './checks.js';
import { parameters } from '../common/parameters.js';
import { interpolate, METHODS } from './interpolants.js';
import type { Interpolant, Interpolation } from './interpolants.js';

/** A new point starts with its neighbour's tangent. */
function resizeTangents(tangents: Polygon, { index, added }: Resize): Polygon | undefined {
  const copied = tangents[index - 1] ?? tangents[0];
  return copied && spliced(tangents, index, added ? copied : undefined);
}

const character = attribute(read.between(0, -1, 1), 'shape', {
  slider: () => ({ min: -1, max: 1 }),
});

const attributes = {
  ...figureAttributes,
  method: attribute(read.keyword('cubic', METHODS), 'shape'),
  spacing: attribute(read.keyword('uniform', ['uniform', 'chord', 'centripetal', 'x']), 'shape'),
  parameters,
  tension: character,
  bias: character,
  continuity: character,
  alpha: attribute(read.between(undefined, 0, 1), 'shape', {
    slider: (_, { spacing }) => ({ min: 0, max: 1, usual: SPACING_POWERS[spacing as Spacing] }),
  }),
  closed,
  ends: attribute(read.keyword('natural', ['natural', 'not-a-knot', 'parabolic', 'bessel']), 'shape'),
  tangents: attribute(read.points, 'shape', { saved: true, perPoint: resizeTangents }),
  startDerivative: attribute(read.numbers(), 'shape', { saved: true }),
  endDerivative: attribute(read.numbers(), 'shape', { saved: true }),
  startSecondDerivative: attribute(read.numbers(), 'shape'),
  endSecondDerivative: attribute(read.numbers(), 'shape'),
};

const SAMPLE = [
  [0, 0],
  [1.5, 2.5],
  [3.5, 1],
  [5, 3],
  [7, 0.5],
];

const throughOnePoint = (points: Polygon): Interpolant => ({
  curve: makeCurve([points], [0, 1]),
  basisAt: () => [1],
  influences: () => true,
  tangents: [zero(points[0])],
});

/** The given derivatives that shape the curve. */
function arrowsOf(settings: Interpolation, tangents: Polygon): Arrow[] {
  const { method, closed, startDerivative, endDerivative } = settings;
  if (method === 'hermite')
    return (settings.tangents ?? tangents).map((vector, index) => ({ index, vector }));
  if (method !== 'cubic' || closed) return [];
  return [
    ...(startDerivative ? [{ index: 0, vector: startDerivative }] : []),
    ...(endDerivative ? [{ index: tangents.length - 1, vector: endDerivative }] : []),
  ];
}

export const interpolatingSpline: FigureKind<typeof attributes, InterpolantShape> = {
  tag: 'interpolating-spline',
  attributes,
  sample: () => SAMPLE,
  layers: () => ['curve', 'points', 'labels'],

  build(given, points) {
    const isGraph = given.spacing === 'x';
    const settings = isGraph ? ofGraph(given, points[0].length) : given;
    checkInterpolation(settings, points);
    const parameters = settings.parameters?.slice(0, points.length + Number(settings.closed));
    const { tangents = [], ...interpolant } =
      points.length > 1 ? interpolate(points, { ...settings, parameters }) : throughOnePoint(points);
    return {
      type: 'curve',
      family: 'interpolant',
      points,
      weights: undefined,
      closed: settings.closed,
      method: settings.method,
      isGraph,
      ...interpolant,
      constructionAt: deCasteljauOn(interpolant.curve),
      arrows: arrowsOf(settings, tangents),
    };
  },

  title: ({ method }) => message('interpolationTitle', method),

  warningsOf: (_, item) => unusedSettings(item),

  implied: ({ method, arrows }, { tangents }) =>
    method === 'hermite' && !tangents ? { tangents: arrows.map(({ vector }) => vector) } : {},

  placeOfNew: ({ spacing }, points, [x]) =>
    spacing === 'x' ? points.filter((point) => point[0] < x).length : undefined,

  /** On a graph, a point stays between its neighbours. */
  confine({ points, isGraph }, { snap }, index, to) {
    if (!isGraph) return to;
    const gap = snap ?? leadingPlace((last(points)[0] - first(points)[0]) / 100 || 1);
    const [x, before = -Infinity, after = Infinity] = [index, index - 1, index + 1].map(
      (i) => points[i]?.[0],
    );
    const isBetween = to[0] > before && to[0] < after;
    const kept = isBetween
      ? to[0]
      : clamp(to[0], Math.min(tidy(before + gap), x), Math.max(tidy(after - gap), x));
    return to.with(0, kept);
  },

  moveArrow({ method, arrows, isGraph }, { startDerivative }, arrow, tip) {
    // The arrow of a graph is one unit long in x.
    const to = isGraph ? tip.with(0, 1) : tip;
    if (method === 'hermite') return { tangents: arrows.map(({ vector }, i) => (i === arrow ? to : vector)) };
    return arrow === 0 && startDerivative ? { startDerivative: to } : { endDerivative: to };
  },
};
