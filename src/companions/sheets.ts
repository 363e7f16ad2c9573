// A figure's numbers as tables, for `curve-table` and the command.
import { coefficientsOf, constructionOf, copy, nodesOf, segmentsOf } from '../figures/results.js';
import type { FigureState } from '../figures/state.js';
import { patchBasis } from '../geometry/patch.js';
import { last } from '../geometry/vector.js';
import type { Polygon } from '../geometry/vector.js';
import type { Sheet } from '../notation/write.js';
import * as say from '../strings.js';

export const DATA_KINDS = ['points', 'construction', 'segments', 'coefficients', 'basis', 'nodes'] as const;
export type DataKind = (typeof DATA_KINDS)[number];

/** One row for each point of each group, led by the group's number and `second` of the point's. */
const flatten = (groups: Polygon[], second = (i: number, _count: number) => i): number[][] =>
  groups.flatMap((group, number) => group.map((point, i) => [number, second(i, group.length), ...point]));

/** The table of one kind of data; or, in words, why the figure has none. */
export function sheetOf(state: FigureState, data: DataKind): Sheet | string {
  const { points, weights, curve, patch, sliders, basisAt } = state.model;
  const axes = ['x', 'y', 'z'].slice(0, points[0]?.length ?? 2);
  const { weight, value, level, index, piece, power } = say.COLUMNS;

  if (data === 'points') {
    const rows = points.map((point, i) => copy(weights ? [...point, weights[i]] : point));
    return { numbers: points, weights, header: weights ? [...axes, weight] : axes, rows };
  }
  if (data === 'basis' && (patch || basisAt)) {
    const numbers = copy(patch ? patchBasis(patch, sliders!.u, sliders!.v) : basisAt!(state.t));
    return { numbers, header: [value], rows: numbers.map((x) => [x]) };
  }
  if (!curve) return patch ? say.notForSurface(say.TABLE_TITLES[data]) : say.NO_CURVE_YET;

  if (data === 'construction') {
    const numbers = constructionOf(state);
    return { numbers, header: [level, index, ...axes], rows: flatten(numbers) };
  }
  if (data === 'segments') {
    const numbers = segmentsOf(state);
    const weighted = curve.lifted?.map((lifted, k) =>
      lifted.map((point, i) => [...numbers[k][i], last(point)]),
    );
    return {
      numbers,
      header: [piece, index, ...axes, ...(weighted ? [weight] : [])],
      rows: flatten(weighted ?? numbers),
    };
  }
  if (data === 'coefficients') {
    const numbers = coefficientsOf(state);
    if (!numbers) return say.NO_COEFFICIENTS;
    return { numbers, header: [piece, power, ...axes], rows: flatten(numbers, (i, count) => count - 1 - i) };
  }
  const numbers = nodesOf(state);
  return numbers.length ? { numbers, header: axes, rows: numbers } : say.NO_NODES;
}
