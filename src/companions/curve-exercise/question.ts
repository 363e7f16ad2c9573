// The numbers that an exercise asks for, as rows.
import { powerForm } from '../../geometry/bezier.js';
import { pointAt } from '../../geometry/curve.js';
import { combine } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { isMessage, message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import type { Figure } from '../../model/figure.js';
import type { Name } from '../../notation/label.js';
import { levelNameOf, nameOf } from '../../shapes/names.js';
import { coefficientsAt, levelsAt, nodesAt, segmentsAt, splitsAtT } from '../../shapes/results.js';
import type { CurveShape, SurfaceShape } from '../../shapes/shape.js';
import { noCurve, sheetOf } from '../common/sheets.js';

export const NUMBER_ASKS = ['point', 'basis', 'construction', 'segments', 'coefficients', 'nodes'] as const;
type NumberAsk = (typeof NUMBER_ASKS)[number];

export interface Question {
  ask: NumberAsk;
  /** The right answer: levels, pieces, or one list. A basis value is a row of one number. */
  groups: Polygon[];
  /** The same, one group after another. */
  rows: Polygon;
  columns: ('x' | 'y' | 'z' | 'value')[];
  rowName(row: number): Name | Message;
  /** What comes out with `t` counted from the other end. */
  mirrored(): Polygon;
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

function onSurface(ask: NumberAsk, shape: SurfaceShape, u: number, v: number): Polygon[] {
  const basis = shape.basisAt(u, v);
  return [ask === 'basis' ? asRows(basis) : [combine(basis, shape.points)]];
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
    if (ask === 'segments') return message('segmentRow', group + firstIndex, index + firstIndex);
    if (ask === 'coefficients')
      return message('coefficientRow', group + firstIndex, groups[group].length - 1 - index);
    if (ask === 'point' || shape.type !== 'curve') return message('pointRow');
    return levelNameOf(shape, settings, group + 1, shape.constructionAt(t).index(group + 1, index));
  };
}

/** The question; or why the figure has no such numbers. */
export function questionOf(item: Figure, ask: NumberAsk): Question | Message {
  const { shape, t } = item;
  const sheet = ask === 'point' ? undefined : sheetOf(item, ask);
  if (isMessage(sheet)) return sheet;
  if (shape.type === 'incomplete') return noCurve(shape, message('pointTable'));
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
    mirrored: () =>
      (isCurve ? mirroredOnCurve(ask, item, shape) : onSurface(ask, shape, 1 - u, 1 - v)).flat(),
    start: ask === 'construction' ? levelsAt(shape, t)[0] : [],
  };
}
