import { describe, it } from 'node:test';
import { expect } from 'chai';
import { begin, dragPoint, figure, plotOf } from '../../test/figures.js';
import { gap } from '../../test/numbers.js';
import { write } from '../model/store/write.js';
import { LabelMemory } from './label-memory.js';
import { measure } from './labels.js';
import { Occupancy } from './occupancy.js';
import { NATURAL_SIZE } from './scene.js';

const README = '0,0 1,3 5,3.25 6.5,0';
const QUINTIC = '[1 2 3 4 5 6; 0 4 3 6 4 0]';
const STEPS = 240;

function draw(drawn, pace) {
  const { busy } = drawn.shared;
  const memory = (drawn.labels ??= new LabelMemory());
  const moment = [drawn.t, busy && drawn.shape];
  return plotOf(drawn).draw(
    {},
    memory.placer({ continuous: busy, resting: false, stride: 4, ...pace }, moment),
  ).scene;
}

/** How often a label moves over 12 px in one step, and how often one comes on. */
function flicker(drawn, step, pace = {}) {
  const counts = { jumps: 0, blinks: 0 };
  let before;
  for (let i = 0; i <= STEPS; i++) {
    step(i / STEPS);
    const now = new Map(
      draw(drawn, pace).labels.map(({ text, sub, sup, at }) => [`${text} ${sub} ${sup}`, at]),
    );
    expect(now.size).to.be.above(3);
    for (const [name, at] of before ? now : []) {
      if (!before.has(name)) counts.blinks++;
      else if (gap(at, before.get(name)) > 12) counts.jumps++;
    }
    before = now;
  }
  return counts;
}

const steps = (points, more = {}) => figure('decasteljau-steps', { points, t: 0, ...more });
const sweep = (swept) => (t) => write(swept, 'script', { t });

describe('labels with a memory', () => {
  for (const points of [README, QUINTIC, '0,0 4,3 0,3 4,0', '0,0 1,3 3,-1 5,3 6,0']) {
    it(`glide through a sweep of ${points}, and hardly blink`, () => {
      const swept = steps(points);
      const counts = flicker(swept, sweep(swept));
      expect(counts.jumps).to.equal(0);
      expect(counts.blinks).to.be.at.most(10);
    });
  }

  for (const [points, most] of [
    [README, 4],
    [QUINTIC, 20],
  ]) {
    it(`that may not glide jump at most ${most} times on ${points}`, () => {
      const swept = steps(points);
      const { jumps, blinks } = flicker(swept, sweep(swept), { stride: Infinity });
      expect(jumps).to.be.within(1, most);
      expect(blinks).to.be.at.most(10);
    });
  }

  it('are as steady under a drag, and while the view turns', () => {
    const dragged = steps(QUINTIC, { t: 0.4 });
    begin(dragged);
    const circle = (share) =>
      dragPoint(dragged, 2, [3.5 + 2 * Math.cos(7 * share), 3 + 2 * Math.sin(7 * share)]);
    const turned = steps('0,0,0 1,4,1 4,5,3 5,0,2', { t: 0.4 });
    begin(turned);
    const turn = (share) => write(turned, 'viewer', { azimuth: 240 * share });
    for (const { jumps, blinks } of [flicker(dragged, circle), flicker(turned, turn)]) {
      expect(jumps).to.be.at.most(4);
      expect(blinks).to.be.at.most(10);
    }
  });

  it('are clear at rest, and as many as in a still picture', () => {
    const swept = steps(QUINTIC);
    for (let i = 0; i <= STEPS; i++) {
      write(swept, 'script', { t: i / STEPS });
      draw(swept, {});
      if (i % 12) continue;
      const { labels, paths } = draw(swept, { resting: true, stride: Infinity });
      expect(labels.length).to.be.at.least(plotOf(swept).draw().scene.labels.length);
      const occupancy = new Occupancy(NATURAL_SIZE, paths);
      for (const label of labels) {
        // The box of the same text at the origin, moved to where the label is.
        const [measured] = measure([{ ...label, anchor: [0, 0], away: [1, 0], rank: 0, gap: 0 }]);
        const spot = { angle: 0, reach: 0 };
        const [[x, y, halfWidth, halfHeight], [{ at }]] = [measured.boxAt(spot), measured.labelsAt(spot)];
        const box = [x + label.at[0] - at[0], y + label.at[1] - at[1], halfWidth - 0.01, halfHeight - 0.01];
        expect(occupancy.isFree(box), `${label.sub} ${label.sup} at step ${i}`).to.equal(true);
        occupancy.addLabel(box);
      }
      expect([swept.labels.unsettled, swept.labels.gliding]).to.deep.equal([false, false]);
    }
  });
});
