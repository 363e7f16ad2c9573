// A playing cubic and its four companions, all on screen, on a slow processor.
import { activity } from '../lib/activity.mjs';
import { OURS_AND_LAST } from '../lib/contenders.mjs';
import { jobRow, perSecond } from '../lib/report.mjs';
import { interleave } from '../lib/rounds.mjs';

const ROUNDS = 5;
const ROUND_MS = 2000;

const BODY = `<main style="display: grid; grid-template-columns: 640px 640px; gap: 16px; align-items: start">
  <bezier-curve id="cubic" points="0,0 1,4 2,5 3,0" autoplay></bezier-curve>
  <basis-functions for="cubic"></basis-functions>
  <curve-equations for="cubic"></curve-equations>
  <curve-hodograph for="cubic"></curve-hodograph>
  <curve-table for="cubic" data="construction"></curve-table>
</main>`;

export async function playback(lab) {
  const results = await interleave(OURS_AND_LAST, ROUNDS, async (contender, round) => {
    const page = await lab.open({ contender, body: BODY, height: 1400 });
    await page.evaluate(() => globalThis.bench.checkShown('main > *'));
    if (!round) await lab.photograph(page, `playback-${contender.name}`);
    const watch = () => page.evaluate((time) => globalThis.bench.watchPlayback('#cubic', time), ROUND_MS);
    await watch();
    const { all, frames } = await activity(page, watch);
    // Tracing has a cost of its own, so the rate is taken without it.
    await page.emulateCPUThrottling(4);
    const rate = await lab.profile(contender, page, watch);
    await page.close();
    return { time: all / frames, rate };
  });
  return [
    jobRow('Playback with four companions, main thread in a frame', results, ({ time }) => time),
    jobRow('Its rate at 4 × CPU throttling', results, ({ rate }) => rate, perSecond),
  ];
}
