import type { Patch } from '../figures/settings.js';

const MOST_STEPS = 200;

/** Undo and redo. Each step is the patch that takes the figure one edit back, or one forward again. */
export class History {
  readonly undo: Patch[] = [];
  readonly redo: Patch[] = [];

  record(inverse: Patch): void {
    if (this.undo.push(inverse) > MOST_STEPS) this.undo.shift();
    this.redo.length = 0;
  }

  /** Takes one step. `apply` carries a patch out and returns its inverse. */
  travel(direction: 'undo' | 'redo', apply: (patch: Patch) => Patch): void {
    const patch = this[direction].pop();
    if (patch) this[direction === 'undo' ? 'redo' : 'undo'].push(apply(patch));
  }

  clear(): void {
    this.undo.length = this.redo.length = 0;
  }
}
