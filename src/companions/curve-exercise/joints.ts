// Whether every joint of the figure's curve is smooth enough. A fault is measured by how far a point would have to move.
import { diagonalOf } from '../../geometry/box.js';
import { departure } from '../../geometry/continuity.js';
import { derivativesOnPiece } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { add, distance, norm, times } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import { positionText } from '../../model/description.js';
import type { Figure } from '../../model/figure.js';
import type { CurveShape } from '../../shapes/shape.js';
import { linesOf, SHAPE_TOLERANCE } from './match.js';
import { unmarked } from './verdict.js';
import type { Verdict } from './verdict.js';

export const CONTINUITIES = ['G1', 'C1', 'C2'] as const;

export interface JointTask {
  type: 'joints';
  item: Figure;
  continuity: (typeof CONTINUITIES)[number];
  tolerance?: number;
}

type Fault = 'gap' | 'corner' | 'speed' | 'bend';

export const CONTINUITY_NAMES = { G1: 'G¹', C1: 'C¹', C2: 'C²' };
/** In radians. However short its tangents are, a joint that turns by more is a corner. */
const WIDEST_TURN = 0.2;

/** The piece that ends at each joint, and the one that starts there. */
export function jointsOf(shape: CurveShape): [number, number][] {
  if (shape.family === 'piecewise') return shape.joined;
  const count = shape.curve.pieces.length;
  return times(shape.closed ? count : count - 1, (i) => [i, (i + 1) % count]);
}

/** The derivatives at an end of a piece, and what a change of the first and the second moves a Bézier point by. */
function endOf(curve: Curve, piece: number, u: number) {
  const degree = curve.pieces[piece].length - 1;
  const width = curve.breaks[piece + 1] - curve.breaks[piece];
  const [place, velocity, acceleration] = derivativesOnPiece(curve, piece, u, 2);
  const direction = departure(u ? curve.pieces[piece].toReversed() : curve.pieces[piece]);
  const levers = [width / degree, width ** 2 / (degree * Math.max(degree - 1, 1))];
  return { place, velocity, acceleration, direction, levers, arm: norm(velocity) * levers[0] };
}

/** The place of each joint, and what keeps it from having the continuity. */
export function faultsOf(
  curve: Curve,
  joints: [number, number][],
  { continuity, tolerance }: JointTask,
): { place: Point; fault?: Fault }[] {
  const size = diagonalOf(linesOf(curve).flat());
  const allowed = (tolerance ?? SHAPE_TOLERANCE * size) + 1e-9 * size;
  return joints.map(([before, after]) => {
    const [a, b] = [endOf(curve, before, 1), endOf(curve, after, 0)];
    const lever = (order: number) => Math.min(a.levers[order - 1], b.levers[order - 1]);
    const turn = norm(add(a.direction, b.direction));
    const speedGap = distance(a.velocity, b.velocity) * lever(1);
    // Pieces that both come to rest are C¹, whatever their directions.
    const restsThere = continuity !== 'G1' && speedGap <= 1e-9 * size;
    const faults: [Fault, boolean][] = [
      ['gap', distance(a.place, b.place) > allowed],
      ['corner', !restsThere && (turn > WIDEST_TURN || turn * Math.min(a.arm, b.arm) > allowed)],
      ['speed', continuity !== 'G1' && speedGap > allowed],
      ['bend', continuity === 'C2' && distance(a.acceleration, b.acceleration) * lever(2) > allowed],
    ];
    return { place: b.place, fault: faults.find(([, isThere]) => isThere)?.[0] };
  });
}

export function checkJoints(task: JointTask): Verdict {
  const { item } = task;
  const { shape } = item;
  const joints = shape.type === 'curve' ? faultsOf(shape.curve, jointsOf(shape), task) : [];
  if (!joints.length) return unmarked([message('noJoints')]);
  const name = CONTINUITY_NAMES[task.continuity];
  const [right, wrong] = [joints.filter(({ fault }) => !fault), joints.filter(({ fault }) => fault)];
  const [first] = wrong;
  const at = first && positionText(item, first.place);
  return {
    correct: !first,
    score: right.length / joints.length,
    remarks: first
      ? [
          message('someJointsRight', right.length, joints.length, name),
          message(`${first.fault!}Fault`, message('jointAt', at)),
        ]
      : [message('jointsRight', name)],
    isMarked: true,
    drawing: { lines: [], right: right.map(({ place }) => place), wrong: wrong.map(({ place }) => place) },
  };
}
