import { figureAttributes } from '../figures/attributes.js';
import { bezierModel } from '../figures/bezier-model.js';
import { deboorSpline } from '../figures/deboor-spline.js';
import type { DeboorSplineSettings } from '../figures/deboor-spline.js';
import type { FigureKind } from '../figures/figure.js';
import { knotsAttribute } from '../figures/knots.js';
import * as read from '../figures/readers.js';
import { times } from '../geometry/vector.js';
import { MAX_BEZIER_DEGREE, MAX_POINTS, MAX_SPLINE_DEGREE } from '../limits.js';
import { InputError } from '../notation/input-error.js';
import * as say from '../strings.js';

export const basisAttributes = {
  degree: read.whole(3, 0, MAX_BEZIER_DEGREE),
  knots: knotsAttribute,
  t: figureAttributes.t,
};

/** The unseen figure behind a `basis-functions` that follows none: only its degree and knots matter. */
export const basisAlone: FigureKind<DeboorSplineSettings> = {
  tag: 'basis-functions',
  attributes: { ...figureAttributes, ...basisAttributes },
  sample: [[0, 0]],
  layers: () => [],
  build(settings) {
    const { degree = 3, knots } = settings;
    const count = knots ? knots.length - degree - 1 : degree + 1;
    if (knots && degree > MAX_SPLINE_DEGREE)
      throw new InputError(say.outOfRange(String(degree), 0, MAX_SPLINE_DEGREE), 'degree');
    if (count <= degree) throw new InputError(say.tooFewKnots(knots!.length, degree), 'knots');
    if (count > MAX_POINTS) throw new InputError(say.tooManyKnots(knots!.length, MAX_POINTS), 'knots');
    const points = times(count, (i) => [i, 0]);
    return knots ? deboorSpline.build(settings, points) : bezierModel(points);
  },
};
