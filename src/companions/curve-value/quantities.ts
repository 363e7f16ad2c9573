// The numbers of a figure that the prose can show.
import { attributeName, namesWhere, propertyName } from '../../attributes/attribute.js';
import { curvatureAt } from '../../geometry/features.js';
import { lengthOf } from '../../geometry/length.js';
import type { Point } from '../../geometry/vector.js';
import { noSuchWeight, notOnSurface, unknownAnchor } from '../../messages/anchor-errors.js';
import { anchorNames, findAnchor, parameterAt, splitOwner } from '../../model/anchors.js';
import type { Figure } from '../../model/figure.js';
import { InputError } from '../../notation/input-error.js';
import { weightsOf } from '../../shapes/points.js';

export interface Quantity {
  /** Nothing while the figure has none. With `share`, it is the value at that share of the domain. */
  valueAt(share?: number): number | Point | undefined;
  /** The item whose `t` it takes. */
  item: Figure;
  whole?: boolean;
  /** Why it may never get a value. */
  doubt?: string;
}

const MEASURES = ['arc-length', 'curvature'];

function measure(item: Figure, name: string): Quantity {
  const { shape } = item;
  if (shape.type === 'surface') throw new InputError(notOnSurface(name));
  if (shape.type !== 'curve') return { item, valueAt: () => undefined };
  const { curve } = shape;
  if (name === 'curvature')
    return { item, valueAt: (share) => curvatureAt(curve, parameterAt(item, 't', share)) };
  return { item, valueAt: () => lengthOf(curve) };
}

function weight(item: Figure, word: string): Quantity {
  const { shape } = item;
  const index = Number(word.split(':')[1]);
  if (!shape.points[index] && !item.onBoard) throw new InputError(noSuchWeight(word, shape.points.length));
  return { item, valueAt: () => shape.points[index] && (weightsOf(shape)?.[index] ?? 1) };
}

function setting(item: Figure, name: string): Quantity {
  const { settings, shape, own } = item;
  if (name === 'u' || name === 'v') return { item, valueAt: () => item.parameter(name) };
  const range = own.attributes[name].slider?.(shape, settings);
  const value = (settings[name] as number | undefined) ?? range?.usual;
  return { item, valueAt: () => value, whole: range ? range.whole : Number.isInteger(value) };
}

/** @throws {InputError} */
export function readQuantity(within: Figure, word: string): Quantity {
  const [item, name] = splitOwner(within, word);
  const { attributes } = item.own;
  const numeric = namesWhere(attributes, ({ syntax }) => syntax === 'number').map(attributeName);
  if (name === 't') return { item, valueAt: (share) => parameterAt(item, 't', share) };
  if (MEASURES.includes(name)) return measure(item, name);
  if (/^weights:\d+$/.test(name) && 'weights' in attributes) return weight(item, name);
  if (numeric.includes(name)) return setting(item, propertyName(name));
  const anchor = findAnchor(item, name === 'point' ? 't' : name);
  if (anchor) return { item: anchor.item, valueAt: anchor.placeAt, doubt: anchor.doubt };
  const others = ['point', ...MEASURES, ...numeric.filter((other) => other !== 't')];
  throw new InputError(unknownAnchor(word, [...anchorNames(within, word), ...others]));
}
