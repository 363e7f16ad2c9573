import { distance, mix, same } from '../geometry/vector.js';
import type { MeasuredLabel, Spot } from './label-spots.js';
import { measure } from './labels.js';
import type { LabelPlacer } from './labels.js';
import { Occupancy } from './occupancy.js';
import type { Label, Path, Size } from './scene.js';
import { chooseSeats } from './steady-spots.js';
import type { Seat } from './steady-spots.js';

/** How one drawing follows the one before. */
export interface LabelPace {
  /** Whether it is a frame of a drag or of playback. */
  continuous: boolean;
  /** Whether nothing has moved for a while, so that every label has to be clear. */
  resting: boolean;
  /** How many pixels a label may glide in it; `Infinity` if it is to move at once. */
  stride: number;
}

/** When a point moves further than this in one drawing, in pixels, the picture is a new one. */
const CUT = { continuous: 80, single: 16 };

interface Remembered {
  label: MeasuredLabel;
  seat?: Seat;
  /** Where it is drawn, on its way to the seat. */
  shown?: Spot;
}

/** What is remembered of each label. Those of the same name are told apart by their order. */
function recall(labels: MeasuredLabel[], remembered: Remembered[]): (Remembered | undefined)[] {
  const isInPlace = ({ name }: MeasuredLabel, i: number) => name === remembered[i].label.name;
  if (labels.length === remembered.length && labels.every(isInPlace)) return remembered;
  const byName = new Map<string, Remembered[]>();
  for (const one of remembered.toReversed()) {
    if (!byName.has(one.label.name)) byName.set(one.label.name, []);
    byName.get(one.label.name)!.push(one);
  }
  return labels.map(({ name }) => byName.get(name)?.pop());
}

/** In a new picture, a label starts from the same side of its point's corner. */
const turnedWith = ({ preferred }: MeasuredLabel, was: Remembered | undefined): Seat | undefined =>
  was?.seat && { angle: preferred + was.seat.angle - was.label.preferred, reach: 0 };

/** A spot at most `stride` pixels further round the anchor, the short way. */
function glide(label: MeasuredLabel, from: Spot, to: Spot, stride: number): Spot {
  if (from === to) return to;
  const turn = Math.atan2(Math.sin(to.angle - from.angle), Math.cos(to.angle - from.angle));
  const [, , halfWidth, halfHeight] = label.boxAt(from);
  const radius = label.request.gap + from.reach + 1.3 * Math.max(halfWidth, halfHeight);
  const length = Math.hypot(turn * radius, to.reach - from.reach);
  if (length <= stride) return to;
  return { angle: from.angle + (turn * stride) / length, reach: mix(from.reach, to.reach, stride / length) };
}

/** Where a live plot's labels were. With it they keep their sides while things move, and glide when they must leave. */
export class LabelMemory {
  /** Whether a label is still on its way, and wants another drawing in the next frame. */
  gliding = false;
  /** Whether a label is in the way or left out only because things are moving, and wants a drawing at rest. */
  unsettled = false;
  /** Those of the last drawing. */
  labels: Remembered[] = [];
  #occupancy?: Occupancy;
  #size?: Size;
  #continuous = false;
  #moment?: unknown[];

  /** Places the labels of the next drawing. A change of the `moment`, such as of `t`, is motion even if it moves no label's point. */
  placer({ continuous, resting, stride }: LabelPace, moment: unknown[]): LabelPlacer {
    return (requests, paths, size) => {
      const labels = measure(requests);
      const resized = size.width !== this.#size?.width || size.height !== this.#size.height;
      const earlier = resized ? [] : recall(labels, this.labels);
      const shift = earlier.reduce(
        (most, was, i) =>
          was ? Math.max(most, distance(was.label.request.anchor, labels[i].request.anchor)) : most,
        0,
      );
      const cut = resized || shift > (continuous ? CUT.continuous : CUT.single);
      const stopped = resting || (this.#continuous && !continuous);
      const moving = !cut && !stopped && (shift > 0 || !same(moment, this.#moment) || this.unsettled);
      const motion = !moving ? undefined : stride < Infinity ? 'gliding' : 'jumping';

      if (resized) this.#occupancy = undefined;
      const starts = labels.map((label, i) => (cut ? turnedWith(label, earlier[i]) : earlier[i]?.seat));
      const seats = labels.length ? chooseSeats(labels, starts, this.#occupancyOf(size, paths), motion) : [];
      this.labels = labels.map((label, i) => {
        const seat = seats[i];
        const from = cut ? undefined : earlier[i]?.shown;
        return { label, seat, shown: seat && from ? glide(label, from, seat, stride) : seat };
      });
      this.gliding = this.labels.some(({ seat, shown }) => shown !== seat);
      this.unsettled = moving && seats.some((seat) => !seat || seat.blocked);
      this.#size = size;
      this.#moment = moment;
      this.#continuous = continuous;

      const placed: Label[] = [];
      for (const { label, shown } of this.labels) if (shown) placed.push(...label.labelsAt(shown));
      return placed;
    };
  }

  /** The next drawing places its labels as a still picture does. */
  forget(): void {
    this.#size = undefined;
  }

  #occupancyOf(size: Size, paths: Path[]): Occupancy {
    this.#occupancy?.refill(paths);
    return (this.#occupancy ??= new Occupancy(size, paths));
  }
}
