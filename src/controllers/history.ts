const MOST_STEPS = 200;

/** Undo and redo. Each step is what takes things one edit back, or one forward again. */
export class History<Step> {
  readonly undo: Step[] = [];
  readonly redo: Step[] = [];

  record(inverse: Step): void {
    if (this.undo.push(inverse) > MOST_STEPS) this.undo.shift();
    this.redo.length = 0;
  }

  /** Takes one step. `apply` carries it out and returns its inverse; or nothing, if the history no longer fits. */
  travel(direction: 'undo' | 'redo', apply: (step: Step) => Step | undefined): void {
    const step = this[direction].pop();
    if (!step) return;
    const inverse = apply(step);
    if (inverse) this[direction === 'undo' ? 'redo' : 'undo'].push(inverse);
    else this.clear();
  }

  clear(): void {
    this.undo.length = this.redo.length = 0;
  }
}
