// Slow work takes breaks, in which the page can answer the reader. Quick work never notices.

/** In milliseconds: a step that is quicker does not count, and a break is due after so much of those that do. */
const [SLOW_STEP, LONGEST_STRETCH] = [20, 200];

/** The time of the slow steps in this task, and the end of the task. */
let stretch: { time: number; over: Promise<void> } | undefined;

/** Runs a step at once, and counts its time. */
export function counted(step: () => unknown): void {
  const start = performance.now();
  step();
  const time = performance.now() - start;
  if (time < SLOW_STEP) return;
  stretch ??= { time: 0, over: new Promise((done) => setTimeout(done)).then(() => (stretch = undefined)) };
  stretch.time += time;
}

/** Runs the steps in order. If it has to take a break, it returns a promise of their end. */
export function inTurn(steps: (() => unknown)[]): Promise<void> | undefined {
  for (let i = 0; i < steps.length; i++) {
    if (stretch && stretch.time > LONGEST_STRETCH) return stretch.over.then(() => inTurn(steps.slice(i)));
    counted(steps[i]);
  }
  return undefined;
}
