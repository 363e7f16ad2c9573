// The places that a label can take around its anchor.
import { clamp, distance, indexOfLeast, times } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import type { Label } from './scene.js';
import { Typeset } from './typeset.js';
import type { Wording } from './typeset.js';

export interface LabelRequest extends Wording {
  anchor: Point;
  /** The preferred direction from the anchor. A plain number goes there or nowhere. */
  away: Point;
  /** Lower ranks choose first. */
  rank: number;
  /** The clearance that the anchor's own mark needs, in pixels. */
  gap: number;
  /** Whether its best place is on the anchor itself. */
  centered?: boolean;
  /** For an author's label: the picture's width. It slides along the edge where it would not fit beside its anchor. */
  keptWithin?: number;
}

interface Obstacles {
  /** The points that ask for a label. */
  readonly anchors: readonly Point[];
  isFree(box: LabelBox): boolean;
  isFreeOfLabels(box: LabelBox): boolean;
  inkIn(box: LabelBox): number;
}

/** A place relative to the anchor: a direction in radians, and pixels beyond the least distance. */
export interface Spot {
  angle: number;
  reach: number;
}

/** A box as its centre, half its width and half its height. */
export type LabelBox = [x: number, y: number, halfWidth: number, halfHeight: number];

/** Turns from a direction, nearest first. */
const TURNS = times(16, (i) => (Math.ceil(i / 2) * (i % 2 ? 1 : -1) * Math.PI) / 8);
/** Any further, and the reader could not tell whose label it is. */
export const REACHES = [0, 5, 11, 17];

/** How far inside the picture a label is kept, in pixels. It is more than a cell of the occupancy. */
const EDGE = 4;

/** Points that are nearer to each other than this look like one, in pixels. */
const SAME_DOT = 4;

/** A request with its size worked out. */
export class MeasuredLabel {
  readonly preferred: number;
  /** What it is known by from one drawing to the next. Others may have the same. */
  readonly name: string;
  readonly #typeset: Typeset;
  readonly #halfWidth: number;
  readonly #halfHeight: number;
  #lastBox?: { spot: Spot; box: LabelBox };
  #last?: Spot & { labels: Label[] };

  constructor(readonly request: LabelRequest) {
    const { layer, text, sub, sup, plain, away } = request;
    this.preferred = Math.atan2(away[1], away[0]);
    this.name = `${layer} ${text} ${sub} ${sup} ${plain && away}`;
    this.#typeset = new Typeset(request);
    this.#halfWidth = this.#typeset.width / 2;
    this.#halfHeight = this.#typeset.height / 2;
  }

  /** The first spot that `fits`: close to the anchor first, and then as near to the direction `angle` as can be. */
  firstSpot(fits: (box: LabelBox) => boolean, angle = this.preferred): Spot | undefined {
    const { plain } = this.request;
    for (const reach of plain ? [0] : REACHES) {
      for (const turn of plain ? [0] : TURNS) {
        const spot = { angle: angle + turn, reach };
        if (fits(this.boxAt(spot))) return spot;
      }
    }
    return undefined;
  }

  /** A spot that nothing is drawn in. An author's label rather lies on a line than is left out, and then on as little as it can. */
  clearSpot(occupancy: Obstacles): Spot | undefined {
    const spot = this.firstSpot((box) => occupancy.isFree(box) && !this.misleads(box, occupancy));
    if (spot || !this.request.keptWithin) return spot;
    const { anchor, gap, centered } = this.request;
    const coversAnchor = ([x, y, halfWidth, halfHeight]: LabelBox) =>
      !centered &&
      Math.abs(x - anchor[0]) < halfWidth + gap / 2 &&
      Math.abs(y - anchor[1]) < halfHeight + gap / 2;
    const legible = this.#spotsAround(this.preferred).filter((one) =>
      occupancy.isFreeOfLabels(this.boxAt(one)),
    );
    const beside = legible.filter((one) => !coversAnchor(this.boxAt(one)));
    return beside[indexOfLeast(beside, (one) => occupancy.inkIn(this.boxAt(one)))] ?? legible[0];
  }

  /** Whether a label there would be nearer to another labelled point than to its own. */
  misleads([x, y, halfWidth, halfHeight]: LabelBox, { anchors }: Obstacles): boolean {
    const { anchor, plain, centered } = this.request;
    if (plain || centered) return false;
    const gapTo = (point: Point) =>
      Math.hypot(
        Math.max(Math.abs(point[0] - x) - halfWidth, 0),
        Math.max(Math.abs(point[1] - y) - halfHeight, 0),
      );
    const own = gapTo(anchor) - 1;
    const isBeside = (other: Point) =>
      Math.abs(other[0] - x) < halfWidth + own && Math.abs(other[1] - y) < halfHeight + own;
    return anchors.some(
      (other) => isBeside(other) && gapTo(other) < own && distance(other, anchor) > SAME_DOT,
    );
  }

  #spotsAround(angle: number): Spot[] {
    return REACHES.flatMap((reach) => TURNS.map((turn) => ({ angle: angle + turn, reach })));
  }

  boxAt(spot: Spot): LabelBox {
    if (spot !== this.#lastBox?.spot) this.#lastBox = { spot, box: this.#newBox(spot) };
    return this.#lastBox.box;
  }

  #newBox({ angle, reach }: Spot): LabelBox {
    const { anchor, keptWithin } = this.request;
    const halfWidth = this.#halfWidth;
    const x = anchor[0] + this.#offset(Math.cos(angle), reach, halfWidth);
    const y = anchor[1] + this.#offset(Math.sin(angle), reach, this.#halfHeight);
    const slides = keptWithin && anchor[0] >= 0 && anchor[0] <= keptWithin;
    return [
      slides ? clamp(x, EDGE + halfWidth, keptWithin - EDGE - halfWidth) : x,
      y,
      halfWidth,
      this.#halfHeight,
    ];
  }

  /** Of the box's centre from the anchor, along one axis. */
  #offset(direction: number, reach: number, half: number): number {
    const { gap, centered } = this.request;
    return centered && !reach ? 0 : direction * (gap + reach) + clamp(1.3 * direction, -1, 1) * half;
  }

  /** They are the same objects for as long as the spot is the same. */
  labelsAt(spot: Spot): Label[] {
    const { angle, reach } = spot;
    if (angle !== this.#last?.angle || reach !== this.#last.reach) {
      const [x, y, halfWidth, halfHeight] = this.boxAt(spot);
      this.#last = { angle, reach, labels: this.#typeset.labelsAt([x - halfWidth, y - halfHeight]) };
    }
    return this.#last.labels;
  }
}
