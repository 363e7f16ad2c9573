import { chain, flatness, polygonGap, subdivide } from '../geometry/subdivision.js';
import { first, last } from '../geometry/vector.js';
import type { Polygon } from '../geometry/vector.js';
import { MAX_NODES } from '../limits.js';
import { leadingPlace } from '../notation/format.js';
import { InputError } from '../notation/input-error.js';
import type { Ink } from '../scene/scene.js';
import * as say from '../strings.js';
import { figureAttributes } from './attributes.js';
import { bezierModel, SAMPLE_CUBIC } from './bezier-model.js';
import { BASE_LAYERS } from './figure.js';
import type { FigureKind } from './figure.js';
import { paintNodes } from './layers/pieces.js';
import * as read from './readers.js';

const attributes = {
  ...figureAttributes,
  symbol: read.text('b'),
  depth: read.whole(3, 0),
  method: read.keyword('polygon', ['polygon', 'midpoint']),
};
export type BezierSubdivisionSettings = read.SettingsOf<typeof attributes>;

/** Past this depth nothing more can be seen, so the stepper stops. */
const DEEPEST_STEP = 10;
const INKS: Ink[] = ['color1', 'color2'];

/** To two digits, upwards, so that a bound stays one. */
function roundUp(x: number): number {
  const step = leadingPlace(x) / 10;
  return x && +(Math.ceil(x / step) * step).toPrecision(2);
}

export const bezierSubdivision: FigureKind<BezierSubdivisionSettings> = {
  tag: 'bezier-subdivision',
  attributes,
  sample: SAMPLE_CUBIC,
  layers: () => [...BASE_LAYERS, 'nodes', 'segments', 'controls'],

  build({ depth, method }, points) {
    const model = bezierModel(points);
    const deepest = Math.floor(Math.log2((MAX_NODES - 1) / (points.length - 1 || 1)));
    if (depth > deepest) throw new InputError(say.tooManyNodes(depth, MAX_NODES, deepest), 'depth');

    const midpoint = method === 'midpoint';
    let latest: { t: number; polygons: Polygon[] } | undefined;
    const segmentsAt = (t: number) =>
      (latest = latest?.t === t ? latest : { t, polygons: subdivide(points, t, depth) }).polygons;
    const nodesAt = (t: number) =>
      midpoint ? [...segmentsAt(t).map(first), last(points)] : chain(segmentsAt(t));

    return {
      ...model,
      title: say.subdivisionTitle(model.title),
      segmentsAt,
      nodesAt,
      stepper: { setting: 'depth', noun: say.DEPTH, value: depth, most: Math.min(deepest, DEEPEST_STEP) },
      readout(t) {
        const gaps = segmentsAt(t).map(midpoint ? flatness : polygonGap);
        return say.convergence(nodesAt(t).length, roundUp(gaps.reduce((a, b) => Math.max(a, b))));
      },
      moving: ['segments', 'nodes'],
      painters: {
        segments(sketch, { t }) {
          INKS.forEach((ink, turn) => {
            const polygons = segmentsAt(t).filter((_, i) => i % 2 === turn);
            sketch.draw('lines', polygons, { ink, width: midpoint ? 1 : 2 });
          });
        },
        // The coloured polygons already join the nodes, unless only their ends are kept.
        nodes: (sketch, subject) => paintNodes(sketch, subject, midpoint || !subject.layers.has('segments')),
      },
    };
  },
};
