// One answer to a question about joints: the nearest points that make them smooth, with the locked ones left in place.
import { makeCurve } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { add, combine, scale, sum, sumsByIndex } from '../../geometry/vector.js';
import { isLocked } from '../../model/edits.js';
import { isFamily } from '../../shapes/shape.js';
import { faultsOf } from './joints.js';
import type { JointTask } from './joints.js';

/** For each point in it, its factor in a sum that has to be zero. */
type Condition = Map<number, number>;

const DIFFERENCES = [
  [-1, 1],
  [1, -2, 1],
];
/** How many times a condition is met in all, each time at the cost of its neighbours. */
const STEPS = 20_000;

/** That the derivative of this order agrees where two pieces meet. The pieces are given by the indices of their points. */
function conditionAt(before: number[], after: number[], order: number): Condition {
  const factorsOf = (piece: number[], sign: number) => {
    const degree = piece.length - 1;
    const factor = sign * degree * (order === 2 ? degree - 1 : 1);
    return scale(DIFFERENCES[order - 1].slice(0, piece.length), factor);
  };
  return sumsByIndex(
    [...before.slice(-order - 1), ...after.slice(0, order + 1)],
    [...factorsOf(before, 1), ...factorsOf(after, -1)],
  );
}

/** Nothing where the figure is no chain of polynomial pieces, or its locks allow no such points. */
export function smoothed(task: JointTask): Curve | undefined {
  const { item, continuity } = task;
  const { shape } = item;
  if (!isFamily(shape, 'piecewise') || shape.weights) return undefined;
  const { indices, joined } = shape;
  const conditions = joined.flatMap(([before, after]) =>
    (continuity === 'C2' ? [1, 2] : [1]).map((order) => conditionAt(indices[before], indices[after], order)),
  );
  const points = [...shape.points];
  // Kaczmarz's method: each step makes the least move that meets one condition.
  for (let step = 0; conditions.length && step < STEPS; step++) {
    const terms = [...conditions[step % conditions.length]];
    const free = terms.filter(([index]) => !isLocked(item, index));
    const squares = sum(free.map(([, factor]) => factor ** 2));
    if (!squares) continue;
    const excess = combine(
      terms.map(([, factor]) => factor),
      terms.map(([index]) => points[index]),
    );
    for (const [index, factor] of free) points[index] = add(points[index], excess, -factor / squares);
  }
  const curve = makeCurve(
    indices.map((piece) => piece.map((index) => points[index])),
    shape.curve.breaks,
  );
  return faultsOf(curve, joined, task).some(({ fault }) => fault) ? undefined : curve;
}
