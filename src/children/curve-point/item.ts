// A point that is computed from its figure, or that the reader moves.
import { attribute } from '../../attributes/attribute.js';
import type { Reader, SettingsOf } from '../../attributes/attribute.js';
import { dotAttributes, lookAttributes } from '../../attributes/figure-attributes.js';
import { problemWith, toProblem } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { evenSteps } from '../../geometry/curve.js';
import { trace } from '../../geometry/graph.js';
import { centroid, same } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { inCircle } from '../../messages/anchor-errors.js';
import { childWords } from '../../messages/en/children.js';
import { addEnglish, message } from '../../messages/message.js';
import type { Phrase } from '../../messages/message.js';
import type { Anchor } from '../../model/anchor.js';
import { positionText } from '../../model/description.js';
import { circleOf, moves } from '../../model/expressions/circles.js';
import {
  childName,
  holderOf,
  isVariable,
  namedChild,
  nameOfChild,
  variablesIn,
} from '../../model/expressions/names.js';
import type { NamedPoint, Variable } from '../../model/expressions/names.js';
import { extentOfAnchor, readAnchor } from '../../model/expressions/places.js';
import { atShare, NOW, supposing } from '../../model/expressions/when.js';
import type { Definition, When } from '../../model/expressions/when.js';
import type { Figure } from '../../model/figure.js';
import { Graphic } from '../../model/graphic.js';
import type { Outline } from '../../model/graphic.js';
import type { Field } from '../../model/item.js';
import { withLegend } from '../../model/tree.js';
import { InputError } from '../../notation/input-error.js';
import { keyOf, readLabel, spokenName } from '../../notation/label.js';
import type { Ink } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import { windowOf } from '../../scene/view.js';
import type { View } from '../../scene/view.js';
import { UNLABELLED } from '../../shapes/names.js';
import { placesOf } from '../../shapes/points.js';
import { computed, computedFor } from '../../signals.js';
import { problemOfName, warningsOfName } from '../named.js';
import { doesNotUse, HAS_NO_PATH, NEEDS_PLACE, noSuchVariable, NOT_COORDINATES } from './errors.js';
import * as read from '../../attributes/readers.js';

/** On, off, or the name of a variable. */
const movable: Reader<boolean | string> = {
  ...read.text(''),
  fallback: false,
  read: (value) =>
    typeof value === 'string' && !/^(?:true|false|movable|)$/i.test(value.trim())
      ? value.trim()
      : read.flag.read(value),
};

export const pointAttributes = {
  name: attribute(childName, 'drawing'),
  at: attribute(read.expression, 'drawing', { saved: true }),
  text: attribute(read.label, 'drawing'),
  movable: attribute(movable, 'behaviour'),
  locus: attribute(read.flag, 'drawing'),
  ...lookAttributes,
  ...dotAttributes,
};

const DOT = 9;

const centerOf = computedFor(({ shape }: Figure) =>
  shape.points.length ? centroid(placesOf(shape)) : undefined,
);

addEnglish(childWords);

export class CurvePointItem extends Graphic<SettingsOf<typeof pointAttributes>> implements NamedPoint {
  readonly part = 'marks';
  readonly order = 176;
  override readonly isPoint = true;
  readonly item = this;

  constructor() {
    super(pointAttributes, 'curve-point');
  }

  readonly #read = computed((): { anchor?: Anchor; conflict?: Problem } => {
    const { parent, settings } = this;
    try {
      if (!settings.at) throw new InputError(NEEDS_PLACE);
      return { anchor: parent && readAnchor(parent, settings.at.replace(/^((?:[\w-]+\.)?t) ?= ?/, '$1=')) };
    } catch (error) {
      return { conflict: toProblem(error, 'at') };
    }
  });

  /** They stay while the reader drags it from one pair of coordinates to the next. */
  readonly #uses = computed(() => this.#read.value.anchor?.uses ?? [], same);

  get uses(): readonly Definition[] {
    return this.#uses.value;
  }

  get usesT(): boolean {
    return !!this.#read.value.anchor?.usesT;
  }

  get title(): string {
    return nameOfChild(this);
  }

  evaluate(when: When): Point | null {
    if (circleOf(this)) return null;
    // From here, a long chain takes less of the stack than from within its expressions.
    for (const used of this.uses) if (used.item instanceof Graphic) when.valueOf(used);
    return this.#read.value.anchor?.placeAt(when) ?? null;
  }

  get place(): Point | null {
    return NOW.valueOf(this);
  }

  /** Its label, or its name where it has none. */
  get label(): string {
    const { text, name } = this.settings;
    return text && text !== UNLABELLED ? text : name;
  }

  /** The one that a drag changes. */
  get variable(): Variable | undefined {
    const { movable } = this.settings;
    const child = typeof movable === 'string' ? namedChild(this.parent, keyOf(movable)) : undefined;
    return child && isVariable(child) ? child : undefined;
  }

  /** Whether a drag gives it other coordinates. */
  get isFree(): boolean {
    const { anchor } = this.#read.value;
    return this.settings.movable === true && !!anchor?.isFixed;
  }

  override get field(): Field | undefined {
    const { place, settings } = this;
    return this.isFree ? { name: settings.name, value: JSON.stringify(place), setting: 'at' } : undefined;
  }

  override get conflict(): Problem | undefined {
    const circle = circleOf(this);
    return (
      this.#read.value.conflict ??
      (circle && problemWith('at', inCircle(circle))) ??
      problemOfName(this) ??
      this.#problemOfMovable
    );
  }

  get #problemOfMovable(): Problem | undefined {
    const { parent, settings } = this;
    const { movable } = settings;
    if (!parent || !movable || this.isFree || this.variable) return undefined;
    return problemWith(
      'movable',
      movable === true ? NOT_COORDINATES : noSuchVariable(movable, variablesIn(parent.top).map(nameOfChild)),
    );
  }

  override get warnings(): Problem[] {
    const { anchor } = this.#read.value;
    const { variable, settings } = this;
    return [
      ...warningsOfName(this),
      anchor?.doubt && problemWith('at', anchor.doubt),
      anchor && settings.locus && !this.moves && problemWith('locus', HAS_NO_PATH),
      variable && this.#standsStill(variable) && problemWith('movable', doesNotUse(nameOfChild(variable))),
    ].filter((warning): warning is Problem => !!warning);
  }

  /** Its place if the variable had this value. */
  placeFor(variable: Variable, value: number): Point | null {
    return supposing({ variable: { item: holderOf(variable), value } }).valueOf(this);
  }

  #standsStill(variable: Variable): boolean {
    const { min, max } = variable.range;
    return (
      !!this.place &&
      [min, max, min + (max - min) / Math.PI].every((value) =>
        same(this.placeFor(variable, value), this.place),
      )
    );
  }

  override get isDots(): boolean {
    return !this.settings.locus;
  }

  override get moves(): boolean {
    return !circleOf(this) && moves(this);
  }

  get isBlank(): boolean {
    return !this.#read.value.anchor || !!circleOf(this);
  }

  get description(): Phrase {
    const { at, legend, locus } = this.settings;
    const name = spokenName(readLabel(this.label));
    // The name of a figure must not change in every frame of playback.
    const place = !this.moves && this.place ? positionText(this.parent!, this.place) : at;
    const point = name ? message('pointName', name, place) : message('dotMark', place);
    return withLegend(locus ? message('withLocus', point) : point, legend);
  }

  extent(): Polygon {
    const { anchor } = this.#read.value;
    return anchor && !circleOf(this) ? extentOfAnchor(anchor) : [];
  }

  /** In pixels. It does not depend on the present `t`. */
  readonly #locusIn = computedFor((view: View): Polygon[] =>
    trace((share) => {
      const place = supposing({ share }).valueOf(this);
      return place ? view.toPixel(place) : [NaN, NaN];
    }, windowOf(view)),
  );

  paint(sketch: Sketch, ink: Ink, share?: number): void {
    const { text, dot, dotSize, locus, dashed, thickness } = this.settings;
    if (locus && this.moves)
      sketch.drawPixels('lines', this.#locusIn(sketch.view), {
        ink,
        width: 1.8 * thickness,
        dashed: dashed || undefined,
      });
    const place = atShare(share).valueOf(this);
    if (!place) return;
    sketch.markers([place], ink, DOT * dotSize, dot);
    if (!this.label || text === UNLABELLED) return;
    const label = {
      ...sketch.authored(readLabel(this.label)),
      ink,
      layer: 'marks',
      gap: (DOT * (1 + dotSize)) / 2,
    };
    sketch.label(place, [centerOf(this.parent!)], label);
  }

  outline(_x: number[], samples: number): Outline {
    if (!this.settings.locus) return { lines: this.place ? [[this.place]] : [], areDots: true };
    const places = evenSteps(samples).map((share) => supposing({ share }).valueOf(this));
    return { lines: [places.filter((place) => !!place)].filter(({ length }) => length) };
  }
}
