import { attribute } from '../../attributes/attribute.js';
import { figureAttributes, symbol, weights } from '../../attributes/figure-attributes.js';
import { message } from '../../messages/message.js';
import { BASE_LAYERS } from '../../model/kind.js';
import type { FigureKind } from '../../model/kind.js';
import { construction } from '../../plot/layers/construction.js';
import { loadedLayers } from '../../plot/layers/index.js';
import type { BezierShape } from '../../shapes/shape.js';
import { bezierShape, bezierTitle, SAMPLE_CUBIC } from '../common/bezier-shape.js';
import { levelStepper } from '../common/levels.js';
import * as read from '../../attributes/readers.js';

const attributes = {
  ...figureAttributes,
  symbol: symbol('b'),
  step: attribute(read.whole(undefined, 0), 'drawing', {
    slider: ({ points }) => ({ min: 0, max: points.length - 1, whole: true, usual: points.length - 1 }),
  }),
  weights,
};

loadedLayers.add(construction);

export const decasteljauSteps: FigureKind<typeof attributes, BezierShape> = {
  tag: 'decasteljau-steps',
  attributes,
  sample: () => SAMPLE_CUBIC,
  layers: () => [...BASE_LAYERS, 'construction', 'point', 'controls'],
  build: ({ weights }, points) => bezierShape(points, weights),
  title: (shape) => message('stepsTitle', bezierTitle(shape)),

  stepper({ points }, { step }) {
    const degree = points.length - 1;
    return {
      ...levelStepper(degree, step),
      animated: true,
      shownBy: ['construction'],
      // The last level stands for all of them, so that a point added later gets its level too.
      changeTo: (level) => ({ step: level === degree ? undefined : level }),
    };
  },
};
