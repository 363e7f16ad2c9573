import { scaleOf } from './parameter-values.js';
import type { Scale } from './parameter-values.js';

const MOST_DECIMALS_OF_STEP = 6;

/** A variable's steps are shown with just the digits that they need. */
export function scaleOfVariable({ min, max, step }: Omit<Scale, 'decimals'>, precision: number): Scale {
  if (!step) return scaleOf([min, max], precision);
  let decimals = 0;
  while (decimals < MOST_DECIMALS_OF_STEP && [min, step].some((x) => +x.toFixed(decimals) !== x)) decimals++;
  return { min, max, step, decimals };
}
