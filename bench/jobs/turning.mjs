// A surface that turns by a degree in every frame.
import { activity } from '../lib/activity.mjs';
import { OURS_AND_LAST } from '../lib/contenders.mjs';
import { manyPatches, onePatch } from '../lib/markup.mjs';
import { jobRow, perSecond } from '../lib/report.mjs';
import { interleave } from '../lib/rounds.mjs';

const ROUNDS = 5;
const FRAMES = 60;

const turningJob = (name, surface, body) => async (lab) => {
  const results = await interleave(OURS_AND_LAST, ROUNDS, async (contender, round) => {
    const page = await lab.open({ contender, body });
    await page.evaluate(() => globalThis.bench.checkShown('bezier-surface'));
    if (!round) await lab.photograph(page, `${name}-${contender.name}`);
    const turn = () => page.evaluate((frames) => globalThis.bench.turn('bezier-surface', frames), FRAMES);
    await turn();
    const { all } = await activity(page, turn);
    const rate = await lab.profile(contender, page, turn);
    await page.close();
    return { time: all / FRAMES, rate };
  });
  return [
    jobRow(`Turning a surface of ${surface}, main thread in a frame`, results, ({ time }) => time),
    jobRow('Its rate', results, ({ rate }) => rate, perSecond),
  ];
};

export const turning = turningJob('turning', '`resolution` 32', onePatch(32));
export const patches = turningJob('patches', '32 patches', manyPatches());
