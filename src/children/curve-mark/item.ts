// A dot, line, arrow, area, circle or note on anchors.
import { attribute } from '../../attributes/attribute.js';
import type { SettingsOf } from '../../attributes/attribute.js';
import { lookAttributes } from '../../attributes/figure-attributes.js';
import { problemWith, toProblem } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import * as read from '../../attributes/readers.js';
import { evenSteps } from '../../geometry/curve.js';
import { add, distance, lerp, pairwise, polylineOf } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { childWords } from '../../messages/en/children.js';
import { addEnglish, message } from '../../messages/message.js';
import type { Phrase } from '../../messages/message.js';
import type { Anchor } from '../../model/anchor.js';
import { anchorList, readAnchor } from '../../model/anchors.js';
import { Graphic } from '../../model/graphic.js';
import type { Outline } from '../../model/graphic.js';
import { withLegend } from '../../model/tree.js';
import { InputError } from '../../notation/input-error.js';
import { readLabel, spokenName } from '../../notation/label.js';
import type { Ink } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import { computed } from '../../signals.js';
import { anchorCount, NEEDS_ANCHOR, NEEDS_TEXT } from './errors.js';
import { MARK_SHAPES, paintMark } from './shapes.js';
import type { MarkShape } from './shapes.js';

export const markAttributes = {
  at: attribute(anchorList, 'drawing'),
  shape: attribute(read.keyword(undefined, MARK_SHAPES), 'drawing'),
  text: attribute(read.label, 'drawing'),
  ...lookAttributes,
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
/** The shares of the domain at which a circle that moves is measured. */
const SWEEP = evenSteps(12);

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
    const { at, radius, text } = this.settings;
    try {
      if (!at.length) throw new InputError(NEEDS_ANCHOR);
      checkAnchors(shape, at.length, radius);
      if (shape === 'text' && !text) throw new InputError(NEEDS_TEXT, 'text');
      return { mark: parent && { shape, anchors: at.map((word) => readAnchor(parent, word)) } };
    } catch (error) {
      return { conflict: toProblem(error, 'at') };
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
    return !!this.#built.value.mark?.anchors.some(({ moves }) => moves);
  }

  override get conflict(): Problem | undefined {
    return this.#built.value.conflict;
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
    return withLegend(message(`${this.shape}Mark`, places.join(', ')), text || legend);
  }

  /** What moves with `t` stays within the figure, but a circle around it need not. */
  extent(): Polygon {
    const { shape, anchors = [] } = this.#built.value.mark ?? {};
    const placesAt = (share: number) => anchors.map(({ placeAt }) => placeAt(share));
    if (shape !== 'circle')
      return placesAt(0).filter((place, i): place is Point => !!place && !anchors[i].moves);
    return (this.moves ? SWEEP : [0]).flatMap((share) => {
      const places = placesAt(share);
      if (places.includes(undefined)) return [];
      const [center] = places as Polygon;
      return [-1, 1].map((side) => center.map((x) => x + side * this.#radius(places as Polygon)));
    });
  }

  paint(sketch: Sketch, ink: Ink, share?: number): void {
    const { mark } = this.#built.value;
    const places = mark?.anchors.map(({ placeAt }) => placeAt(share));
    if (!mark || places!.includes(undefined)) return;
    const { text, dashed } = this.settings;
    const points = places as Polygon;
    const radius = mark.shape === 'circle' ? this.#radius(points) : 0;
    paintMark(sketch, mark.shape, {
      points,
      radius,
      ink,
      dashed,
      text,
      neighbours: mark.anchors[0].neighbours,
      around: this.parent!.shape.points,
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
