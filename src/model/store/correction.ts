// Tells a script that touches up the reader's edit from one that brings new data. Only the values decide, never the time.
import { diagonalOf } from '../../geometry/box.js';
import { same } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { ownerOf } from './earlier-values.js';
import type { Difference } from './earlier-values.js';

/** The grids that a script may round to, in each power of ten. */
const GRID_STEPS = [1, 1.25, 2, 2.5, 5];
/** A change below this share of the figure's size is the noise of another program's arithmetic. */
const NOISE = 1e-5;

/** The entries of a list that an edit has changed: points, weights or knots, by index. */
export interface EditedList {
  owner: symbol;
  name: string;
  indices: number[];
}

/** `index` is where the edit added a point, if it did. */
export function editedList(difference: Difference, index?: number): EditedList {
  const { name, before, after } = difference;
  const list = Array.isArray(after) ? after : [];
  const resized = Array.isArray(before) && before.length !== list.length;
  const isEdited = (i: number) =>
    resized ? i === index : !same(list[i], (before as unknown[] | undefined)?.[i]);
  return { owner: ownerOf(difference), name, indices: [...list.keys()].filter(isEdited) };
}

/** Whether the numbers `after` are those `before` as whole numbers, on a grid much finer than `width`, or within noise of them. */
function isRounding(before: number[], after: number[], width: number): boolean {
  const shift = after.reduce((most, x, i) => Math.max(most, Math.abs(x - before[i])), 0);
  if (shift <= NOISE * width) return true;
  const isGrid = (step: number) => after.every((x) => Math.abs(x / step - Math.round(x / step)) < 1e-6);
  for (let power = 10 ** Math.floor(Math.log10(shift)); power <= width; power *= 10) {
    const steps = GRID_STEPS.map((digit) => digit * power).filter((step) => step > shift && step <= width);
    if (steps.some((step) => (step === 1 || step <= width / 4) && isGrid(step))) return true;
  }
  return false;
}

const widthOf = (entries: (number | Point)[]): number =>
  entries.length ? diagonalOf(entries.map((entry) => [entry].flat())) : 0;

/** A correction keeps a list's size. It may put the edited entries anywhere, and round the others. */
export function isCorrection(difference: Difference, edited: EditedList[]): boolean {
  const { name, before, after } = difference;
  if (!Array.isArray(before) || !Array.isArray(after) || before.length !== after.length) return false;
  if (before[0]?.length !== after[0]?.length) return false;
  const list = edited.find((other) => other.name === name && other.owner === ownerOf(difference));
  const free = new Set(list?.indices);
  const othersOf = (entries: unknown[]) => entries.filter((_, i) => !free.has(i)).flat() as number[];
  return (
    difference.attribute.affects === 'shape' && isRounding(othersOf(before), othersOf(after), widthOf(before))
  );
}
