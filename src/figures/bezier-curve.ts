import { evenSteps } from '../geometry/curve.js';
import { evaluators } from '../geometry/evaluation.js';
import { lift, unlift } from '../geometry/rational.js';
import { MAX_NODES } from '../limits.js';
import { figureAttributes } from './attributes.js';
import { bezierModel, degreeElevation, SAMPLE_CUBIC } from './bezier-model.js';
import { BASE_LAYERS } from './figure.js';
import type { FigureKind } from './figure.js';
import { resizeWeights } from './lists.js';
import * as read from './readers.js';

const attributes = {
  ...figureAttributes,
  weights: read.weights,
  method: read.keyword(undefined, ['bernstein', 'decasteljau', 'horner', 'matrix']),
  samples: read.whole(21, 2, MAX_NODES),
};
export type BezierCurveSettings = read.SettingsOf<typeof attributes>;

export const bezierCurve: FigureKind<BezierCurveSettings> = {
  tag: 'bezier-curve',
  attributes,
  sample: SAMPLE_CUBIC,
  layers: ({ t, method }) => [
    ...BASE_LAYERS,
    ...(t === undefined ? [] : (['point'] as const)),
    ...(method ? (['nodes'] as const) : []),
  ],
  resize: resizeWeights,
  build({ weights, method = 'decasteljau', samples }, points) {
    const sample = () => evenSteps(samples - 1).map(evaluators[method](lift(points, weights)));
    let nodes: number[][] | undefined;
    return {
      ...bezierModel(points, weights),
      nodesAt: () => (nodes ??= unlift(sample(), weights).points),
      refinement: degreeElevation(points, weights),
    };
  },
};
