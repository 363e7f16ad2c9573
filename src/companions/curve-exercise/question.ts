// The numbers that an exercise asks for, as rows.
import { powerForm } from '../../geometry/bezier.js';
import { pointAt } from '../../geometry/curve.js';
import { sum, times } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { once } from '../../memoize.js';
import { isMessage, message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import type { Figure } from '../../model/figure.js';
import type { Name } from '../../notation/label.js';
import { levelNameOf } from '../../shapes/derived-names.js';
import { nameOf } from '../../shapes/names.js';
import { coefficientsAt, levelsAt, nodesAt, segmentsAt, splitsAtT } from '../../shapes/results.js';
import { isFamily } from '../../shapes/shape.js';
import type { CurveShape, Shape, SurfaceShape } from '../../shapes/shape.js';
import { noCurve, sheetOf } from '../common/sheets.js';

export const NUMBER_ASKS = ['point', 'basis', 'construction', 'segments', 'coefficients', 'nodes'] as const;
type NumberAsk = (typeof NUMBER_ASKS)[number];

/** What the rows and columns of a table are called. */
export interface Headings {
  columns: ('x' | 'y' | 'z' | 'value')[];
  rowName(row: number): Name | Message;
}

export interface Question extends Headings {
  ask: NumberAsk | 'value';
  /** The right answer: levels, pieces, or one list. A basis value is a row of one number. */
  groups: Polygon[];
  /** The same, one group after another. */
  rows: Polygon;
  /** The rows of each group by their indices. Nodes come in pieces, which share their joints. */
  pieces: number[][];
  /** What comes out with a parameter taken wrongly, and what to say about that. */
  misreadings(): [slip: Message, rows: Polygon][];
  /** The points that a construction starts from. */
  start: Polygon;
}

const asRows = (values: number[]): Polygon => values.map((value) => [value]);

const ON_CURVE: Record<NumberAsk, (shape: CurveShape, t: number) => Polygon[]> = {
  point: ({ curve }, t) => [[pointAt(curve, t)]],
  basis: (shape, t) => [asRows(shape.basisAt(t))],
  construction: (shape, t) => levelsAt(shape, t).slice(1),
  segments: segmentsAt,
  coefficients: (shape, t) => coefficientsAt(shape, t)!,
  nodes: (shape, t) => [nodesAt(shape, t)],
};

function mirroredOnCurve(ask: NumberAsk, item: Figure, shape: CurveShape): Polygon[] {
  const [start, end] = item.domain;
  if (ask === 'coefficients' && !splitsAtT(shape))
    return shape.curve.pieces.map((piece) => powerForm(piece.toReversed()));
  return ON_CURVE[ask](shape, start + end - item.t);
}

function onSurface(ask: NumberAsk, { map, nodes }: SurfaceShape, u: number, v: number): Polygon[] {
  if (!map) return [nodes!()];
  const at = map.within(u, v);
  if (ask === 'construction') return map.levelsAt!(...at).slice(1);
  return [ask === 'basis' ? asRows(map.basisAt(...at)) : [map.pointAt(...at)]];
}

function misreadSurface(ask: NumberAsk, shape: SurfaceShape, u: number, v: number): [Message, Polygon][] {
  if (!shape.map) return [];
  const { domain } = shape.map;
  const at = (a: number, b: number) => onSurface(ask, shape, a, b).flat();
  return [
    [message('swappedParametersSlip'), at(v, u)],
    [message('mirroredSlip', 'u'), at(sum(domain.u) - u, v)],
    [message('mirroredSlip', 'v'), at(u, sum(domain.v) - v)],
  ];
}

function indicesOf(groups: Polygon[]): number[][] {
  let next = 0;
  return groups.map((group) => group.map(() => next++));
}

/** The small polygons of a subdivision; or else the two halves, where a node is in the middle. */
function piecesOfNodes(shape: Shape, t: number, count: number): number[][] {
  const hasPolygons = isFamily(shape, 'subdivision') && !shape.endsOnly;
  const pieces = hasPolygons ? shape.polygonsAt(t).length : count > 2 && count % 2 ? 2 : 1;
  const legs = (count - 1) / pieces;
  return times(pieces, (piece) => times(legs + 1, (i) => piece * legs + i));
}

/** The group that holds a row, and the row's place in it. */
function placeOfRow(groups: Polygon[], row: number): [group: number, index: number] {
  let group = 0;
  while (row >= groups[group].length) row -= groups[group++].length;
  return [group, row];
}

function rowNamer(item: Figure, ask: NumberAsk, groups: Polygon[]): Question['rowName'] {
  const { shape, settings, t } = item;
  const { firstIndex } = settings;
  const count = groups.reduce((total, { length }) => total + length, 0);
  return (row) => {
    if (row >= count) return message('extraRow', row + 1);
    const [group, index] = placeOfRow(groups, row);
    if (ask === 'basis') return nameOf(shape, settings, row);
    if (ask === 'nodes') return message('nodeRow', row + firstIndex);
    if (ask === 'segments') return message('segmentRow', group + 1, index + firstIndex);
    if (ask === 'coefficients') return message('coefficientRow', group + 1, groups[group].length - 1 - index);
    if (ask === 'point') return message('pointRow');
    if (shape.type !== 'curve') return message('levelRow', group + 1, index + firstIndex);
    return levelNameOf(shape, settings, group + 1, shape.constructionAt(t).index(group + 1, index));
  };
}

/** The question; or why the figure has no such numbers. */
export function questionOf(item: Figure, ask: NumberAsk): Question | Message {
  const { shape, t } = item;
  const sheet = ask === 'point' ? undefined : sheetOf(item, ask);
  if (isMessage(sheet)) return sheet;
  if (shape.type === 'incomplete' || (shape.type === 'surface' && !shape.map && ask === 'point'))
    return noCurve(shape, message('pointTable'));
  const [u, v] = [item.parameter('u'), item.parameter('v')];
  const isCurve = shape.type === 'curve';
  const groups = isCurve ? ON_CURVE[ask](shape, t) : onSurface(ask, shape, u, v);
  const rows = groups.flat();
  if (!rows.length) return message('noCurveYet');
  return {
    ask,
    groups,
    rows,
    columns: ask === 'basis' ? ['value'] : (['x', 'y', 'z'] as const).slice(0, rows[0].length),
    rowName: rowNamer(item, ask, groups),
    pieces: ask === 'nodes' && isCurve ? piecesOfNodes(shape, t, rows.length) : indicesOf(groups),
    misreadings: once(() =>
      isCurve
        ? [[message('mirroredSlip', 't'), mirroredOnCurve(ask, item, shape).flat()]]
        : misreadSurface(ask, shape, u, v),
    ),
    start: ask === 'construction' ? (levelsAt(shape, t)[0] ?? shape.points) : [],
  };
}
