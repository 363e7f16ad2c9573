import { attribute } from '../../attributes/attribute.js';
import { symbol } from '../../attributes/figure-attributes.js';
import { checkCount } from '../../attributes/lists.js';
import * as read from '../../attributes/readers.js';
import { staysPositive } from '../../geometry/rational.js';
import { asSquareNet, degreeOfTriangle, rowsOfTriangle } from '../../geometry/triangle-patch.js';
import { MAX_TRIANGLE_DEGREE } from '../../limits.js';
import { message } from '../../messages/message.js';
import type { FigureKind } from '../../model/kind.js';
import { InputError } from '../../notation/input-error.js';
import { construction } from '../../plot/layers/construction.js';
import { loadedLayers } from '../../plot/layers/index.js';
import { levelStepper } from '../common/levels.js';
import {
  drawableWarnings,
  layersOfMap,
  mapAttributes,
  resolution,
  surfaceAttributes,
} from '../common/surface-kind.js';
import { POLE } from '../common/weight-errors.js';
import { noTriangle, triangleTooLarge } from './errors.js';
import { triangleShape, USUAL_TRIANGLE_RESOLUTION } from './shape.js';
import type { TriangleShape } from './shape.js';

const attributes = {
  ...surfaceAttributes,
  symbol: symbol('b'),
  step: attribute(read.whole(undefined, 0), 'drawing', {
    slider({ points }) {
      const degree = Math.floor(degreeOfTriangle(points.length));
      return { min: 0, max: degree, whole: true, usual: degree };
    },
  }),
  resolution: resolution(USUAL_TRIANGLE_RESOLUTION),
  ...mapAttributes,
};

// prettier-ignore
const SAMPLE = [
  [0, 0, 0], [2, -0.4, 1.6], [4, -0.4, 1.6], [6, 0, 0],
  [0.7, 1.9, 1.6], [3, 1.7, 4], [5.3, 1.9, 1.6],
  [1.7, 3.6, 1.6], [4.3, 3.6, 1.6],
  [3, 5.2, 0],
];

loadedLayers.add(construction);

export const bezierTriangle: FigureKind<typeof attributes, TriangleShape> = {
  tag: 'bezier-triangle',
  attributes,
  sample: () => SAMPLE,
  layers: (settings) => [
    ...layersOfMap(settings),
    ...(settings.step === undefined ? [] : (['construction'] as const)),
  ],
  fewestPoints: () => ({ count: 3 }),

  build({ weights }, points) {
    const degree = degreeOfTriangle(points.length);
    if (degree > MAX_TRIANGLE_DEGREE) throw new InputError(triangleTooLarge(points.length), 'points');
    if (!Number.isInteger(degree))
      throw new InputError(noTriangle(points.length, Math.floor(degree)), 'points');
    checkCount(weights, 'weights', points.length);
    const denominator = weights && asSquareNet(rowsOfTriangle(weights.map((weight) => [weight])));
    if (denominator && !staysPositive(denominator.map((row) => row.flat())))
      throw new InputError(POLE, 'weights');
    return triangleShape(points, weights);
  },

  stepper: ({ degree }, { step, show, autoplay }) =>
    step !== undefined || autoplay || show.includes('construction')
      ? { ...levelStepper(degree, step), animated: false, changeTo: (level) => ({ step: level }) }
      : undefined,
  warningsOf: (_, item) => drawableWarnings(item),
  title: ({ degree, weights }) => message('triangleTitle', degree, !!weights),
};
