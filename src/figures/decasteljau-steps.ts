import * as say from '../strings.js';
import { figureAttributes } from './attributes.js';
import { bezierModel, SAMPLE_CUBIC } from './bezier-model.js';
import { BASE_LAYERS } from './figure.js';
import type { FigureKind } from './figure.js';
import { paintConstruction, paintPoint } from './layers/construction.js';
import { resizeWeights } from './lists.js';
import * as read from './readers.js';

const attributes = {
  ...figureAttributes,
  symbol: read.text('b'),
  step: read.whole(undefined, 0),
  weights: read.weights,
};
export type DecasteljauStepsSettings = read.SettingsOf<typeof attributes>;

export const decasteljauSteps: FigureKind<DecasteljauStepsSettings> = {
  tag: 'decasteljau-steps',
  attributes,
  sample: SAMPLE_CUBIC,
  layers: () => [...BASE_LAYERS, 'construction', 'point', 'controls'],
  resize: resizeWeights,
  build({ weights, step = Infinity }, points) {
    const model = bezierModel(points, weights);
    const degree = points.length - 1;
    return {
      ...model,
      title: say.stepsTitle(model.title),
      stepper: {
        setting: 'step',
        noun: say.LEVEL,
        value: Math.min(step, degree),
        most: degree,
        showsMost: true,
      },
      painters: {
        construction: (sketch, subject) => paintConstruction(sketch, subject, step),
        // The point on the curve is the last level, so it waits for its turn.
        point: (sketch, subject) => step >= degree && subject.growth === 1 && paintPoint(sketch, subject),
      },
    };
  },
};
