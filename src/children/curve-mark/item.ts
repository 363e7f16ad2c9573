// A dot, line, arrow, area, circle or note on anchors.
import { anchorList } from '../../attributes/anchor-list.js';
import { attribute } from '../../attributes/attribute.js';
import type { SettingsOf } from '../../attributes/attribute.js';
import { dotAttributes, lookAttributes } from '../../attributes/figure-attributes.js';
import { problemWith, toProblem } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { evenSteps } from '../../geometry/curve.js';
import { add, distance, lerp, pairwise, polylineOf } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { childWords } from '../../messages/en/children.js';
import { addEnglish, message } from '../../messages/message.js';
import type { Phrase } from '../../messages/message.js';
import type { Anchor } from '../../model/anchor.js';
import { moves } from '../../model/expressions/circles.js';
import { extentOfAnchor, keptInReach, readAnchors } from '../../model/expressions/places.js';
import { readQuantity, textOfQuantity } from '../../model/expressions/quantities.js';
import type { Quantity } from '../../model/expressions/quantities.js';
import { atShare, SWEEP } from '../../model/expressions/when.js';
import { Graphic } from '../../model/graphic.js';
import type { Outline } from '../../model/graphic.js';
import { withLegend } from '../../model/tree.js';
import { InputError } from '../../notation/input-error.js';
import { readLabel, spokenName } from '../../notation/label.js';
import type { Ink } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import { placesOf } from '../../shapes/points.js';
import { computed } from '../../signals.js';
import { anchorCount, NEEDS_ANCHOR, NEEDS_TEXT } from './errors.js';
import { MARK_SHAPES, paintMark } from './shapes.js';
import type { MarkShape } from './shapes.js';
import * as read from '../../attributes/readers.js';

export const markAttributes = {
  at: attribute(anchorList, 'drawing'),
  shape: attribute(read.keyword(undefined, MARK_SHAPES), 'drawing'),
  text: attribute(read.label, 'drawing'),
  of: attribute(read.expression, 'drawing'),
  ...lookAttributes,
  ...dotAttributes,
  radius: attribute(read.positive(undefined), 'drawing'),
};

/** An area lies under the figure, a line under the construction, an arrow under the points, and a dot on them. */
const ORDERS: Record<MarkShape, number> = {
  area: 35,
  circle: 72,
  line: 115,
  arrow: 155,
  dot: 175,
  text: 175,
};

interface Built {
  shape: MarkShape;
  anchors: Anchor[];
}

function checkAnchors(shape: MarkShape, count: number, radius: number | undefined): void {
  const refuse = (needed: string) => {
    throw new InputError(anchorCount(count, shape, needed), 'at');
  };
  if ((shape === 'line' || shape === 'arrow') && count < 2) refuse('two or more');
  if (shape === 'area' && count < 3) refuse('three or more');
  if (shape === 'circle' && count !== (radius ? 1 : 2))
    refuse('its centre, and either a point on it or a radius');
}

addEnglish(childWords);

export class CurveMarkItem extends Graphic<SettingsOf<typeof markAttributes>> {
  readonly part = 'marks';

  constructor() {
    super(markAttributes, 'curve-mark');
  }

  readonly #built = computed((): { mark?: Built; conflict?: Problem } => {
    const { parent, shape } = this;
    const { at, radius, text, of } = this.settings;
    try {
      if (!at.length) throw new InputError(NEEDS_ANCHOR);
      checkAnchors(shape, at.length, radius);
      if (shape === 'text' && !text && !of) throw new InputError(NEEDS_TEXT, 'text');
      return { mark: parent && { shape, anchors: readAnchors(parent, at) } };
    } catch (error) {
      return { conflict: toProblem(error, 'at') };
    }
  });

  readonly #measured = computed((): { quantity?: Quantity; conflict?: Problem } => {
    const { parent, settings } = this;
    try {
      return { quantity: parent && settings.of ? readQuantity(parent, settings.of) : undefined };
    } catch (error) {
      return { conflict: toProblem(error, 'of') };
    }
  });

  get shape(): MarkShape {
    const { shape, at, radius } = this.settings;
    return shape ?? (radius ? 'circle' : at.length > 1 ? 'line' : 'dot');
  }

  override get isDots(): boolean {
    return this.shape === 'dot';
  }

  get order(): number {
    return ORDERS[this.shape];
  }

  override get moves(): boolean {
    return !!this.#built.value.mark?.anchors.some(moves);
  }

  override get conflict(): Problem | undefined {
    return this.#built.value.conflict ?? this.#measured.value.conflict;
  }

  override get warnings(): Problem[] {
    const anchors = this.#built.value.mark?.anchors ?? [];
    return [...super.warnings, ...anchors.flatMap(({ doubt }) => (doubt ? problemWith('at', doubt) : []))];
  }

  get isBlank(): boolean {
    const { mark } = this.#built.value;
    return !mark || mark.anchors.some(({ doubt }) => doubt);
  }

  get description(): Phrase {
    const { at, text, legend } = this.settings;
    const places = (this.shape === 'circle' ? at.slice(0, 1) : at).map((word) => spokenName(readLabel(word)));
    const { quantity } = this.#measured.value;
    // The name of a figure must not change in every frame of playback.
    const value = quantity && !moves(quantity) && textOfQuantity(quantity, this.parent!.settings.precision);
    return withLegend(
      message(`${this.shape}Mark`, places.join(', ')),
      value ? `${text} ${value}`.trim() : text || legend,
    );
  }

  /** What moves with `t` stays within the figure, but a circle around it need not. */
  extent(): Polygon {
    const { shape, anchors = [] } = this.#built.value.mark ?? {};
    const placesAt = (share?: number) => anchors.map(({ placeAt }) => placeAt(atShare(share)));
    if (shape !== 'circle') return anchors.flatMap(extentOfAnchor);
    const corners = (this.moves ? SWEEP : [undefined]).flatMap((share) => {
      const places = placesAt(share);
      if (places.includes(undefined)) return [];
      const [center] = places as Polygon;
      return [-1, 1].map((side) => center.map((x) => x + side * this.#radius(places as Polygon)));
    });
    return anchors.some(({ isComputed }) => isComputed)
      ? keptInReach(this.top, corners, this.moves)
      : corners;
  }

  paint(sketch: Sketch, ink: Ink, share?: number): void {
    const { mark } = this.#built.value;
    const places = mark?.anchors.map(({ placeAt }) => placeAt(atShare(share)));
    if (!mark || places!.includes(undefined)) return;
    const { text, dashed, thickness, dot, dotSize } = this.settings;
    const { quantity } = this.#measured.value;
    const points = places as Polygon;
    const radius = mark.shape === 'circle' ? this.#radius(points) : 0;
    paintMark(sketch, mark.shape, {
      points,
      radius,
      ink,
      dashed,
      thickness,
      dot,
      dotSize,
      text,
      value: quantity && (textOfQuantity(quantity, this.parent!.settings.precision, atShare(share)) ?? '–'),
      neighbours: mark.anchors[0].neighbours,
      around: placesOf(this.parent!.shape),
    });
  }

  outline(_x: number[], samples: number): Outline {
    const places = this.#built.value.mark?.anchors.map(({ placeAt }) => placeAt());
    if (!places || places.includes(undefined)) return { lines: [] };
    const [{ shape }, points] = [this, places as Polygon];
    if (shape === 'dot' || shape === 'text') return { lines: points.map((point) => [point]), areDots: true };
    if (shape === 'circle') {
      const [radius, angles] = [this.#radius(points), evenSteps(samples).map((share) => 2 * Math.PI * share)];
      return {
        lines: [angles.map((angle) => add(points[0], [Math.cos(angle), Math.sin(angle), 0], radius))],
      };
    }
    const corners = polylineOf(points, shape === 'area');
    const steps = evenSteps(Math.ceil(samples / corners.length));
    return { lines: pairwise(corners, (a, b) => steps.map((share) => lerp(a, b, share))) };
  }

  #radius([center, other]: Polygon): number {
    return other ? distance(center, other) : (this.settings.radius ?? 0);
  }
}
