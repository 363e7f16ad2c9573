// The children that have a name: computed points and variables.
import type { Reader } from '../../attributes/attribute.js';
import * as read from '../../attributes/readers.js';
import { same } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import * as errors from '../../messages/anchor-errors.js';
import { InputError } from '../../notation/input-error.js';
import { checkLabel, keyOf } from '../../notation/label.js';
import { computedFor } from '../../signals.js';
import { PARAMETERS } from '../figure.js';
import type { Figure } from '../figure.js';
import type { Graphic } from '../graphic.js';
import { wholeTreeOf } from '../item.js';
import type { Item, SharedState } from '../item.js';
import type { Definition } from './when.js';

export type NamedPoint = Graphic & Definition<Point>;

export interface Variable extends Graphic {
  /** What all linked variables of its name have. */
  readonly value: number;
  /** With `step` 0 it takes any value. */
  readonly range: { min: number; max: number; step: number };
}

export const isNamedPoint = (item: Item): item is NamedPoint => item.tag === 'curve-point';
export const isVariable = (item: Item): item is Variable => item.tag === 'curve-variable';

/** A letter, then letters, digits and primes; perhaps with scripts, as in `m_1` or `b_0^1`. */
const NAME =
  /^\\?\p{L}[\p{L}\p{M}\d'\u2032\u2080-\u2089]*(?:_(?:[\p{L}\d]+|\{[^{}]+\}))*(?:\^(?:\d+|\*|\{[^{}]+\}))?$/u;

export const childName: Reader<string> = {
  ...read.text(''),
  read(value) {
    const name = checkLabel(String(value));
    if (name && !NAME.test(name)) throw new InputError(errors.badName(name));
    if ((PARAMETERS as string[]).includes(name)) throw new InputError(errors.nameOfParameter(name));
    return name;
  },
};

/** It reads no other setting, so it stays while a value changes. */
export const nameOfChild = computedFor((child: Item): string =>
  isNamedPoint(child) || isVariable(child) ? String(child.own.values.name) : '',
);

const keyOfChild = computedFor((child: Item): string => keyOf(nameOfChild(child)));

/** Of several with one name, the first counts. */
const byKey = <T extends Item>(items: readonly T[]): ReadonlyMap<string, T> =>
  new Map(
    items
      .filter(nameOfChild)
      .toReversed()
      .map((child) => [keyOfChild(child), child]),
  );

const namedIn = computedFor(
  (figure: Figure) => byKey(figure.children) as ReadonlyMap<string, NamedPoint | Variable>,
);

/** One of a figure's own, or of a figure around it. */
export const namedChild = (figure: Figure | undefined, key: string): NamedPoint | Variable | undefined =>
  figure && (namedIn(figure).get(key) ?? namedChild(figure.parent, key));

/** All that `namedChild` finds. */
export const namesOfChildren = (figure: Figure | undefined): string[] =>
  figure ? [...figure.children.map(nameOfChild).filter(Boolean), ...namesOfChildren(figure.parent)] : [];

/** Whether an earlier child of its figure has its name. */
export const isNameTaken = (child: Graphic): boolean =>
  !!child.parent && !!nameOfChild(child) && namedIn(child.parent).get(keyOfChild(child)) !== child;

export const variablesIn = computedFor((top: Item) => wholeTreeOf(top).filter(isVariable), same);

const holdersIn = computedFor(({ trees }: SharedState) => byKey(trees.flatMap(variablesIn)));

/** The variable that holds the value for all linked ones of its name. */
export const holderOf = computedFor(
  (variable: Variable): Variable => holdersIn(variable.shared).get(keyOfChild(variable)) ?? variable,
);
