// What `of` names: a number or a point of a figure.
import { attributeName, namesWhere, propertyName } from '../../attributes/attribute.js';
import { curvatureAt } from '../../geometry/features.js';
import { lengthOf } from '../../geometry/length.js';
import { noSuchWeight, notOnSurface } from '../../messages/anchor-errors.js';
import { fixed, TINY_SIZE, tuple } from '../../notation/format.js';
import { InputError } from '../../notation/input-error.js';
import { sizeOf } from '../../shapes/format.js';
import { weightsOf } from '../../shapes/points.js';
import type { Anchor } from '../anchor.js';
import { splitOwner, structureOf } from '../anchors.js';
import { coordinateFormat } from '../description.js';
import type { Figure } from '../figure.js';
import { findAnchor, orWaiting, readComputed } from './places.js';
import type { Value } from './signature.js';
import { NOW, parameterAt, shapeAt, sourcesOfFigure } from './when.js';
import type { Sources, When } from './when.js';

export interface Quantity extends Sources {
  /** Nothing while the figure has none. */
  valueAt(when?: When): Value | undefined;
  /** The figure that it is of. */
  item: Figure;
  readonly isWhole?: boolean;
  /** Why it may never get a value. */
  readonly doubt?: string;
}

const MEASURES = ['arc-length', 'curvature'];

const ofFigure = (item: Figure, usesT: boolean, at: (when: When) => Value | undefined): Quantity => ({
  item,
  uses: sourcesOfFigure(item),
  usesT,
  valueAt: (when = NOW) => at(when),
});

function measure(item: Figure, name: string): Quantity {
  if (structureOf(item).type === 'surface') throw new InputError(notOnSurface(name));
  return ofFigure(item, name === 'curvature', (when) => {
    const shape = shapeAt(item, when);
    if (shape.type !== 'curve') return undefined;
    return name === 'curvature'
      ? curvatureAt(shape.curve, parameterAt(item, 't', when))
      : lengthOf(shape.curve);
  });
}

function weight(item: Figure, word: string): Quantity {
  const { points } = structureOf(item);
  const index = Number(word.split(':')[1]);
  if (!points[index] && !item.onBoard) throw new InputError(noSuchWeight(word, points.length));
  return ofFigure(item, false, () => item.shape.points[index] && (weightsOf(item.shape)?.[index] ?? 1));
}

function setting(item: Figure, name: string): Quantity {
  const { settings, shape, own } = item;
  if (name === 'u' || name === 'v') return ofFigure(item, true, (when) => parameterAt(item, name, when));
  const range = own.attributes[name].slider?.(shape, settings);
  const value = (settings[name] as number | undefined) ?? range?.usual;
  return { ...ofFigure(item, false, () => value), isWhole: range ? range.whole : Number.isInteger(value) };
}

const ofAnchor = ({ item, uses, usesT, placeAt, doubt }: Anchor): Quantity => ({
  item,
  uses,
  usesT,
  valueAt: placeAt,
  doubt,
});

/** @throws {InputError} */
export function readQuantity(within: Figure, text: string): Quantity {
  const word = text.replace(/ ?([,=]) ?/g, '$1');
  const [item, name] = splitOwner(within, word);
  const { attributes } = item.own;
  const numeric = namesWhere(attributes, ({ syntax }) => syntax === 'number').map(attributeName);
  if (name === 't') return ofFigure(item, true, (when) => parameterAt(item, 't', when));
  if (MEASURES.includes(name)) return measure(item, name);
  if (/^weights:\d+$/.test(name) && 'weights' in attributes) return weight(item, name);
  if (numeric.includes(name)) return setting(item, propertyName(name));
  const anchor = findAnchor(item, name === 'point' ? 't' : name);
  if (anchor) return ofAnchor(anchor);
  const others = ['point', ...MEASURES, ...numeric.filter((other) => other !== 't')];
  try {
    return Object.assign(readComputed(within, name.startsWith('t=') ? word : text, others), { item: within });
  } catch (error) {
    return ofAnchor(orWaiting(within, word, error));
  }
}

/** Every decimal is written, so that the width holds. Nothing while it has no value. */
export function textOfQuantity(
  { valueAt, isWhole, item }: Quantity,
  precision: number,
  when?: When,
): string | undefined {
  const value = valueAt(when);
  if (value === undefined || ![value].flat().every(Number.isFinite)) return undefined;
  if (typeof value === 'number') return fixed(value, isWhole ? 0 : precision);
  const isTiny = sizeOf(item.shape) < TINY_SIZE;
  return tuple(value.map(isTiny ? coordinateFormat(item, precision) : (x) => fixed(x, precision)));
}
