// In a glide, no label looks for a place. Each goes round its point from the spot that it had to the one that it has in
// the still picture of the new stage. So none flickers, and a stage looks the same however it was reached.
import { mix } from '../../../geometry/vector.js';
import type { LabelRequest, MeasuredLabel, Spot } from '../../../scene/label-spots.js';
import { chooseSpots, measure } from '../../../scene/labels.js';
import { Occupancy } from '../../../scene/occupancy.js';
import type { Label, Path, Size } from '../../../scene/scene.js';
import { fadedLabel, opacityOf } from './blend.js';
import type { Weighted } from './blend.js';

/** Without a spot, there is no room for the label. */
interface Seat {
  spot?: Spot;
  opacity: number;
}

/** By a label's name, and its number among those of that name. */
export type Seats = Map<string, Seat>;

function keysOf(labels: MeasuredLabel[]): string[] {
  const counts = new Map<string, number>();
  return labels.map(({ name }) => `${name} ${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)}`);
}

export function seatsOf(labels: MeasuredLabel[], spots: (Spot | undefined)[]): Seats {
  return new Map(keysOf(labels).map((key, i) => [key, { spot: spots[i], opacity: spots[i] ? 1 : 0 }]));
}

/** Those of a still picture. */
export function stillSeats(requests: LabelRequest[], paths: Path[], size: Size): Seats {
  const labels = measure(requests);
  return seatsOf(labels, chooseSpots(labels, new Occupancy(size, paths)));
}

function spotBetween(from: Spot, to: Spot, share: number): Spot {
  const turn = Math.atan2(Math.sin(to.angle - from.angle), Math.cos(to.angle - from.angle));
  return { angle: to.angle - (1 - share) * turn, reach: mix(from.reach, to.reach, share) };
}

function seatBetween(from: Seat, to: Seat, share: number): Seat {
  const spot = from.spot && to.spot ? spotBetween(from.spot, to.spot, share) : (from.spot ?? to.spot);
  return { spot, opacity: Math.round(100 * mix(from.opacity, to.opacity, share)) / 100 };
}

export class TravellingLabels {
  /** Those that neither end has, such as the ticks that a view passes, keep the first seat that they find. */
  readonly #passing: Seats = new Map();

  constructor(
    readonly from: Seats,
    readonly to: Seats,
  ) {}

  /** For a glide that cuts this one short. */
  seatsAt(share: number): Seats {
    const keys = [...this.from.keys(), ...this.to.keys(), ...this.#passing.keys()];
    return new Map(keys.map((key) => [key, this.#seatOf(key, share)!]));
  }

  place(requests: Weighted<LabelRequest>[], share: number, paths: Path[], size: Size): Label[] {
    const weights = new Map(requests.map(({ item, weight }) => [item, weight]));
    const labels = measure([...weights.keys()]);
    const keys = keysOf(labels);
    if (keys.some((key) => !this.#seatOf(key, share)))
      this.#seatOthers(labels, keys, share, new Occupancy(size, paths));
    return labels.flatMap((label, i) => {
      const seat = this.#seatOf(keys[i], share)!;
      const opacity = seat.opacity * opacityOf(weights.get(label.request)!);
      return seat.spot && opacity ? label.labelsAt(seat.spot).map((one) => fadedLabel(one, opacity)) : [];
    });
  }

  #seatOf(key: string, share: number): Seat | undefined {
    const [from, to] = [this.from.get(key), this.to.get(key)];
    return from && to ? seatBetween(from, to, share) : (from ?? to ?? this.#passing.get(key));
  }

  #seatOthers(labels: MeasuredLabel[], keys: string[], share: number, occupancy: Occupancy): void {
    const seats = keys.map((key) => this.#seatOf(key, share));
    seats.forEach((seat, i) => seat?.spot && occupancy.addLabel(labels[i].boxAt(seat.spot)));
    labels.forEach((label, i) => {
      if (seats[i]) return;
      // A label that fades out under its own name goes on beside the one that takes its place.
      const namesake = this.#seatOf(`${label.name} 1`, share);
      const spot =
        namesake?.spot ?? (label.request.plain ? label.firstSpot(() => true) : label.clearSpot(occupancy));
      this.#passing.set(keys[i], { spot, opacity: spot ? 1 : 0 });
      if (spot) occupancy.addLabel(label.boxAt(spot));
    });
  }
}
