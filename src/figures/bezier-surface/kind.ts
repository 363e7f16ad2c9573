import { attribute } from '../../attributes/attribute.js';
import { checkCount } from '../../attributes/lists.js';
import * as read from '../../attributes/readers.js';
import { lift } from '../../geometry/rational.js';
import { times } from '../../geometry/vector.js';
import { MAX_NET_SIDE, MAX_POINTS } from '../../limits.js';
import * as errors from '../../messages/errors.js';
import { message } from '../../messages/message.js';
import type { FigureKind } from '../../model/kind.js';
import { InputError } from '../../notation/input-error.js';
import { meshedPatch } from '../common/meshed-patch.js';
import { rowsOf } from '../common/net.js';
import {
  drawableWarnings,
  layersOfMap,
  mapAttributes,
  movedTogether,
  resolution,
  resolutionProblem,
  surfaceAttributes,
  USUAL_RESOLUTION,
  usualResolution,
} from '../common/surface-kind.js';
import { unevenPatches } from './errors.js';
import { bezierSurfaceShape } from './shape.js';
import type { BezierSurfaceShape } from './shape.js';

const attributes = {
  ...surfaceAttributes,
  columns: attribute(read.whole(undefined, 2, MAX_NET_SIDE), 'shape'),
  resolution: resolution(USUAL_RESOLUTION),
  weights: mapAttributes.weights,
  patches: attribute(read.whole(undefined, 1, MAX_POINTS / 4), 'shape'),
  patch: attribute(read.whole(0, 0), 'shape', {
    slider: (shape) => ({
      min: 0,
      max: ((shape.type === 'surface' && shape.patches?.count) || 1) - 1,
      whole: true,
    }),
  }),
  u: mapAttributes.u,
  v: mapAttributes.v,
};

const SAMPLE_HEIGHTS = [
  [0, 1, 1, 0],
  [1, 2.5, 2.5, 1],
  [1, 2.5, 2, 0.5],
  [0.5, 1, 0.5, 0],
];
const SAMPLE = SAMPLE_HEIGHTS.flatMap((heights, row) => heights.map((z, column) => [2 * column, 2 * row, z]));

export const bezierSurface: FigureKind<typeof attributes, BezierSurfaceShape> = {
  tag: 'bezier-surface',
  attributes,
  sample: () => SAMPLE,
  layers: layersOfMap,
  fewestPoints: () => ({ count: 4 }),
  defaults: ({ patches }, net) => ({ resolution: usualResolution(patches ?? net?.patches ?? 1) }),

  build(settings, points, earlier, net) {
    const { weights, patch, patches: count = net?.patches ?? 1 } = settings;
    checkCount(weights, 'weights', points.length);
    if (points.length % count) throw new InputError(unevenPatches(points.length, count), 'patches');
    if (patch >= count) throw new InputError(errors.outOfRange(String(patch), 0, count - 1), 'patch');
    const size = points.length / count;
    const columns = settings.columns ?? (net?.patches === count ? net.columns : undefined);
    const [lifted, kept] = [lift(points, weights), (earlier as Partial<BezierSurfaceShape>).meshed];
    const meshed = times(count, (i) => {
      const rows = rowsOf(lifted.slice(i * size, (i + 1) * size), columns, MAX_NET_SIDE);
      return meshedPatch({ rows, rational: !!weights }, kept?.[i], i);
    });
    return bezierSurfaceShape(points, weights, meshed, patch);
  },

  problemOf: ({ net }, settings) => resolutionProblem(settings.resolution, net.patches),

  implied: ({ net: { patches, rows, columns } }, given) => ({
    ...(!given.columns && rows !== columns && { columns }),
    ...(!given.patches && patches > 1 && { patches }),
  }),

  /** Where patches meet, the points that they share move together. */
  moves: ({ points, patches }, _, index, to) => [
    patches ? movedTogether(points, index, to) : points.with(index, to),
  ],

  stepper: ({ patches }, { firstIndex }) =>
    patches && {
      value: patches.chosen,
      most: patches.count - 1,
      text: message('patchNumber', patches.chosen + firstIndex),
      previous: message('previousPatch'),
      next: message('nextPatch'),
      animated: false,
      changeTo: (value) => ({ patch: value }),
    },

  warningsOf: (_, item) => drawableWarnings(item),

  title: ({ net: { patches, rows, columns } }) =>
    patches > 1 ? message('patchesTitle', patches, rows, columns) : message('surfaceTitle', rows, columns),
};
