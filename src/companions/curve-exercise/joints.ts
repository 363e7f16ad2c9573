// Whether every joint of the figure's curve is smooth enough. A fault is measured by how far a point would have to move.
import { boxOf, diagonalOf } from '../../geometry/box.js';
import { betweenMovingPieces, departure } from '../../geometry/continuity.js';
import { derivativesOnPiece, pointOnPiece } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { add, distance, norm, times, unit } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import { positionText } from '../../model/description.js';
import type { Figure } from '../../model/figure.js';
import type { CurveShape, Shape } from '../../shapes/shape.js';
import { hasOwnScales, inUnits, viewSides } from './allowance.js';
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
  const count = shape.curve.pieces.length;
  const inTurn = () => times(shape.closed ? count : count - 1, (i): [number, number] => [i, (i + 1) % count]);
  return betweenMovingPieces(shape.curve, shape.family === 'piecewise' ? shape.joined : inTurn());
}

/** The derivatives at an end of a piece, and what a change of the first and the second moves a Bézier point by. */
function endOf(curve: Curve, piece: number, u: number, units: Point) {
  const degree = curve.pieces[piece].length - 1;
  const width = curve.breaks[piece + 1] - curve.breaks[piece];
  const [place, velocity, acceleration] = derivativesOnPiece(curve, piece, u, 2).map((vector) =>
    inUnits(vector, units),
  );
  const direction = departure(u ? curve.pieces[piece].toReversed() : curve.pieces[piece]);
  const levers = [width / degree, width ** 2 / (degree * Math.max(degree - 1, 1))];
  return { place, velocity, acceleration, direction, levers, arm: norm(velocity) * levers[0] };
}

/** The place of each joint, and what keeps it from having the continuity. */
export function faultsOf(
  curve: Curve,
  joints: [number, number][],
  { item, continuity, tolerance }: JointTask,
): { place: Point; pieces: [number, number]; fault?: Fault }[] {
  const ones = curve.pieces[0][0].map(() => 1);
  // Where each axis has its own scale, a corner is one that the reader sees.
  const seen = hasOwnScales(item) ? viewSides(item) : ones;
  const units = tolerance === undefined ? seen : ones;
  const size = diagonalOf(boxOf(linesOf(curve).flat()).map((corner) => inUnits(corner, units)));
  const allowed = (tolerance ?? SHAPE_TOLERANCE * size) + 1e-9 * size;
  return joints.map(([before, after]) => {
    const [a, b] = [endOf(curve, before, 1, units), endOf(curve, after, 0, units)];
    const lever = (order: number) => Math.min(a.levers[order - 1], b.levers[order - 1]);
    const turn = norm(add(unit(inUnits(a.direction, seen)), unit(inUnits(b.direction, seen))));
    const speedGap = distance(a.velocity, b.velocity) * lever(1);
    // Pieces that both come to rest are C¹, whatever their directions.
    const restsThere = continuity !== 'G1' && speedGap <= 1e-9 * size;
    const faults: [Fault, boolean][] = [
      ['gap', distance(a.place, b.place) > allowed],
      ['corner', !restsThere && (turn > WIDEST_TURN || turn * Math.min(a.arm, b.arm) > allowed)],
      ['speed', continuity !== 'G1' && speedGap > allowed],
      ['bend', continuity === 'C2' && distance(a.acceleration, b.acceleration) * lever(2) > allowed],
    ];
    return {
      place: pointOnPiece(curve, after, 0),
      pieces: [before, after],
      fault: faults.find(([, isThere]) => isThere)?.[0],
    };
  });
}

/** By default, it is the figure's own curve that is checked. */
export function checkJoints(task: JointTask, shape: Shape = task.item.shape): Verdict {
  const { item } = task;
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

/** The rule in words, and the derivatives at the first joint that breaks it. */
export function explainJoints(task: JointTask): Message[] {
  const { item, continuity } = task;
  const { shape } = item;
  const rule = message('jointRule', CONTINUITIES.indexOf(continuity));
  const joint =
    shape.type === 'curve' && faultsOf(shape.curve, jointsOf(shape), task).find(({ fault }) => fault);
  if (!joint) return [rule];
  const order = joint.fault === 'bend' ? 2 : 1;
  const [before, after] = joint.pieces.map((piece, i) =>
    positionText(item, derivativesOnPiece(shape.curve, piece, 1 - i, order)[order]),
  );
  return [rule, message('jointDerivatives', positionText(item, joint.place), order, before, after)];
}
