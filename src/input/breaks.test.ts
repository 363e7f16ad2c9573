import { expect } from '@open-wc/testing';
import { inTurn } from './breaks.js';

describe('steps in turn', () => {
  const { now } = performance;
  afterEach(() => (performance.now = now));

  /** Steps that take so many milliseconds on a clock of their own, and note when they run. */
  function stepsOf(times) {
    let clock = 0;
    performance.now = () => clock;
    const log = [];
    const steps = times.map((time, index) => () => {
      clock += time;
      log.push(index);
    });
    return { steps, log };
  }

  it('run at once if each is quick, however many they are', () => {
    const { steps, log } = stepsOf(Array(500).fill(5));
    expect(inTurn(steps)).to.equal(undefined);
    expect(log).to.have.length(500);
  });

  it('let another task run after slow ones, and go on in order', async () => {
    const { steps, log } = stepsOf([150, 150, 1, 1]);
    setTimeout(() => log.push('task'));
    await inTurn(steps);
    expect(log).to.deep.equal([0, 1, 'task', 2, 3]);
  });
});
