// A rectangular net of control points, row by row.
import { evenSteps } from '../../geometry/curve.js';
import { boxOf } from '../../geometry/box.js';
import { clamp, distance, mix, times, transpose } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import type { Net } from '../../notation/grid.js';
import { InputError } from '../../notation/input-error.js';
import type { SurfaceMap, SurfaceShape } from '../../shapes/shape.js';
import { netTooLarge, notSquare, unevenRows } from './surface-errors.js';

/** Without a number of columns, it is square. */
export function rowsOf(points: Polygon, given: number | undefined, longestSide: number): Polygon[] {
  const columns = given ?? Math.floor(Math.sqrt(points.length));
  const rows = Math.floor(points.length / columns);
  if (Math.max(rows, columns) > longestSide)
    throw new InputError(netTooLarge(rows, columns, longestSide), 'points');
  if (!given && columns ** 2 !== points.length)
    throw new InputError(notSquare(points.length, columns), 'points');
  if (rows < 2 || points.length % columns)
    throw new InputError(unevenRows(points.length, columns, Math.max(rows, 2)), 'points');
  return times(rows, (row) => points.slice(row * columns, (row + 1) * columns));
}

interface Shown {
  patch?: number;
  closedU?: boolean;
  closedV?: boolean;
}

/** A point is named by its row and column, and by the number of its patch if there are several. */
export function netOf(
  { patches, rows, columns }: Net,
  { patch = 0, closedU, closedV }: Shown,
): Pick<SurfaceShape, 'shown' | 'netLines' | 'scriptsOf'> {
  const indices = times(rows, (row) => times(columns, (column) => (patch * rows + row) * columns + column));
  const linesOf = (lines: number[][], closed?: boolean) =>
    closed ? lines.map((line) => [...line, line[0]]) : lines;
  return {
    shown: indices.flat(),
    netLines: [...linesOf(indices, closedU), ...linesOf(transpose(indices), closedV)],
    scriptsOf(index, firstIndex) {
      const numbers = [Math.floor(index / columns) % rows, index % columns].map(
        (number) => number + firstIndex,
      );
      const sub = numbers.join(Math.max(columns, rows) + firstIndex > 10 ? ',' : '');
      return [sub, patches > 1 ? String(Math.floor(index / (columns * rows)) + firstIndex) : undefined];
    },
  };
}

/** The members of a map whose domain is a rectangle. */
export function overRectangle(domain: SurfaceMap['domain']): Pick<SurfaceMap, 'domain' | 'within'> {
  const within = (value: number | undefined, range: [number, number]) =>
    clamp(value ?? mix(...range, 0.5), ...range);
  return { domain, within: (u, v) => [within(u, domain.u), within(v, domain.v)] };
}

const GRID = evenSteps(8);

/** Where negative weights take a surface, as far as that is near its points. */
export function reachOf(
  points: Polygon,
  weights: number[] | undefined,
  map: SurfaceMap,
): Polygon | undefined {
  if (!weights?.some((weight) => weight <= 0)) return undefined;
  const [low, high] = boxOf(points);
  const size = distance(low, high);
  const samples = GRID.flatMap((share) => map.lineAt('u', mix(...map.domain.u, share)));
  return samples.map((point) => point.map((x, k) => clamp(x, low[k] - size, high[k] + size)));
}
