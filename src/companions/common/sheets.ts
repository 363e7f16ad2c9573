// A figure's numbers as tables, for `curve-table` and the command.
import { copy } from '../../attributes/copy.js';
import { last } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { MAX_POINTS_WITH_SHARES } from '../../limits.js';
import { message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import type { Figure } from '../../model/figure.js';
import type { Column, Sheet } from '../../notation/write.js';
import { fitOf, weightsOf } from '../../shapes/points.js';
import { coefficientsAt, levelsAt, nodesAt, segmentsAt, splitsAtT } from '../../shapes/results.js';
import { hasBasis, hasTruePieces } from '../../shapes/shape.js';
import type { CurveShape, Shape, SurfaceShape } from '../../shapes/shape.js';

export const DATA_KINDS = [
  'points',
  'construction',
  'segments',
  'coefficients',
  'basis',
  'nodes',
  'steps',
] as const;
export type DataKind = (typeof DATA_KINDS)[number];

/** Why a shape that is no curve does not have `what`. */
export const noCurve = (shape: Shape, what: Message): Message =>
  shape.type === 'surface' ? message('notForSurface', what) : message('noCurveYet');

export const whyNoBasis = (shape: Shape): Message =>
  fitOf(shape) ? message('noBasisOfFit', MAX_POINTS_WITH_SHARES) : message('noBasis');

/** The key of a table's title at the present parameter, which on a graph is x. */
export const atParameter = ({ settings }: Figure): 'atT' | 'atX' =>
  settings.spacing === 'x' ? 'atX' : 'atT';

const axesOf = ({ points }: Shape): Column[] => (['x', 'y', 'z'] as const).slice(0, points[0]?.length ?? 2);

/** One row for each point of each group, led by the group's number and `second` of the point's. */
const flatten = (groups: Polygon[], second = (i: number, _count: number) => i): number[][] =>
  groups.flatMap((group, number) => group.map((point, i) => [number, second(i, group.length), ...point]));

function pointsSheet(shape: Shape): Sheet {
  const weights = weightsOf(shape);
  const rows = shape.points.map((point, i) => copy(weights ? [...point, weights[i]] : point));
  return {
    numbers: shape.points,
    weights,
    header: weights ? [...axesOf(shape), 'weight'] : axesOf(shape),
    rows,
  };
}

function basisSheet(values: number[]): Sheet {
  const numbers = copy(values);
  return { numbers, header: ['value'], rows: numbers.map((x) => [x]) };
}

function nodesSheet(shape: Shape, nodes: Polygon): Sheet {
  const numbers = copy(nodes);
  return { numbers, header: axesOf(shape), rows: numbers };
}

function levelsSheet(shape: Shape, levels: Polygon[], lastLevel = Infinity): Sheet {
  const numbers = copy(levels.slice(0, lastLevel + 1));
  return { numbers, header: ['level', 'index', ...axesOf(shape)], rows: flatten(numbers) };
}

const CURVE_SHEETS: Record<Exclude<DataKind, 'steps'>, (shape: CurveShape, t: number) => Sheet | Message> = {
  points: pointsSheet,
  basis: (shape, t) => (hasBasis(shape) ? basisSheet(shape.basisAt(t)) : whyNoBasis(shape)),
  construction: (shape, t) => levelsSheet(shape, levelsAt(shape, t)),
  segments(shape, t) {
    const numbers = copy(segmentsAt(shape, t));
    const header: Column[] = ['piece', 'index', ...axesOf(shape)];
    const { lifted } = shape.curve;
    if (!lifted) return { numbers, header, rows: flatten(numbers) };
    const weighted = lifted.map((piece, k) => piece.map((point, i) => [...numbers[k][i], last(point)]));
    const weights = lifted.map((piece) => piece.map(last));
    return { numbers, weights, header: [...header, 'weight'], rows: flatten(weighted) };
  },
  coefficients(shape, t) {
    const numbers = copy(coefficientsAt(shape, t));
    if (!numbers) return message('noCoefficients');
    const rows = flatten(numbers, (i, count) => count - 1 - i);
    return { numbers, header: ['piece', 'power', ...axesOf(shape)], rows };
  },
  nodes(shape, t) {
    const nodes = nodesAt(shape, t);
    return nodes.length ? nodesSheet(shape, nodes) : message('noNodes');
  },
};

/** The table of one kind of data; or why the item has none. */
export function sheetOf(item: Figure, data: DataKind): Sheet | Message {
  const { shape } = item;
  if (data === 'steps') {
    const hasLevels = shape.type === 'curve' && hasTruePieces(shape);
    return hasLevels
      ? levelsSheet(shape, levelsAt(shape, item.t), item.settings.step as number | undefined)
      : (shape.type === 'surface' && surfaceSheet(item, shape, data)) || sheetOf(item, 'construction');
  }
  const isOfPieces = data === 'construction' || data === 'segments' || data === 'coefficients';
  if (shape.type === 'curve' && isOfPieces && !hasTruePieces(shape)) return message('noPieces');
  const usesT = data === 'construction' || data === 'basis' || (data !== 'points' && splitsAtT(shape));
  if (shape.type === 'curve') return CURVE_SHEETS[data](shape, usesT ? item.t : NaN);
  if (data === 'points') return pointsSheet(shape);
  return (
    (shape.type === 'surface' && surfaceSheet(item, shape, data)) || noCurve(shape, message(`${data}Table`))
  );
}

function surfaceSheet(item: Figure, shape: SurfaceShape, data: DataKind): Sheet | undefined {
  const { map } = shape;
  if (data === 'nodes') return shape.nodes && nodesSheet(shape, shape.nodes());
  if (data === 'basis') return map && basisSheet(map.basisAt(item.parameter('u'), item.parameter('v')));
  const hasLevels = map?.levelsAt && (data === 'construction' || data === 'steps');
  const levels = hasLevels && map.levelsAt!(item.parameter('u'), item.parameter('v'));
  return levels
    ? levelsSheet(shape, levels, data === 'steps' ? (item.settings.step as number) : undefined)
    : undefined;
}
