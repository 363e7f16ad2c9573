import type { Curve } from '../../geometry/curve.js';
import { staysPositive } from '../../geometry/rational.js';
import { last } from '../../geometry/vector.js';
import { InputError } from '../../notation/input-error.js';
import { POLE } from './weight-errors.js';

/**
 * Weights may be zero or negative while the denominator is positive.
 * @throws {InputError}
 */
export function checkDenominator({ lifted = [] }: Curve): void {
  if (!lifted.every((piece) => staysPositive([piece.map(last)]))) throw new InputError(POLE, 'weights');
}
