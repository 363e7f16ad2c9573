import { bezierPoint } from '../geometry/bezier.js';
import { curveAtU, tessellate, transpose } from '../geometry/patch.js';
import { clamp, first, last, times } from '../geometry/vector.js';
import type { Polygon } from '../geometry/vector.js';
import { MAX_NET_SIDE, MAX_RESOLUTION } from '../limits.js';
import { InputError } from '../notation/input-error.js';
import * as say from '../strings.js';
import { figureAttributes } from './attributes.js';
import type { FigureKind } from './figure.js';
import { hiddenBy, paintMesh, paintOnPatch } from './layers/mesh.js';
import { POLYGON } from './layers/polygon.js';
import * as read from './readers.js';

const attributes = {
  ...figureAttributes,
  // A net cannot grow by one point.
  drawable: { read: () => false, fallback: false },
  columns: read.whole(undefined, 2, MAX_NET_SIDE),
  resolution: read.whole(12, 1, MAX_RESOLUTION),
  u: read.number(undefined),
  v: read.number(undefined),
};
export type BezierSurfaceSettings = read.SettingsOf<typeof attributes>;

function rowsOf(points: Polygon, given?: number): Polygon[] {
  const columns = given ?? Math.floor(Math.sqrt(points.length));
  const rows = Math.floor(points.length / columns);
  if (Math.max(rows, columns) > MAX_NET_SIDE) {
    throw new InputError(say.netTooLarge(rows, columns, MAX_NET_SIDE), 'points');
  }
  if (!given && columns ** 2 !== points.length)
    throw new InputError(say.notSquare(points.length, columns), 'points');
  if (rows < 2 || points.length % columns) {
    throw new InputError(say.unevenRows(points.length, columns, Math.max(rows, 2)), 'points');
  }
  return times(rows, (row) => points.slice(row * columns, (row + 1) * columns));
}

export const bezierSurface: FigureKind<BezierSurfaceSettings> = {
  tag: 'bezier-surface',
  attributes,
  sample: [0, 1, 1, 0, 1, 2.5, 2.5, 1, 1, 2.5, 2, 0.5, 0.5, 1, 0.5, 0].map((z, i) => [
    2 * (i % 4),
    2 * (i >> 2),
    z,
  ]),
  layers: ({ u, v }) => [
    'curve',
    'polygon',
    'points',
    'mesh',
    ...((u ?? v) === undefined ? [] : (['point'] as const)),
  ],
  least: () => 4,

  build(settings, points) {
    const rows = rowsOf(points, settings.columns);
    const columns = transpose(rows);
    const width = columns.length;
    const [u, v] = [settings.u, settings.v].map((value = 0.5) => clamp(value, 0, 1));
    return {
      title: say.surfaceTitle(rows.length, width),
      points,
      patch: rows,
      sliders: { u, v },
      subscript: (index) =>
        [Math.floor(index / width), index % width].join(Math.max(width, rows.length) > 10 ? ',' : ''),
      neighbours: (index) => [
        index - width,
        index + width,
        index % width ? index - 1 : -1,
        (index + 1) % width ? index + 1 : -1,
      ],
      painters: {
        mesh: (sketch, { layers }) =>
          paintMesh(sketch, tessellate(rows, settings.resolution), layers.has('labels')),
        polygon: (sketch) => sketch.draw('lines', [...rows, ...columns], { ...POLYGON, opacity: 0.6 }),
        curve(sketch, { layers }) {
          const hidden = layers.has('mesh') ? hiddenBy(rows, sketch.view) : () => false;
          const edges = [first(rows), last(rows), first(columns), last(columns)];
          paintOnPatch(sketch, edges, { ink: 'curve', width: 2 }, hidden);
          if (!layers.has('point')) return;
          paintOnPatch(sketch, [curveAtU(columns, v)], { ink: 'color1', width: 3, main: true }, hidden);
          paintOnPatch(sketch, [curveAtU(rows, u)], { ink: 'color2', width: 3, main: true }, hidden);
        },
        point: (sketch) => sketch.dots([bezierPoint(curveAtU(rows, u), v)], 'color3', 12),
      },
    };
  },
};
