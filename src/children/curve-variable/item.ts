// A number with a name, for expressions to use.
import { attribute } from '../../attributes/attribute.js';
import type { SettingsOf, Values } from '../../attributes/attribute.js';
import { lookAttributes } from '../../attributes/figure-attributes.js';
import { problemWith } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import * as read from '../../attributes/readers.js';
import { hasSameEntries } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { childName, holderOf } from '../../model/expressions/names.js';
import type { Variable } from '../../model/expressions/names.js';
import { Graphic } from '../../model/graphic.js';
import type { Outline } from '../../model/graphic.js';
import type { Field } from '../../model/item.js';
import { tidy } from '../../notation/format.js';
import { attempt } from '../../notation/input-error.js';
import { computed } from '../../signals.js';
import { problemOfName, warningsOfName } from '../named.js';
import { emptyRange, NEEDS_NAME, outsideRange } from './errors.js';

export const variableAttributes = {
  name: attribute(childName, 'drawing'),
  value: attribute(read.number(undefined), 'drawing', { saved: true }),
  min: attribute(read.number(undefined), 'behaviour'),
  max: attribute(read.number(undefined), 'behaviour'),
  step: attribute(read.positive(undefined), 'behaviour'),
  text: attribute(read.label, 'text'),
  color: lookAttributes.color,
};
type Settings = SettingsOf<typeof variableAttributes>;

export class CurveVariableItem extends Graphic<Settings> implements Variable {
  readonly part = 'marks';
  readonly order = 0;
  readonly description = '';

  constructor() {
    super(variableAttributes, 'curve-variable');
  }

  /** An end that is not given is 0 or 1, or as far beyond the other end. */
  readonly #givenRange = computed(() => {
    const { min, max, step = 0 } = this.own.values as Settings;
    const low = min ?? (max !== undefined && max <= 0 ? max - 1 : 0);
    return { min: low, max: max ?? (low < 1 ? 1 : low + 1), step };
  }, hasSameEntries);

  /** By default, the middle of its range. */
  get #ownValue(): number {
    const { min, max, step } = this.#givenRange.value;
    const middle = step ? tidy(min + step * Math.floor((max - min) / step / 2)) : (min + max) / 2;
    return (this.own.values as Settings).value ?? middle;
  }

  readonly #value = computed((): number => {
    const holder = holderOf(this);
    return holder === this ? this.#ownValue : holder.value;
  });

  get value(): number {
    return this.#value.value;
  }

  /** It also holds the author's value, and one from a script or a linked figure. */
  readonly #range = computed<Variable['range']>(() => {
    const { min, max, step } = this.#givenRange.value;
    const held = [min, max, this.value, this.#authoredValue ?? min];
    return { min: Math.min(...held), max: Math.max(...held), step };
  }, hasSameEntries);

  get range(): Variable['range'] {
    return this.#range.value;
  }

  get #authoredValue(): number | undefined {
    const { value } = this.authored;
    return value === undefined || value === null
      ? undefined
      : attempt(() => variableAttributes.value.read(value));
  }

  override get values(): Values {
    const isAsGiven = this.value === this.#ownValue;
    return isAsGiven ? this.own.values : { ...this.own.values, value: this.value };
  }

  override get field(): Field | undefined {
    const { name } = this.settings;
    return name ? { name, value: String(this.value), setting: 'value' } : undefined;
  }

  override get conflict(): Problem | undefined {
    const { min, max } = this.#givenRange.value;
    if (!this.settings.name) return problemWith('name', NEEDS_NAME);
    return problemOfName(this) ?? (min < max ? undefined : problemWith('max', emptyRange(min, max)));
  }

  override get warnings(): Problem[] {
    const { min = -Infinity, max = Infinity } = this.settings;
    const value = this.#authoredValue;
    const isOutside = value !== undefined && (value < min || value > max);
    return [...warningsOfName(this), ...(isOutside ? [problemWith('value', outsideRange(value))] : [])];
  }

  get isBlank(): boolean {
    return true;
  }

  extent(): Polygon {
    return [];
  }

  /** Its slider is among the controls. */
  paint(): void {}

  outline(): Outline {
    return { lines: [] };
  }
}
