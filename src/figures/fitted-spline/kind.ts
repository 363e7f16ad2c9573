import { attribute } from '../../attributes/attribute.js';
import { figureAttributes } from '../../attributes/figure-attributes.js';
import * as read from '../../attributes/readers.js';
import { MAX_POINTS, MAX_SPLINE_DEGREE } from '../../limits.js';
import { message } from '../../messages/message.js';
import type { FigureKind } from '../../model/kind.js';
import { unused } from '../../model/warnings.js';
import { loadedLayers } from '../../plot/layers/index.js';
import { residuals } from '../../plot/layers/residuals.js';
import { fitOf } from '../../shapes/points.js';
import type { InterpolantShape } from '../../shapes/shape.js';
import { knots } from '../common/knots.js';
import { parameters } from '../common/parameters.js';
import { labelsIfNamed } from '../common/named-points.js';
import { TWO_SPACINGS } from './errors.js';
import { fittedShape } from './shape.js';

const attributes = {
  ...figureAttributes,
  degree: attribute(read.whole(undefined, 1, MAX_SPLINE_DEGREE), 'shape', {
    slider: (shape, { count = shape.points.length }) => ({
      min: 1,
      max: Math.min((count as number) - 1, 10),
      whole: true,
      usual: fitOf(shape)?.degree,
    }),
  }),
  count: attribute(read.whole(undefined, 2, MAX_POINTS), 'shape', {
    slider: (shape) => {
      const least = (fitOf(shape)?.degree ?? 3) + 1;
      return { min: least, max: Math.min(shape.points.length, 100), whole: true, usual: least };
    },
  }),
  spacing: attribute(read.keyword('chord', ['uniform', 'chord', 'centripetal', 'x']), 'shape'),
  parameters,
  // They belong to the control points, whose number does not follow that of the points.
  knots: { ...knots, saved: false, perPoint: undefined },
  ends: attribute(read.keyword('free', ['free', 'fixed']), 'shape'),
};

// prettier-ignore
const SAMPLE = [[0, 0.2], [0.6, 1.9], [1.7, 2.4], [2.4, 3.3], [3.6, 2.6], [4.3, 2.5], [5.2, 1.2], [6.3, 1.3], [7, 0.4]];

loadedLayers.add(residuals);

export const fittedSpline: FigureKind<typeof attributes, InterpolantShape> = {
  tag: 'fitted-spline',
  attributes,
  sample: () => SAMPLE,
  layers: (settings) => ['curve', 'points', 'residuals', ...labelsIfNamed(settings)],
  fewestPoints: ({ degree, count, drawable }) => ({
    count: (drawable && count) || (degree ?? 1) + 1,
    degree,
  }),

  // On a drawing board, the list may be waiting for more points.
  build: (settings, points) =>
    fittedShape(
      settings.drawable
        ? { ...settings, parameters: settings.parameters?.slice(0, points.length) }
        : settings,
      points,
    ),

  title: ({ fit }) => message('fitTitle', fit!.degree, fit!.controlPoints.length),

  warningsOf: (_, item) => unused(item, item.settings.parameters ? ['spacing'] : [], TWO_SPACINGS),
};
