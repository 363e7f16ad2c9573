// One answer to a question about joints: the nearest points that make them smooth, with the locked ones left in place.
import { derivativesOnPiece } from '../../geometry/curve.js';
import { add, combine, subtract, sum, sumsByIndex, zero } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { isLocked } from '../../model/edits.js';
import type { CurveShape } from '../../shapes/shape.js';
import { jointsOf } from './joints.js';
import type { JointTask } from './joints.js';

/** The jump of a derivative at a joint: what it is now, and what a move of each point adds to it. */
interface Jump {
  now: Point;
  factors: [index: number, factor: number][];
}

const DIFFERENCES = [
  [-1, 1],
  [1, -2, 1],
];
/** How many times a jump is closed in all, each time at the cost of its neighbours. */
const STEPS = 20_000;

/** Each point's factor in the derivative at the start (`u` = 0) or the end of a piece. */
function factorsAt({ curve, conversionOf }: CurveShape, piece: number, u: number, order: number): number[][] {
  const rows = conversionOf!(piece);
  const degree = rows.length - 1;
  const factor =
    (degree * (order === 2 ? degree - 1 : 1)) / (curve.breaks[piece + 1] - curve.breaks[piece]) ** order;
  const near = u ? rows.slice(-order - 1) : rows.slice(0, order + 1);
  return near.flatMap((row, i) =>
    [...row].map(([index, weight]) => [index, weight * factor * DIFFERENCES[order - 1][i]]),
  );
}

function jumpAt(shape: CurveShape, [before, after]: number[], order: number): Jump {
  const [arriving, leaving] = [
    derivativesOnPiece(shape.curve, before, 1, order),
    derivativesOnPiece(shape.curve, after, 0, order),
  ];
  const terms = [
    ...factorsAt(shape, before, 1, order),
    ...factorsAt(shape, after, 0, order).map(([index, x]) => [index, -x]),
  ];
  const factors = sumsByIndex(
    terms.map(([index]) => index),
    terms.map(([, x]) => x),
  );
  return { now: subtract(arriving[order], leaving[order]), factors: [...factors] };
}

/** Nothing where the pieces are no polynomials in the points. What it gives may still fail, where locks allow no answer. */
export function smoothed({ item, continuity }: JointTask): Polygon | undefined {
  const { shape } = item;
  if (shape.type !== 'curve' || !shape.conversionOf || shape.weights) return undefined;
  const jumps = jointsOf(shape)
    .flatMap((joint) => (continuity === 'C2' ? [1, 2] : [1]).map((order) => jumpAt(shape, joint, order)))
    .map(({ now, factors }) => {
      const largest = Math.max(...factors.map(([, factor]) => Math.abs(factor)));
      return {
        now,
        factors: factors.filter(([i, factor]) => !isLocked(item, i) && Math.abs(factor) > 1e-9 * largest),
      };
    })
    .filter(({ factors }) => factors.length);
  const moves = shape.points.map(zero);
  // Kaczmarz's method: each step makes the least move that closes one jump.
  for (let step = 0; jumps.length && step < STEPS; step++) {
    const { now, factors } = jumps[step % jumps.length];
    const squares = sum(factors.map(([, factor]) => factor ** 2));
    const left = add(
      now,
      combine(
        factors.map(([, factor]) => factor),
        factors.map(([index]) => moves[index]),
      ),
    );
    for (const [index, factor] of factors) moves[index] = add(moves[index], left, -factor / squares);
  }
  return shape.points.map((point, i) => add(point, moves[i]));
}
