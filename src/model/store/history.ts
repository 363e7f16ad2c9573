import type { Polygon } from '../../geometry/vector.js';
import { MAX_UNDO_STEPS } from '../../limits.js';
import type { Item } from '../item.js';
import type { Difference, EarlierValues } from './earlier-values.js';

export type Direction = 'undo' | 'redo';

/** What takes things one edit back, or one forward again. */
export interface Step {
  earlier: EarlierValues;
  /** Where the edit added or removed a point. */
  index?: number;
  /** For each item that was linked at the time, by its id, whether its settings worked together. */
  worked: ReadonlyMap<symbol, boolean>;
}

export class History {
  constructor(public steps: Record<Direction, Step[]> = { undo: [], redo: [] }) {}

  record(step: Step): void {
    if (this.steps.undo.push(step) > MAX_UNDO_STEPS) this.steps.undo.shift();
    this.steps.redo = [];
  }

  /** Makes further changes part of the newest step. */
  amend(differences: Difference[]): void {
    const step = this.steps.undo.pop();
    if (step) this.steps.undo.push({ ...step, earlier: step.earlier.with(differences) });
  }

  /** The next step that means anything to these items. Any others were made in items that have left. */
  next(direction: Direction, items: readonly Item[]): Step | undefined {
    return this.steps[direction].findLast(({ earlier }) => earlier.concerns(items));
  }

  /** Puts the `inverse` of a step that was taken in its place, for the other direction. */
  reverse(direction: Direction, step: Step, inverse: Step): void {
    this.steps[direction] = this.steps[direction].filter((other) => other !== step);
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push(inverse);
  }

  holds(difference: Difference): boolean {
    return [...this.steps.undo, ...this.steps.redo].some(({ earlier }) => earlier.has(difference));
  }

  get isEmpty(): boolean {
    return !this.steps.undo.length && !this.steps.redo.length;
  }

  clear(): void {
    this.steps = { undo: [], redo: [] };
  }

  /** A copy for items that leave the one whose `sample` they showed. */
  withSample(sample: Polygon): History {
    const copy = (steps: Step[]) =>
      steps.map((step) => ({ ...step, earlier: step.earlier.withSample(sample) }));
    return new History({ undo: copy(this.steps.undo), redo: copy(this.steps.redo) });
  }
}
