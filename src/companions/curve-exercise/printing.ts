// MATLAB and Octave print only so many digits, and a student cannot be blamed for the others.
import { tidy } from '../../notation/format.js';
import { within } from './closeness.js';
import type { IsClose } from './closeness.js';

const SCALE = /^(?<factor>1\.0+e[-+]\d+) +\*$/;
/** Of the lines of a display, only the rows are nothing but numbers between spaces. */
const ROW = /^-?\d[-+\d.e ]*$/;
const NUMBER = /^-?(?<whole>\d+)\.(?<decimals>\d+)(?:e(?<power>[-+]\d+))?$/;
const NEW_VARIABLE = /=$/;

/** Each number of a row, with the unit of its last digit. They have as many decimals: four, or enough for five digits. */
function printedIn(row: string, factor: number): [value: number, unit: number][] {
  const words = row.split(/ +/).filter((word) => word !== '0');
  const parts = words.map((word) => NUMBER.exec(word)?.groups);
  const isAsPrinted = (part: Record<string, string> | undefined) =>
    part?.decimals.length === parts[0]?.decimals.length &&
    part &&
    part.decimals.length + part.whole.length >= 5;
  if (!parts.every(isAsPrinted)) return [];
  return parts.map((part, i) => [
    tidy(Number(words[i]) * factor),
    factor * 10 ** (Number(part!.power ?? 0) - part!.decimals.length),
  ]);
}

/** Also takes a number that is the right one, as a display in `text` has rounded it. */
export function orAsPrinted(isClose: IsClose, text: string): IsClose {
  const units = new Map<number, number>();
  let factor = 1;
  for (const line of text.split('\n').map((whole) => whole.trim())) {
    if (NEW_VARIABLE.test(line)) factor = 1;
    factor = Number(SCALE.exec(line)?.groups!.factor ?? factor);
    for (const [value, unit] of ROW.test(line) ? printedIn(line, factor) : [])
      units.set(value, Math.max(unit, units.get(value) ?? 0));
  }
  // Smaller numbers would have been scaled up.
  const isDisplay = [...units].some(([value, unit]) => Math.abs(value) >= 10 * unit);
  if (!isDisplay) return isClose;
  return (given, right) => isClose(given, right) || within((units.get(tidy(given)) ?? 0) / 2)(given, right);
}
