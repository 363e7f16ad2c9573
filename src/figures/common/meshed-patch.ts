// A Bézier patch with its faces. One that stays the same under a drag keeps them.
import { cutCorners } from '../../geometry/bezier.js';
import { gridOf, inSpace } from '../../geometry/patch.js';
import type { Patch } from '../../geometry/patch.js';
import { staysPositive } from '../../geometry/rational.js';
import { last, same } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { memoizeRecent, once } from '../../memoize.js';
import { InputError } from '../../notation/input-error.js';
import { facesOfGrid } from '../../shapes/faces.js';
import type { ConstructionPart, Face } from '../../shapes/shape.js';
import { POLE } from './weight-errors.js';

export interface MeshedPatch extends Patch {
  at(resolution: number): { grid: Polygon[]; faces(): Face[] };
}

/**
 * @param number That of a patch which may pass through others.
 * @throws {InputError}
 */
export function meshedPatch(patch: Patch, earlier: MeshedPatch | undefined, number?: number): MeshedPatch {
  const { rows, rational } = patch;
  if (earlier && earlier.rational === rational && same(earlier.rows, rows)) return earlier;
  if (rational && !staysPositive(rows.map((row) => row.map(last)))) throw new InputError(POLE, 'weights');
  const at = memoizeRecent(2, (resolution: number) => {
    const grid = gridOf(patch, resolution);
    return { grid, faces: once(() => facesOfGrid(grid, number)) };
  });
  return { rows, rational, at };
}

type Ratio = (level: number, i: number) => number;

/** Corners are cut along each row, and then across the results. Each direction has the colour of the curve that it runs along. */
export function constructionOn(net: Patch, alongU: Ratio, alongV: Ratio): ConstructionPart[] {
  const alongRows = net.rows.map((row) => cutCorners(row, alongU));
  const results = alongRows.map((levels) => last(levels)[0]);
  return [alongRows.flatMap((levels) => levels.slice(1, -1)), cutCorners(results, alongV)].map(
    (lifted, i) => {
      const levels = lifted.map((level) => level.map((point) => inSpace(net, point)));
      return { level: i + 1, lines: levels.filter(({ length }) => length > 1), dots: levels.flat() };
    },
  );
}
