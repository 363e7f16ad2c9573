// A value as the reader sees it.
import { attribute } from '../../attributes/attribute.js';
import { elementAttributes } from '../../attributes/element-attributes.js';
import * as read from '../../attributes/readers.js';
import { evenSteps } from '../../geometry/curve.js';
import { sum } from '../../geometry/vector.js';
import type { Translator } from '../../messages/message.js';
import { textOfQuantity } from '../../model/expressions/quantities.js';
import type { Quantity } from '../../model/expressions/quantities.js';
import { atShare } from '../../model/expressions/when.js';
import { PARAMETERS } from '../../model/figure.js';
import type { Figure } from '../../model/figure.js';
import { scaleOfParameter } from '../../plot/parameter-handle.js';

const { precision, for: figure } = elementAttributes(undefined);
export const valueAttributes = { of: attribute(read.expression, 'text'), precision, for: figure };

/** The shares of the domain at which the widest value is looked for. */
const SWEEP = evenSteps(24);

/** In digits, roughly. */
export const widthOf = (text: string): number =>
  sum([...text].map((sign) => (/\d/.test(sign) ? 1 : sign === '−' ? 1.2 : 0.55)));

export function usualPrecision(target: Figure, of: string): number {
  const parameter = PARAMETERS.find((name) => name === of);
  return parameter ? scaleOfParameter(target, parameter).decimals : target.settings.precision;
}

/** Now, or at a share of the domain. */
export const textOfValue = (
  quantity: Quantity,
  decimals: number,
  translator: Translator,
  share?: number,
): string => translator.numerals(textOfQuantity(quantity, decimals, atShare(share)) ?? '–');

export const widestText = (quantity: Quantity, decimals: number, translator: Translator): string =>
  [undefined, ...SWEEP]
    .map((share) => textOfValue(quantity, decimals, translator, share))
    .reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a));
