// Spots for labels that have had one before. Each stays where it is for as long as it can.
import { clamp, last } from '../geometry/vector.js';
import { REACHES } from './label-spots.js';
import type { LabelBox, MeasuredLabel, Spot } from './label-spots.js';
import { anchorsOf, chooseSpots } from './labels.js';
import type { Occupancy } from './occupancy.js';

/** A label's spot, and for how many drawings in a row something has been in the way there. */
export interface Seat extends Spot {
  blocked?: number;
}

/** Small steps out of the way, as turns in radians and pixels of reach, shortest first. None looks like a jump. */
const SIDESTEPS = [0.07, 0.14, 0.22].flatMap((turn) => {
  const reach = 22 * turn;
  return [
    [turn, 0],
    [-turn, 0],
    [0, reach],
    [0, -reach],
    [turn, reach],
    [-turn, reach],
    [turn, -reach],
    [-turn, -reach],
  ].map(([angle, further]): Spot => ({ angle, reach: further }));
});
/** How far a label drifts back towards its point in one drawing, in pixels. */
const DRIFT = 0.5;
/** Clear pixels around a spot that is taken without need, so that the label does not have to leave again at once. */
const SPARE = 4;
/** For how many drawings a label lets a line, or another label, pass before it leaves. A jump is worse than a glide. */
const PATIENCE = { gliding: { line: 10, label: 4 }, jumping: { line: 48, label: 24 } };

/** How labels get to another seat while things move. */
type Motion = keyof typeof PATIENCE;

const withSpare = ([x, y, halfWidth, halfHeight]: LabelBox): LabelBox => [
  x,
  y,
  halfWidth + SPARE,
  halfHeight + SPARE,
];

/** The seat itself or one just beside it, if that is clear. */
function nearSeat(label: MeasuredLabel, seat: Seat, occupancy: Occupancy, moving: boolean): Seat | undefined {
  const { angle, reach } = seat;
  const closer = moving && reach > 0 && { angle, reach: Math.max(reach - DRIFT, 0) };
  if (closer && occupancy.isFree(withSpare(label.boxAt(closer)))) return closer;
  const isGood = (box: LabelBox) => occupancy.isFree(box) && (moving || !label.misleads(box, occupancy));
  if (isGood(label.boxAt(seat))) return seat.blocked ? { angle, reach } : seat;
  if (label.request.plain) return undefined;
  for (const step of SIDESTEPS) {
    const spot = { angle: angle + step.angle, reach: clamp(reach + step.reach, 0, last(REACHES)) };
    if (isGood(label.boxAt(spot))) return spot;
  }
  return undefined;
}

/** While things move, a label that is in the way waits for a while, and one that has nowhere to go stays. */
function seatInMotion(
  label: MeasuredLabel,
  seat: Seat | undefined,
  occupancy: Occupancy,
  motion: Motion,
): Seat | undefined {
  const isRoomy = (box: LabelBox) => occupancy.isFree(withSpare(box));
  const isFree = (box: LabelBox) => occupancy.isFree(box);
  if (!seat) return label.firstSpot(isRoomy) ?? label.clearSpot(occupancy);
  const blocked = (seat.blocked ?? 0) + 1;
  const isLegible = (box: LabelBox) => occupancy.isFreeOfLabels(box);
  const legible = isLegible(label.boxAt(seat));
  if (blocked <= (legible ? PATIENCE[motion].line : PATIENCE[motion].label)) return { ...seat, blocked };
  const clear =
    motion === 'gliding'
      ? (label.firstSpot(isRoomy) ?? label.firstSpot(isFree, seat.angle))
      : label.firstSpot(isRoomy, seat.angle);
  if (clear) return clear;
  const offOthers = legible || motion === 'jumping' ? undefined : label.firstSpot(isLegible, seat.angle);
  return { ...(offOthers ?? seat), blocked };
}

const countOf = (seats: (Seat | undefined)[]): number => seats.filter((seat) => seat).length;

/** The seat of each label, from its `earlier` one. Without `motion`, all are clear, and as many are shown as in a still picture. */
export function chooseSeats(
  labels: MeasuredLabel[],
  earlier: (Seat | undefined)[],
  occupancy: Occupancy,
  motion: Motion | undefined,
): (Seat | undefined)[] {
  occupancy.anchors = anchorsOf(labels);
  const take = (label: MeasuredLabel, seat: Seat | undefined) => {
    if (seat) occupancy.addLabel(label.boxAt(seat));
    return seat;
  };
  const another = (label: MeasuredLabel, seat: Seat | undefined) =>
    motion ? seatInMotion(label, seat, occupancy, motion) : label.clearSpot(occupancy);
  // Those that can stay go first, so that no label which has to move drives others off.
  const kept = labels.map((label, i) =>
    take(label, earlier[i] && nearSeat(label, earlier[i], occupancy, !!motion)),
  );
  const seats = labels.map((label, i) => kept[i] ?? take(label, another(label, earlier[i])));
  if (motion || countOf(seats) === labels.length || !countOf(kept)) return seats;
  occupancy.clearLabels();
  const afresh = chooseSpots(labels, occupancy);
  return countOf(afresh) > countOf(seats) ? afresh : seats;
}
