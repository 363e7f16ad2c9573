// An overlay whose points are computed in its parent: from places (`at`), or from its parent's curve (`derive`).
import { readAnchorList } from '../../attributes/anchor-list.js';
import type { Values } from '../../attributes/attribute.js';
import { problemWith, toProblem } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { hasSameEntries } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { inCircle } from '../../messages/anchor-errors.js';
import type { Derived } from '../../model/derived.js';
import { circleOf, joinSources, moves } from '../../model/expressions/circles.js';
import { checkType, languageOf, toExpression } from '../../model/expressions/expression.js';
import { keptInReach, readAnchors } from '../../model/expressions/places.js';
import { atShare, NOW, shapeAt, sourcesOfFigure, SWEEP } from '../../model/expressions/when.js';
import type { Definition, Sources, When } from '../../model/expressions/when.js';
import type { Figure } from '../../model/figure.js';
import { buildShape } from '../../model/kind.js';
import { parse } from '../../notation/expression/parser.js';
import { attempt, InputError } from '../../notation/input-error.js';
import type { Shape } from '../../shapes/shape.js';
import { computed } from '../../signals.js';
import { NOT_A_FORM, TWO_SOURCES, wrongTag } from './errors.js';
import { FORMS } from './forms.js';

interface Recipe extends Sources {
  /**
   * Nothing while it has no value.
   * @throws {InputError}
   */
  valuesAt(when: When): Values | undefined;
}

const ARITIES = Object.fromEntries(Object.entries(FORMS).map(([name, { arity }]) => [name, arity]));
const NOTHING: Recipe = { uses: [], usesT: false, valuesAt: () => undefined };

function fromPlaces(parent: Figure, text: string): Recipe {
  const anchors = readAnchors(parent, readAnchorList(text));
  return {
    ...joinSources(anchors),
    valuesAt(when) {
      const points = anchors.map(({ placeAt }) => placeAt(when));
      return points.includes(undefined) ? undefined : { points };
    },
  };
}

function fromForm({ tag, kind }: Figure, parent: Figure, text: string): Recipe {
  const node = parse(text, languageOf(parent, { more: ARITIES }));
  if (node.kind !== 'call' || !Object.hasOwn(FORMS, node.name) || node.owner)
    throw new InputError(NOT_A_FORM);
  const { tags, of } = FORMS[node.name];
  if (!tags.includes(tag)) throw new InputError(wrongTag(tag, tags[0]));
  const args = node.args.map((arg) =>
    checkType(toExpression(parent, text, arg), text.slice(arg.at, arg.end), 'number'),
  );
  return {
    ...joinSources([...args, { uses: sourcesOfFigure(parent), usesT: false }]),
    valuesAt(when) {
      const [shape, values] = [shapeAt(parent, when), args.map(({ valueAt }) => valueAt(when))];
      if (shape.type === 'surface') throw new InputError(wrongTag(parent.tag, 'a curve around it'));
      if (shape.type !== 'curve' || values.includes(undefined)) return undefined;
      if (shape.weights && !('weights' in kind.attributes)) throw new InputError(wrongTag(tag, tags[0]));
      const settings = of(shape, ...(values as number[]));
      return (
        settings && Object.fromEntries(Object.entries(settings).filter(([name]) => name in kind.attributes))
      );
    },
  };
}

export class Derivation implements Definition<Shape> {
  constructor(readonly item: Figure) {}

  readonly #given = computed(() => {
    const { at, derive } = this.item.own.values;
    return { at: String(at), derive: String(derive) };
  }, hasSameEntries);

  get #attribute(): string {
    return this.#given.value.derive ? 'derive' : 'at';
  }

  readonly #read = computed((): Recipe & { conflict?: Problem } => {
    const { at, derive } = this.#given.value;
    const { parent } = this.item;
    try {
      if (!parent) return NOTHING;
      if (at && derive) throw new InputError(TWO_SOURCES);
      return derive ? fromForm(this.item, parent, derive) : fromPlaces(parent, at);
    } catch (error) {
      return { ...NOTHING, conflict: toProblem(error, this.#attribute) };
    }
  });

  get uses(): readonly Definition[] {
    return this.#read.value.uses;
  }

  get usesT(): boolean {
    return this.#read.value.usesT;
  }

  get title(): string {
    return this.item.elementId || this.item.tag;
  }

  /** Its settings as they are now. */
  get present(): Derived {
    const [{ conflict, valuesAt }, circle] = [this.#read.value, circleOf(this)];
    if (circle) return { conflict: problemWith(this.#attribute, inCircle(circle)) };
    try {
      return { conflict, values: valuesAt(NOW) };
    } catch (error) {
      return { conflict: toProblem(error, this.#attribute) };
    }
  }

  evaluate(when: When): Shape | null {
    const { kind, own } = this.item;
    const values = circleOf(this) ? undefined : attempt(() => this.#read.value.valuesAt(when));
    const earlier: Shape = { type: 'incomplete', points: [], missing: 0 };
    return (
      (values &&
        attempt(() => buildShape(kind, { ...own.values, ...values } as Figure['settings'], earlier))) ??
      null
    );
  }

  /** Its points at any `t`, if they move with that. */
  get sweep(): Polygon | undefined {
    if (circleOf(this) || !moves(this)) return undefined;
    const points = SWEEP.flatMap((share) => atShare(share).valueOf(this)?.points ?? []);
    return keptInReach(this.item.top, points, true);
  }
}
