// The settings that can glide, and their values on the way.
import type { Values } from '../../../attributes/attribute.js';
import { mix, same } from '../../../geometry/vector.js';
import { isFigure, PARAMETERS } from '../../../model/figure.js';
import type { Figure } from '../../../model/figure.js';
import { isVariable } from '../../../model/expressions/names.js';
import type { Item } from '../../../model/item.js';
import { knotsOf } from '../../../shapes/points.js';

/** Text whose numbers are places or parameters. Those in any other text, such as a label, do not glide. */
const WITH_NUMBERS = ['at', 'derive', 'x', 'y', 'z'];
/** A number that is no part of a name, an index or an exponent. */
const NUMBER = /((?<![\p{L}\d_^{.)])-?\d*\.?\d+)/u;

function figureValues(figure: Figure): Values {
  const { shape, values, parent, own } = figure;
  const parameters = parent ? [] : PARAMETERS.filter((name) => name in own.attributes);
  return {
    ...Object.fromEntries(
      PARAMETERS.map((name) => [name, parameters.includes(name) ? figure.parameter(name) : undefined]),
    ),
    points: figure.pointsOwner === figure && !figure.isDerived ? figure.points : undefined,
    weights: values.weights ?? figure.points.map(() => 1),
    knots: values.knots ?? knotsOf(shape),
    // The view glides as a whole.
    view: undefined,
  };
}

/** An item's numbers, with those that are left to a default spelled out. */
export function numbersOf(item: Item): Values {
  const spelled = isFigure(item) ? figureValues(item) : isVariable(item) ? { value: item.value } : {};
  const numbers = Object.entries(item.own.attributes).flatMap(([name, { affects, syntax, slider }]) => {
    const isNumeric = ['number', 'numbers', 'points'].includes(syntax) || WITH_NUMBERS.includes(name);
    if (!isNumeric || affects === 'behaviour' || affects === 'text') return [];
    const usual = () => (isFigure(item) ? slider?.(item.shape, item.values).usual : undefined);
    return [[name, name in spelled ? (spelled as Values)[name] : (item.values[name] ?? usual())]];
  });
  return Object.fromEntries(numbers);
}

const wordsOf = (text: string): string[] => text.split(NUMBER).filter((_, i) => i % 2 === 0);

/** Whether two values differ in nothing but their numbers. */
export function canMix(a: unknown, b: unknown): boolean {
  if (typeof a === 'string' && typeof b === 'string') return same(wordsOf(a), wordsOf(b));
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((one, i) => canMix(one, b[i]));
  return typeof a === 'number' && typeof b === 'number';
}

/** Of two values that can be mixed. */
export function mixValues(a: unknown, b: unknown, share: number): unknown {
  if (typeof a === 'number') return mix(a, b as number, share);
  if (Array.isArray(a)) return a.map((one, i) => mixValues(one, (b as unknown[])[i], share));
  const [from, to] = [a, b].map((text) => (text as string).split(NUMBER));
  return from
    .map((part, i) => (i % 2 && part !== to[i] ? mix(+part, +to[i], share).toFixed(9) : part))
    .join('');
}

/** The same angle, from which the way to `to` is the shorter one round. A whole turn or more is meant as such. */
export function startOfTurn(from: number, to: number): number {
  return Math.abs(to - from) < 360 ? from + 360 * Math.round((to - from) / 360.001) : from;
}
