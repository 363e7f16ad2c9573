import { attribute } from '../../attributes/attribute.js';
import { figureAttributes, highlight, parameter } from '../../attributes/figure-attributes.js';
import * as read from '../../attributes/readers.js';
import { bezierShape } from '../../figures/common/bezier-shape.js';
import { knots } from '../../figures/common/knots.js';
import { splineShape } from '../../figures/common/spline-shape.js';
import { bernstein } from '../../geometry/bezier.js';
import type { Polygon } from '../../geometry/vector.js';
import type { CurveShape } from '../../shapes/shape.js';
import { times } from '../../geometry/vector.js';
import { MAX_BEZIER_DEGREE, MAX_POINTS, MAX_SPLINE_DEGREE } from '../../limits.js';
import * as errors from '../../messages/errors.js';
import { message } from '../../messages/message.js';
import { tooFewKnots } from '../../messages/knots.js';
import type { FigureKind } from '../../model/kind.js';
import { InputError } from '../../notation/input-error.js';
import { HERMITE_IS_CUBIC, tooManyKnots } from './errors.js';

export const basisAttributes = {
  degree: attribute(read.whole(3, 0, MAX_BEZIER_DEGREE), 'shape'),
  knots,
  method: attribute(read.keyword('bernstein', ['bernstein', 'hermite']), 'shape'),
  only: attribute(read.indices, 'drawing'),
  t: parameter,
  highlight,
  show: attribute(read.keywords([], ['grid']), 'drawing'),
  hide: attribute(read.keywords([], ['point', 'labels']), 'drawing'),
  yTitle: figureAttributes.yTitle,
};

type CubicHermiteBasis = CurveShape & { isHermite: true };

export const isHermite = (shape: CurveShape): boolean => 'isHermite' in shape;

const attributes = { ...figureAttributes, ...basisAttributes };

/** The shares of the first point, the derivative there, the derivative at the end, and the last point. */
function hermiteBasis(t: number): number[] {
  const [b0, b1, b2, b3] = bernstein(3, t);
  return [b0 + b1, b1 / 3, -b2 / 3, b2 + b3];
}

const hermiteShape = (points: Polygon): CubicHermiteBasis => ({
  ...bezierShape(points),
  basisAt: hermiteBasis,
  isHermite: true,
});

/** The item of a `basis-functions`. While that follows no figure, it shows this one, of which only degree and knots matter. */
export const basisAlone: FigureKind<typeof attributes> = {
  tag: 'basis-functions',
  attributes,
  sample: () => [[0, 0]],
  layers: () => [],
  build({ degree, knots, method }) {
    const pointsOf = (count: number) => times(count, (i) => [i, 0]);
    if (method === 'hermite' && (knots || degree !== 3))
      throw new InputError(HERMITE_IS_CUBIC, knots ? 'knots' : 'degree');
    if (method === 'hermite') return hermiteShape(pointsOf(4));
    if (!knots) return bezierShape(pointsOf(degree + 1));
    const count = knots.length - degree - 1;
    if (degree > MAX_SPLINE_DEGREE)
      throw new InputError(errors.outOfRange(String(degree), 0, MAX_SPLINE_DEGREE), 'degree');
    if (count <= degree) throw new InputError(tooFewKnots(knots.length, degree), 'knots');
    if (count > MAX_POINTS) throw new InputError(tooManyKnots(knots.length, MAX_POINTS), 'knots');
    return splineShape({ points: pointsOf(count), weights: undefined, closed: false, degree, knots });
  },
  title: () => message('basisFunctions'),
};
