import { expect } from '@open-wc/testing';
import { Scheduler } from './scheduler.js';

describe('work in steps', () => {
  const { now } = performance;
  afterEach(() => (performance.now = now));

  /** Steps that take so many milliseconds on a clock of their own, and note when they run. */
  function stepsOf(times) {
    let clock = 0;
    performance.now = () => clock;
    const log = [];
    function* steps() {
      for (const [index, time] of times.entries()) {
        clock += time;
        yield log.push(index);
      }
    }
    return { steps: steps(), log };
  }

  it('runs at once if each piece of it is quick, however many they are', () => {
    const scheduler = new Scheduler(window);
    for (let i = 0; i < 500; i++) {
      const { steps, log } = stepsOf([5, 5]);
      expect([scheduler.run(steps), log]).to.deep.equal([undefined, [0, 1]]);
    }
  });

  for (const [what, times] of [
    ['slow steps', [60, 60, 1, 1]],
    ['many quick steps', [...Array(20).fill(5), 1, 1]],
  ]) {
    it(`lets another task run after ${what}, and goes on in order`, async () => {
      const { steps, log } = stepsOf(times);
      setTimeout(() => log.push('task'));
      await new Scheduler(window).run(steps);
      expect(log).to.deep.equal([...times.keys()].toSpliced(-2, 0, 'task'));
    });
  }
});
