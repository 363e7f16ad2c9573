// Most attributes are plain decimals on one line. No rule has anything to say about those, so they skip the rules.
import { MAX_MAGNITUDE, MAX_POINTS } from '../limits.js';
import { isPointSize } from './grid.js';
import { isDecimal } from './numeral.js';

function decimalsIn(text: string, separator: string): number[] | undefined {
  const words = text.split(separator, 2 * MAX_POINTS + 1);
  if (words.length > 2 * MAX_POINTS || !words.every(isDecimal)) return undefined;
  const numbers = words.map(Number);
  return numbers.every((x) => Math.abs(x) <= MAX_MAGNITUDE) ? numbers : undefined;
}

/** Those of a text such as `0 0.5 1`; nothing for any other. */
export const plainNumbers = (text: string): number[] | undefined => decimalsIn(text, ' ');

/** Those of a text such as `0,0 1,4`; nothing for any other. */
export function plainPoints(text: string): number[][] | undefined {
  const words = text.split(' ', MAX_POINTS + 1);
  if (words.length < 2 || words.length > MAX_POINTS) return undefined;
  const points: number[][] = [];
  for (const word of words) {
    const point = decimalsIn(word, ',');
    if (!point || !isPointSize(point.length) || point.length !== (points[0] ?? point).length)
      return undefined;
    points.push(point);
  }
  return points;
}
