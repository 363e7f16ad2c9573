import { makeCurve } from '../geometry/curve.js';
import { zero } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import { InputError } from '../notation/input-error.js';
import * as say from '../strings.js';
import { figureAttributes } from './attributes.js';
import { checkDegree, deCasteljauOn } from './bezier-model.js';
import type { FigureKind, Model } from './figure.js';
import { interpolate } from './interpolants.js';
import { checkCount, spliced } from './lists.js';
import * as read from './readers.js';

const vector = read.numbers();
const attributes = {
  ...figureAttributes,
  method: read.keyword('cubic', ['cubic', 'catmull-rom', 'hermite', 'lagrange']),
  spacing: read.keyword('uniform', ['uniform', 'chord', 'centripetal']),
  closed: read.flag,
  ends: read.keyword('natural', ['natural', 'not-a-knot', 'parabolic']),
  tangents: read.points,
  startDerivative: vector,
  endDerivative: vector,
  startSecondDerivative: vector,
  endSecondDerivative: vector,
};
export type InterpolatingSplineSettings = read.SettingsOf<typeof attributes>;

const ENDS = ['start', 'end'] as const;

function check(settings: InterpolatingSplineSettings, points: Polygon): void {
  const { method, tangents } = settings;
  const checkDimension = (name: string, given?: Point) => {
    if (given && given.length !== points[0].length) {
      throw new InputError(say.wrongDimension(given.length, points[0].length), name);
    }
  };
  if (method === 'lagrange') checkDegree(points);
  if (method === 'hermite') {
    // Only an author who gave the points can have left their tangents out by mistake.
    const expected = settings.points && !settings.drawable;
    checkCount(tangents ?? (expected ? [] : undefined), 'tangents', points.length);
    checkDimension('tangents', tangents?.[0]);
  }
  for (const end of ENDS) {
    const [first, second] = [`${end}Derivative`, `${end}SecondDerivative`] as const;
    for (const name of [first, second]) checkDimension(name, settings[name]);
    if (settings[first] && settings[second]) {
      throw new InputError(say.twoEndConditions(read.attributeName(first)), second);
    }
  }
}

/** The given derivatives that shape the curve. */
function vectorsOf(settings: InterpolatingSplineSettings, tangents: Polygon = []): Model['vectors'] {
  if (settings.method === 'hermite') {
    return tangents.map((own, index) => ({
      index,
      vector: own,
      patch: (dragged) => ({ tangents: tangents.map((other, i) => (i === index ? dragged : other)) }),
    }));
  }
  if (settings.method !== 'cubic' || settings.closed) return [];
  return ENDS.flatMap((end, side) => {
    const name = `${end}Derivative` as const;
    const given = settings[name];
    const index = side * (tangents.length - 1);
    return given ? [{ index, vector: given, patch: (dragged: Point) => ({ [name]: dragged }) }] : [];
  });
}

export const interpolatingSpline: FigureKind<InterpolatingSplineSettings> = {
  tag: 'interpolating-spline',
  attributes,
  sample: [
    [0, 0],
    [1.5, 2.5],
    [3.5, 1],
    [5, 3],
    [7, 0.5],
  ],
  layers: () => ['curve', 'points', 'labels'],

  resize({ tangents }, index, _, added) {
    const copied = tangents?.[index - 1] ?? tangents?.[0];
    return { tangents: copied && spliced(tangents!, index, added ? copied : undefined) };
  },

  build(settings, points) {
    check(settings, points);
    const { method, closed } = settings;
    const { curve, tangents, basisAt, influences } =
      points.length > 1
        ? interpolate(points, settings)
        : {
            curve: makeCurve([points], [0, 1]),
            basisAt: () => [1],
            influences: () => true,
            tangents: [zero(points[0])],
          };
    return {
      title: say.interpolationTitle(method),
      points,
      closed,
      curve,
      basisAt,
      influences,
      constructionAt: deCasteljauOn(curve),
      interpolates: true,
      implied: method === 'hermite' && !settings.tangents && !settings.drawable ? { tangents } : undefined,
      vectors: vectorsOf(settings, method === 'hermite' ? (settings.tangents ?? tangents) : tangents),
    };
  },
};
