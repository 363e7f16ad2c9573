import { attribute } from '../../attributes/attribute.js';
import type { ShapeSettings } from '../../attributes/attribute.js';
import { closed, figureAttributes } from '../../attributes/figure-attributes.js';
import * as read from '../../attributes/readers.js';
import { uniformKnots } from '../../geometry/bspline.js';
import { locate, pointAt } from '../../geometry/curve.js';
import { averaging, fourPoint, fourPointLimit, originsOf, refined } from '../../geometry/refinement.js';
import { clamp } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { MAX_CUBICS_PER_LEG, MAX_FOUR_POINT_CUBICS, MAX_NODES, MAX_SPLINE_DEGREE } from '../../limits.js';
import { memoizeRecent, once } from '../../memoize.js';
import { message } from '../../messages/message.js';
import { BASE_LAYERS } from '../../model/kind.js';
import type { FigureKind } from '../../model/kind.js';
import { InputError } from '../../notation/input-error.js';
import { refinedPainter } from '../../plot/layers/nodes.js';
import type { CurveShape, InterpolantShape } from '../../shapes/shape.js';
import { deCasteljauOn } from '../common/bezier-shape.js';
import { checkDepth, depthStepper } from '../common/depth.js';
import { splineShape } from '../common/spline-shape.js';
import { DEGREE_NEEDS_SCHEME } from './errors.js';
import { paintRefined } from './painting.js';

refinedPainter.fill(paintRefined);

/** Past this depth nothing more can be seen, so the stepper stops. */
const DEEPEST_STEP = 7;
const USUAL_DEGREE = 3;

const deepestFor = ({ length }: Polygon): number => Math.floor(Math.log2(MAX_NODES / length));
const lastStepFor = (points: Polygon): number => Math.min(deepestFor(points), DEEPEST_STEP);

const attributes = {
  ...figureAttributes,
  scheme: attribute(read.keyword('chaikin', ['chaikin', 'b-spline', 'four-point']), 'shape'),
  degree: attribute(read.whole(undefined, 1, MAX_SPLINE_DEGREE), 'shape', {
    slider: ({ points: { length } }) => ({
      min: 1,
      max: clamp(length - 1, 1, 7),
      whole: true,
      usual: USUAL_DEGREE,
    }),
  }),
  depth: attribute(read.whole(3, 0), 'shape', {
    slider: ({ points }) => ({ min: 0, max: lastStepFor(points), whole: true }),
  }),
  closed,
};
type Settings = ShapeSettings<typeof attributes>;

const SAMPLE = [[0, 0], [0.4, 3], [3, 3.8], [4, 0.4], [6.5, 0], [7.2, 3.2]]; // prettier-ignore

/** That of the limit. The four-point scheme, like the averaging of degree 1, keeps its points. */
const degreeOf = ({ scheme, degree = USUAL_DEGREE }: Pick<Settings, 'scheme' | 'degree'>): number =>
  scheme === 'b-spline' ? degree : scheme === 'chaikin' ? 2 : 1;

function fourPointShape(points: Polygon, closed: boolean): InterpolantShape {
  const count = points.length;
  const depth = Math.floor(Math.log2(clamp(MAX_FOUR_POINT_CUBICS / count, 1, MAX_CUBICS_PER_LEG)));
  const piecesPerLeg = 2 ** depth;
  const curve = fourPointLimit(points, closed, depth);
  // A point acts on three legs to either side.
  const influences = (index: number, piece: number) =>
    (closed ? [0, count, -count] : [0]).some(
      (lap) => Math.abs(index + lap - Math.floor(piece / piecesPerLeg) - 0.5) < 3,
    );
  const cardinalOf = memoizeRecent(64, (index: number) =>
    fourPointLimit(
      points.map((_, i) => [Number(i === index)]),
      closed,
      depth,
    ),
  );
  return {
    type: 'curve',
    family: 'interpolant',
    method: 'four-point',
    points,
    weights: undefined,
    closed,
    curve,
    piecesPerLeg,
    arrows: [],
    influences,
    basisAt: (t) =>
      points.map((_, i) => (influences(i, locate(curve.breaks, t)[0]) ? pointAt(cardinalOf(i), t)[0] : 0)),
    constructionAt: deCasteljauOn(curve),
  };
}

export const subdivisionCurve: FigureKind<typeof attributes, CurveShape> = {
  tag: 'subdivision-curve',
  attributes,
  sample: () => SAMPLE,
  layers: () => [...BASE_LAYERS, 'nodes', 'controls'],
  fewestPoints(settings) {
    const degree = settings.scheme === 'four-point' || settings.closed ? undefined : degreeOf(settings);
    return { count: (degree ?? 1) + 1, degree };
  },

  build(settings, points) {
    const { scheme, depth, closed } = settings;
    const degree = degreeOf(settings);
    const isOwnDegree =
      settings.degree === undefined || (settings.degree === degree && scheme !== 'four-point');
    if (!isOwnDegree) throw new InputError(DEGREE_NEEDS_SCHEME, 'degree');
    checkDepth(depth, deepestFor(points));

    const refine = scheme === 'four-point' ? fourPoint : averaging(degree);
    const before = once(() => refined(refine, points, closed, depth - 1));
    const nodes = once(() => (depth ? refine(before(), closed) : points));
    const earlier = once(() =>
      depth ? { polygon: before(), origins: originsOf(before(), nodes().length, degree) } : undefined,
    );
    const knots = uniformKnots(points.length + (closed ? degree : 0), degree);
    const limit =
      scheme === 'four-point'
        ? fourPointShape(points, closed)
        : splineShape({ points, weights: undefined, closed, degree, knots });
    return { ...limit, refinement: { nodes, earlier } };
  },

  title: (shape) =>
    shape.family === 'b-spline' ? message('cornerCuttingTitle', shape.degree) : message('fourPointTitle'),

  stepper: ({ points }, { depth }) => ({
    ...depthStepper(depth, lastStepFor(points)),
    animated: true,
    shownBy: ['nodes'],
  }),
};
