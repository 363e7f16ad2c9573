import { attribute } from '../../attributes/attribute.js';
import type { Values } from '../../attributes/attribute.js';
import { closed, symbol } from '../../attributes/figure-attributes.js';
import { checkCount } from '../../attributes/lists.js';
import * as read from '../../attributes/readers.js';
import * as errors from '../../messages/errors.js';
import { message, numerals } from '../../messages/message.js';
import type { Figure } from '../../model/figure.js';
import type { Item } from '../../model/item.js';
import type { FigureKind } from '../../model/kind.js';
import { unused } from '../../model/warnings.js';
import { rounded } from '../../notation/format.js';
import { InputError } from '../../notation/input-error.js';
import type { Shape } from '../../shapes/shape.js';
import { knots } from '../common/knots.js';
import { basisOf, splineDegree } from '../common/spline-basis.js';
import { splineShape } from '../common/spline-shape.js';
import {
  drawableWarnings,
  layersOfMap,
  mapAttributes,
  resolution,
  surfaceAttributes,
} from '../common/surface-kind.js';
import { NEEDS_PROFILE, NO_TURN, OF_THE_LEADER } from './errors.js';
import { revolvedShape } from './shape.js';
import type { RevolvedShape } from './shape.js';

const attributes = {
  ...surfaceAttributes,
  symbol: symbol('d'),
  degree: splineDegree,
  knots,
  closed,
  angle: attribute(read.between(360, -360, 360), 'shape', {
    slider: () => ({ min: 5, max: 360, whole: true }),
  }),
  resolution: resolution(undefined),
  ...mapAttributes,
};

const SAMPLE = [[0.9, 0], [2.4, 0.8], [2.4, 2.6], [0.3, 3.6], [0.7, 4.8], [1.4, 5.2]]; // prettier-ignore

/** The nearest figure along its `for` that is no surface. Asking only those, no two shapes can wait for each other. */
function planeLeaderOf(item: Item): Figure | undefined {
  const leaders = new Set([(item as Figure).leader]);
  for (const leader of leaders) {
    if (!leader || !('u' in leader.kind.attributes || 'faces' in leader.kind.attributes)) return leader;
    leaders.add(leader.leader);
  }
  return undefined;
}

export const revolvedSurface: FigureKind<typeof attributes, RevolvedShape> = {
  tag: 'revolved-surface',
  attributes,
  sample: () => SAMPLE,
  layers: layersOfMap,
  fewestPoints: () => ({ count: 2 }),
  fromLeader: (item) => ({ followed: planeLeaderOf(item)?.shape }),

  build(settings, points, earlier) {
    const { weights, closed, angle, degree = 0 } = settings;
    const [followed, kept] = [
      (settings as Values).followed as Shape | undefined,
      earlier as Partial<RevolvedShape>,
    ];
    if (points[0].length > 2) throw new InputError(NEEDS_PROFILE, 'points');
    if (!angle) throw new InputError(NO_TURN, 'angle');
    if (followed?.type === 'curve' && followed.points[0].length === 2)
      return revolvedShape(followed, angle, kept);
    if (!closed && points.length <= degree)
      throw new InputError(errors.tooFewPoints(points.length, degree + 1, degree), 'points');
    checkCount(weights, 'weights', points.length);
    const profile = splineShape(
      { points, weights, closed, ...basisOf(points.length, settings) },
      kept.profile,
    );
    return revolvedShape(profile, angle, kept);
  },

  warningsOf: (_, item) => [
    ...drawableWarnings(item),
    ...unused(item, planeLeaderOf(item) ? ['degree', 'knots', 'weights', 'closed'] : [], OF_THE_LEADER),
  ],

  title: ({ angle }) => message('revolvedTitle', numerals(rounded(angle, 1))),
};
