import { attribute } from '../../attributes/attribute.js';
import { figureAttributes, samples, weights } from '../../attributes/figure-attributes.js';
import * as read from '../../attributes/readers.js';
import { elevate } from '../../geometry/bezier.js';
import { evaluatorOf } from '../../geometry/evaluation.js';
import { lift, unlift } from '../../geometry/rational.js';
import { MAX_BEZIER_DEGREE } from '../../limits.js';
import { once } from '../../memoize.js';
import { message } from '../../messages/message.js';
import { BASE_LAYERS } from '../../model/kind.js';
import type { FigureKind } from '../../model/kind.js';
import { evenParameters } from '../../model/sampling.js';
import type { BezierShape } from '../../shapes/shape.js';
import { bezierShape, bezierTitle, SAMPLE_CUBIC } from '../common/bezier-shape.js';

const attributes = {
  ...figureAttributes,
  weights,
  method: attribute(read.keyword(undefined, ['bernstein', 'decasteljau', 'horner', 'matrix']), 'shape'),
  samples: samples(21),
};

export const bezierCurve: FigureKind<typeof attributes, BezierShape> = {
  tag: 'bezier-curve',
  attributes,
  sample: () => SAMPLE_CUBIC,
  layers: ({ t, method }) => [
    ...BASE_LAYERS,
    ...(t === undefined ? [] : (['point'] as const)),
    ...(method ? (['nodes'] as const) : []),
  ],

  build({ weights, method = 'decasteljau', samples, pace }, points) {
    const shape = bezierShape(points, weights);
    const nodes = once(() => {
      const evaluate = evaluatorOf(method, lift(points, weights), samples!);
      return unlift(
        evenParameters(shape.curve, samples!, pace).map((t) => evaluate(t)),
        weights,
      ).points;
    });
    return { ...shape, nodes };
  },

  title: bezierTitle,
  refinement: {
    name: message('elevateDegree'),
    isPossible: ({ points }) => points.length <= MAX_BEZIER_DEGREE,
    at: ({ points, weights }) => ({ index: 1, change: unlift(elevate(lift(points, weights)), weights) }),
  },
};
