import { attribute } from '../../attributes/attribute.js';
import { figureAttributes, parameter, weights } from '../../attributes/figure-attributes.js';
import { checkCount } from '../../attributes/lists.js';
import { problemWith } from '../../attributes/problem.js';
import { diagonalOf } from '../../geometry/box.js';
import { lift, staysPositive } from '../../geometry/rational.js';
import { clamp, distance, last, same, times } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { MAX_NET_SIDE, MAX_POINTS, MAX_RESOLUTION } from '../../limits.js';
import { message } from '../../messages/message.js';
import type { FigureKind } from '../../model/kind.js';
import { InputError } from '../../notation/input-error.js';
import { loadedLayers } from '../../plot/layers/index.js';
import { mesh } from '../../plot/layers/mesh.js';
import { POLE } from '../common/weight-errors.js';
import { netTooLarge, notSquare, tooManyTriangles, unevenPatches, unevenRows } from './errors.js';
import { bezierSurfaceShape, finestResolution, meshed } from './shape.js';
import type { BezierSurfaceShape } from './shape.js';
import * as read from '../../attributes/readers.js';
import * as errors from '../../messages/errors.js';

const attributes = {
  ...figureAttributes,
  // A net cannot grow by one point.
  drawable: { ...figureAttributes.drawable, read: () => false },
  columns: attribute(read.whole(undefined, 2, MAX_NET_SIDE), 'shape'),
  resolution: attribute(read.whole(12, 1, MAX_RESOLUTION), 'drawing', {
    hasOtherDefaults: true,
    slider: () => ({ min: 1, max: 32, whole: true }),
  }),
  weights,
  patches: attribute(read.whole(undefined, 1, MAX_POINTS / 4), 'shape'),
  patch: attribute(read.whole(0, 0), 'shape', {
    slider: (shape) => ({
      min: 0,
      max: shape.type === 'surface' ? shape.patchCount - 1 : 0,
      whole: true,
    }),
  }),
  u: parameter,
  v: parameter,
};

/** By default, several patches together have about so many squares. */
const USUAL_SQUARES = 1200;
/** As a share of the surface's size. Points that are closer are one, on a seam. */
const COINCIDENT = 1e-9;

const SAMPLE_HEIGHTS = [
  [0, 1, 1, 0],
  [1, 2.5, 2.5, 1],
  [1, 2.5, 2, 0.5],
  [0.5, 1, 0.5, 0],
];
const SAMPLE = SAMPLE_HEIGHTS.flatMap((heights, row) => heights.map((z, column) => [2 * column, 2 * row, z]));

function rowsOf(points: Polygon, given?: number): Polygon[] {
  const columns = given ?? Math.floor(Math.sqrt(points.length));
  const rows = Math.floor(points.length / columns);
  if (Math.max(rows, columns) > MAX_NET_SIDE) {
    throw new InputError(netTooLarge(rows, columns, MAX_NET_SIDE), 'points');
  }
  if (!given && columns ** 2 !== points.length)
    throw new InputError(notSquare(points.length, columns), 'points');
  if (rows < 2 || points.length % columns) {
    throw new InputError(unevenRows(points.length, columns, Math.max(rows, 2)), 'points');
  }
  return times(rows, (row) => points.slice(row * columns, (row + 1) * columns));
}

loadedLayers.add(mesh);

export const bezierSurface: FigureKind<typeof attributes, BezierSurfaceShape> = {
  tag: 'bezier-surface',
  attributes,
  sample: () => SAMPLE,
  layers: ({ u, v }) => [
    'curve',
    'polygon',
    'points',
    'mesh',
    ...((u ?? v) === undefined ? [] : (['point'] as const)),
  ],
  fewestPoints: () => ({ count: 4 }),
  defaults: ({ patches }, net) => ({
    resolution: clamp(
      Math.floor(Math.sqrt(USUAL_SQUARES / (patches ?? net?.patches ?? 1))),
      1,
      attributes.resolution.fallback,
    ),
  }),

  build(settings, points, earlier, net) {
    const { weights, patch, patches: count = net?.patches ?? 1 } = settings;
    checkCount(weights, 'weights', points.length);
    if (points.length % count) throw new InputError(unevenPatches(points.length, count), 'patches');
    if (patch >= count) throw new InputError(errors.outOfRange(String(patch), 0, count - 1), 'patch');
    const size = points.length / count;
    const columns = settings.columns ?? (net?.patches === count ? net.columns : undefined);
    const netOf = (all: Polygon, i: number) => rowsOf(all.slice(i * size, (i + 1) * size), columns);
    const rows = netOf(points, patch);
    const lifted = lift(points, weights);
    // A patch that stays the same keeps its triangles.
    const earlierPatches = earlier.type === 'surface' ? (earlier as BezierSurfaceShape).patches : [];
    const patches = times(count, (i) => {
      const [own, kept] = [netOf(lifted, i), earlierPatches.at(i)];
      if (weights && !staysPositive(own.map((row) => row.map(last)))) throw new InputError(POLE, 'weights');
      return kept?.rational === !!weights && same(kept.rows, own)
        ? kept
        : meshed({ rows: own, rational: !!weights });
    });
    return bezierSurfaceShape({ points, weights, patches, patch, rows });
  },

  problemOf({ patchCount }, { resolution }) {
    const finest = finestResolution(patchCount);
    return resolution > finest ? problemWith('resolution', tooManyTriangles(finest)) : undefined;
  },

  implied: ({ rows, patches }, given) => ({
    ...(!given.columns && rows.length !== rows[0].length && { columns: rows[0].length }),
    ...(!given.patches && patches.length > 1 && { patches: patches.length }),
  }),

  /** Where patches meet, the points that they share move together. */
  moves({ points, patches }, _, index, to) {
    const near = COINCIDENT * diagonalOf(points);
    const isMoved = (point: Point, i: number) =>
      i === index || (patches.length > 1 && distance(point, points[index]) <= near);
    return [points.map((point, i) => (isMoved(point, i) ? to : point))];
  },

  stepper: ({ patch, patches: { length } }, { firstIndex }) =>
    length > 1
      ? {
          value: patch,
          most: length - 1,
          text: message('patchNumber', patch + firstIndex),
          previous: message('previousPatch'),
          next: message('nextPatch'),
          animated: false,
          changeTo: (value) => ({ patch: value }),
        }
      : undefined,

  warningsOf: (_, { authored: { drawable } }) =>
    read.flag.read(drawable) ? [problemWith('drawable', errors.FOR_CURVES)] : [],

  title: ({ rows, patches: { length } }) =>
    length > 1
      ? message('patchesTitle', length, rows.length, rows[0].length)
      : message('surfaceTitle', rows.length, rows[0].length),
};
