import { approximate } from '../../geometry/approximate.js';
import { locate, pointOnPiece } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { boundsOf } from '../../geometry/features.js';
import { add, distance, first, last, subtract } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';

/** As a share of the curve's size. `approximate` tests samples, so it is well under the 1e-4 that is promised. */
const TOLERANCE = 2e-5;

/** SVG path data: exact for polynomials up to cubics, and otherwise in cubics that stay near. In space it leaves out z. */
export function writePath(curve: Curve): string {
  const size = distance(...boundsOf(curve));
  const pair = ([x, y]: Point) => `${x + 0},${y + 0}`;
  const loopEnds = new Set(curve.loops?.map(([, end]) => locate(curve.breaks, end)[0]));
  const commands = curve.pieces.flatMap((points, i) => {
    const weights = curve.lifted?.[i].map(last) ?? [];
    const isExact = points.length <= 4 && weights.every((weight) => weight === weights[0]);
    const origin = pointOnPiece(curve, i, 0);
    // Near the origin, since `approximate` asks less of points that are far from it.
    const cubics = () =>
      approximate(
        (u) => subtract(pointOnPiece(curve, i, u), origin),
        Math.ceil(points.length / 3),
        TOLERANCE * size,
      );
    const parts = isExact ? [points] : cubics().map((cubic) => cubic.map((point) => add(point, origin)));
    if (!isExact) last(parts)[3] = pointOnPiece(curve, i, 1);
    const move = i === 0 || curve.jumps?.has(i) ? [`M${pair(origin)}`] : [];
    const drawn = parts
      .filter(({ length }) => length > 1)
      .map((part) => 'LQC'[part.length - 2] + part.slice(1).map(pair).join(' '));
    if (!loopEnds.has(i)) return [...move, ...drawn];
    // A closing line is the Z itself.
    return [...move, ...(points.length === 2 && distance(first(points), last(points)) ? [] : drawn), 'Z'];
  });
  return commands.join(' ');
}
