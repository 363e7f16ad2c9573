import { attribute } from '../../attributes/attribute.js';
import type { ShapeSettings } from '../../attributes/attribute.js';
import { symbol } from '../../attributes/figure-attributes.js';
import { checkCount } from '../../attributes/lists.js';
import * as read from '../../attributes/readers.js';
import { spansOf } from '../../geometry/bspline.js';
import { MAX_SPLINE_DEGREE, MAX_SPLINE_NET_SIDE } from '../../limits.js';
import { message } from '../../messages/message.js';
import type { FigureKind } from '../../model/kind.js';
import { InputError } from '../../notation/input-error.js';
import { knots } from '../common/knots.js';
import { rowsOf } from '../common/net.js';
import { basisOf } from '../common/spline-basis.js';
import {
  drawableWarnings,
  layersOfMap,
  mapAttributes,
  movedTogether,
  resolution,
  resolutionProblem,
  surfaceAttributes,
} from '../common/surface-kind.js';
import { badDegrees, emptyDomainOf, knotsWhenClosed, tooFewForDegree } from './errors.js';
import { splineSurfaceShape } from './shape.js';
import type { Direction, SplineSurfaceShape } from './shape.js';

function checkDegrees(list: number[]): void {
  const isDegree = (x: number) => Number.isInteger(x) && x >= 1 && x <= MAX_SPLINE_DEGREE;
  if (list.length > 2 || !list.every(isDegree)) throw new InputError(badDegrees(list.join(' ')));
}

const knotsOfDirection = { ...knots, saved: false, perPoint: undefined };

const attributes = {
  ...surfaceAttributes,
  symbol: symbol('d'),
  columns: attribute(read.whole(undefined, 2, MAX_SPLINE_NET_SIDE), 'shape'),
  degree: attribute(read.numbers(checkDegrees), 'shape'),
  knotsU: knotsOfDirection,
  knotsV: knotsOfDirection,
  closedU: attribute(read.flag, 'shape'),
  closedV: attribute(read.flag, 'shape'),
  resolution: resolution(undefined),
  ...mapAttributes,
};

const SAMPLE_HEIGHTS = [
  [0, 0.6, 0, -0.6, 0],
  [0.6, 2.6, 0.8, -1, 0],
  [0.4, 1.4, 0.2, 0.6, 0.8],
  [0, -0.6, 0.8, 3, 1.2],
  [0, 0, 0.8, 1.2, 0.6],
];
const SAMPLE = SAMPLE_HEIGHTS.flatMap((heights, row) => heights.map((z, column) => [2 * column, 2 * row, z]));

/** Each has the defaults of a `deboor-spline`. */
function directionOf(
  parameter: 'u' | 'v',
  count: number,
  settings: ShapeSettings<typeof attributes>,
): Direction {
  const given =
    parameter === 'u'
      ? { degree: settings.degree?.[0], knots: settings.knotsU, closed: settings.closedU }
      : { degree: settings.degree?.at(-1), knots: settings.knotsV, closed: settings.closedV };
  const { degree = 0, closed } = given;
  if (!closed && degree >= count)
    throw new InputError(tooFewForDegree(count, parameter === 'u' ? 'column' : 'row', degree), 'degree');
  try {
    if (closed && given.knots) throw new InputError(knotsWhenClosed(parameter));
    const basis = basisOf(count, given);
    const spans = spansOf(basis);
    if (!spans.length) throw new InputError(emptyDomainOf(parameter));
    return { ...basis, count, closed, spans };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, `knots-${parameter}`) : error;
  }
}

export const deboorSurface: FigureKind<typeof attributes, SplineSurfaceShape> = {
  tag: 'deboor-surface',
  attributes,
  sample: () => SAMPLE,
  layers: layersOfMap,
  fewestPoints: () => ({ count: 4 }),

  build(settings, points, earlier, net) {
    checkCount(settings.weights, 'weights', points.length);
    const rows = rowsOf(points, settings.columns ?? net?.columns, MAX_SPLINE_NET_SIDE);
    const directions = [directionOf('u', rows[0].length, settings), directionOf('v', rows.length, settings)];
    return splineSurfaceShape(points, settings.weights, directions, earlier as Partial<SplineSurfaceShape>);
  },

  problemOf: ({ patchCount }, settings) => resolutionProblem(settings.resolution, patchCount),
  implied: ({ u, v }, given) => (!given.columns && u.count !== v.count ? { columns: u.count } : {}),
  /** A NURBS circle has its first point twice, and a pole many times. */
  moves: ({ points }, _, index, to) => [movedTogether(points, index, to)],
  warningsOf: (_, item) => drawableWarnings(item),
  title: ({ u, v, weights }) =>
    message('splineSurfaceTitle', u.degree, v.degree, v.count, u.count, !!weights),
};
