import { notAList } from '../messages/input-errors.js';
import { READER } from './dialects/index.js';
import { toVector } from './grid.js';
import { cellNumbers } from './numeral.js';
import { plainNumbers } from './plain.js';
import { excerpt, refuse, toSource } from './source.js';

/**
 * A lone number, which may be an expression or have a decimal comma.
 * @throws {InputError}
 */
export function readNumber(text: string): number {
  const plain = plainNumbers(text);
  if (plain?.length === 1) return plain[0];
  const source = READER.withoutNoise(toSource(text, 'numbers'));
  return cellNumbers(source, [excerpt(source.text, 0)], false, 'any')[0];
}

/**
 * One row or column of numbers, in the notations that points take.
 * @throws {InputError}
 */
export function readNumbers(text: string): number[] {
  const source = toSource(text, 'numbers');
  const plain = plainNumbers(source.text);
  if (plain) return plain;
  const grid = READER.readGrid(source);
  return (
    toVector(grid) ??
    refuse(
      source,
      grid.rows.find(({ numbers }) => numbers.length > 1)!,
      notAList,
    )
  );
}
