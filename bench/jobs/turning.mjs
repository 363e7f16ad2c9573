// A surface that turns by a degree in every frame.
import { activity } from '../lib/activity.mjs';
import { OURS, OURS_AND_LAST } from '../lib/contenders.mjs';
import { onePatch, teapot as teapotMarkup } from '../lib/markup.mjs';
import { jobRow, perSecond } from '../lib/report.mjs';
import { interleave } from '../lib/rounds.mjs';

const ROUNDS = 5;
const FRAMES = 60;

const turningJob =
  (name, surface, body, contenders = OURS_AND_LAST) =>
  async (lab) => {
    const results = await interleave(contenders, ROUNDS, async (contender, round) => {
      const page = await lab.open({ contender, body });
      await page.evaluate(() => globalThis.bench.checkShown('body > *'));
      if (!round) await lab.photograph(page, `${name}-${contender.name}`);
      const turn = () => page.evaluate((frames) => globalThis.bench.turn('body > *', frames), FRAMES);
      await turn();
      const { all } = await activity(page, turn);
      const rate = await lab.profile(contender, page, turn);
      await page.close();
      return { time: all / FRAMES, rate };
    });
    return [
      jobRow(`Turning ${surface}, main thread in a frame`, results, ({ time }) => time),
      jobRow('Its rate', results, ({ rate }) => rate, perSecond),
    ];
  };

export const turning = turningJob('turning', 'a patch of `resolution` 32', onePatch(32));
export const teapot = turningJob('teapot', 'the teapot', teapotMarkup());
export const cube = turningJob(
  'cube',
  'a cube at depth 4',
  '<subdivision-surface depth="4"></subdivision-surface>',
  [OURS],
);
