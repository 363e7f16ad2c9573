import { attribute } from '../../attributes/attribute.js';
import { figureAttributes, symbol } from '../../attributes/figure-attributes.js';
import * as read from '../../attributes/readers.js';
import { chain, flatness, polygonGap, subdivide } from '../../geometry/subdivision.js';
import { first, last } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { MAX_NODES } from '../../limits.js';
import { memoizeRecent } from '../../memoize.js';
import { message, numerals } from '../../messages/message.js';
import { BASE_LAYERS } from '../../model/kind.js';
import type { FigureKind } from '../../model/kind.js';
import { leadingPlace } from '../../notation/format.js';
import { loadedLayers } from '../../plot/layers/index.js';
import { segments } from '../../plot/layers/segments.js';
import type { SubdivisionShape } from '../../shapes/shape.js';
import { bezierShape, bezierTitle, SAMPLE_CUBIC } from '../common/bezier-shape.js';
import { checkDepth, depthStepper } from '../common/depth.js';

const attributes = {
  ...figureAttributes,
  symbol: symbol('b'),
  depth: attribute(read.whole(3, 0), 'shape', {
    slider: ({ points }) => ({ min: 0, max: lastStepFor(points), whole: true }),
  }),
  method: attribute(read.keyword('polygon', ['polygon', 'midpoint']), 'shape'),
};

/** Past this depth nothing more can be seen, so the stepper stops. */
const DEEPEST_STEP = 10;

const deepestFor = ({ length }: Polygon): number =>
  Math.floor(Math.log2((MAX_NODES - 1) / (length - 1 || 1)));
const lastStepFor = (points: Polygon): number => Math.min(deepestFor(points), DEEPEST_STEP);

/** To two digits, upwards, so that a bound stays one. */
function roundUp(x: number): number {
  const step = leadingPlace(x) / 10;
  return x && +(Math.ceil(x / step) * step).toPrecision(2);
}

loadedLayers.add(segments);

export const bezierSubdivision: FigureKind<typeof attributes, SubdivisionShape> = {
  tag: 'bezier-subdivision',
  attributes,
  sample: () => SAMPLE_CUBIC,
  layers: () => [...BASE_LAYERS, 'nodes', 'segments', 'controls'],

  build({ depth, method }, points) {
    const whole = bezierShape(points);
    checkDepth(depth, deepestFor(points));

    const endsOnly = method === 'midpoint';
    const polygonsAt = memoizeRecent(1, (t: number) => subdivide(points, t, depth));
    const nodesAt = (t: number) =>
      endsOnly ? [...polygonsAt(t).map(first), last(points)] : chain(polygonsAt(t));
    return { ...whole, family: 'subdivision', depth, endsOnly, polygonsAt, nodesAt };
  },

  title: (shape) => message('subdivisionTitle', bezierTitle(shape)),

  stepper: ({ points, depth }) => ({
    ...depthStepper(depth, lastStepFor(points)),
    animated: false,
    shownBy: ['nodes', 'segments'],
  }),

  readout({ polygonsAt, nodesAt, endsOnly }, t) {
    const gaps = polygonsAt(t).map(endsOnly ? flatness : polygonGap);
    return message(
      'convergence',
      nodesAt(t).length,
      numerals(roundUp(gaps.reduce((a, b) => Math.max(a, b)))),
    );
  },
};
