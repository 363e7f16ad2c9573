// Makes one grid of several lists: the points, the coordinates, or the rows of a net.
import { same } from '../../../geometry/vector.js';
import * as errors from '../../../messages/input-errors.js';
import { AXES, axisOf, findAxes } from '../../../notation/axes.js';
import { columnsOf, inGroupsOf, isPointSize, toVector } from '../../../notation/grid.js';
import type { Grid, Net, Row } from '../../../notation/grid.js';
import { pointRows } from '../../../notation/point-rows.js';
import { doubt, refuse, spanOf } from '../../../notation/source.js';
import type { Source, Span } from '../../../notation/source.js';

export interface Part extends Span {
  label: string;
  grid: Grid;
}

const ONLY_AXIS = /^(?:[xyz]s?|[xyz]_\w+)$/i;

/** `X = (0, 1)` may be a point that is called X. */
const mayBePoint = ({ label, grid }: Part): boolean =>
  /[X-Z]/.test(label) && grid.form === 'points' && isPointSize(toVector(grid)?.length ?? 0);

function asCoordinates(source: Source, parts: Part[], rows: Row[], places: number[]): Grid {
  const [first, ...others] = places;
  if (mayBePoint(parts[first]))
    refuse(source, parts[0], () => errors.pointsOrCoordinates(parts.map(({ label }) => label).join(', ')));
  parts.forEach((part, i) => places.includes(i) || source.passOver?.(part.label, part));
  const { length } = rows[first].numbers;
  for (const i of others) {
    const found = rows[i].numbers.length;
    if (found === length) continue;
    refuse(source, parts[i], () => errors.unevenAxes(parts[i].label, found, parts[first].label, length));
  }
  return { rows: columnsOf(places.map((i) => rows[i])), form: 'points' };
}

/** How many numbers make a point in `x=0 y=0 x=1 y=4`, where the names of the axes come in turn. */
function sizeByLabels(labels: string[], rows: Row[]): number | undefined {
  if (labels.length < 4 || rows.some(({ numbers }) => numbers.length !== 1)) return undefined;
  return [2, 3].find(
    (size) => labels.length % size === 0 && labels.every((label, i) => axisOf(label) === AXES[i % size]),
  );
}

const sameNet = (a?: Net, b?: Net): boolean => a?.rows === b?.rows && a?.columns === b?.columns;

/** Lists of points in space, all of one length, are the rows of a net. Lists of such nets are patches. */
function asNet(source: Source, parts: Part[]): Grid {
  const refuseAll = () => refuse(source, parts[1], errors.severalLists);
  const extra = parts.find(({ label, grid }) => label && toVector(grid));
  if (extra) refuse(source, extra, () => errors.besidePoints(extra.label));
  if (source.wanted !== 'points' || parts.some(({ label, grid }) => label || toVector(grid))) refuseAll();
  const lists = parts.map(({ grid }) => pointRows(source, grid));
  const { net } = parts[0].grid;
  const isNetRow = (list: Row[], i: number) =>
    list.length === lists[0].length && list[0].numbers.length === 3 && sameNet(parts[i].grid.net, net);
  // Where each list starts as the one before it ends, they are the pieces of a curve.
  const isChain = !net && lists.slice(1).every((list, i) => same(list[0].numbers, lists[i].at(-1)!.numbers));
  if (!lists.every(isNetRow) || isChain) refuseAll();
  return {
    rows: lists.flat(),
    form: 'points',
    net: net
      ? { ...net, patches: net.patches * parts.length }
      : { patches: 1, rows: lists.length, columns: lists[0].length },
  };
}

/** One list after another; or, where they are called x and y, one coordinate beside the other. */
function asOneList(source: Source, parts: Part[]): Grid {
  const places = findAxes(
    source,
    spanOf(parts),
    parts.map(({ label }) => label),
  );
  if (!places) return { rows: parts.flatMap(({ grid }) => pointRows(source, grid)), form: 'points' };
  const rows = parts.map(({ at, end, grid }) => ({
    at,
    end,
    numbers: grid.rows.flatMap(({ numbers }) => numbers),
  }));
  return asCoordinates(source, parts, rows, places);
}

export function joinParts(source: Source, parts: Part[]): Grid {
  const wantsPoints = source.wanted === 'points';
  const [first] = parts;
  if (parts.length === 1) {
    const isLoneAxis = ONLY_AXIS.test(first.label) && toVector(first.grid)?.length && !mayBePoint(first);
    if (wantsPoints && isLoneAxis) doubt(source, first, () => errors.loneAxis(first.label));
    return first.grid;
  }

  const vectors = parts.map(({ grid }) => toVector(grid));
  if (vectors.includes(undefined)) return (source.joinsLists ? asOneList : asNet)(source, parts);
  const rows = parts.map(({ at, end }, i) => ({ at, end, numbers: vectors[i]! }));

  const labels = parts.map(({ label }) => label);
  const size = wantsPoints && sizeByLabels(labels, rows);
  if (size) {
    const points = inGroupsOf(size, rows).map((some) => ({
      ...spanOf(some),
      numbers: some.map(({ numbers }) => numbers[0]),
    }));
    return { rows: points, form: 'points' };
  }
  const places = labels.every(Boolean) ? findAxes(source, spanOf(parts), labels) : undefined;
  if (places) return asCoordinates(source, parts, rows, places);
  // A curve in the x-z plane or the y-z plane.
  if (/^[xy],z$/.test(labels.join())) return asCoordinates(source, parts, rows, [0, 1]);

  if (wantsPoints && rows[0].numbers.length < 2) refuse(source, first, errors.notPoints);
  return { rows, form: first.grid.form === 'points' ? 'points' : 'lists' };
}
