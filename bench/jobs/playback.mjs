// A playing cubic and its four companions, all on screen, on a slow processor.
import { activity } from '../lib/activity.mjs';
import { digits, measure, median, ms } from '../lib/report.mjs';

const ROUNDS = 5;
const ROUND_MS = 1000;
/** At 60 Hz, one dropped frame in a round would give 59. */
const FULL_RATE = 59.5;

const BODY = `<main style="display: grid; grid-template-columns: 640px 640px; gap: 16px; align-items: start">
  <bezier-curve id="cubic" points="0,0 1,4 2,5 3,0" autoplay></bezier-curve>
  <basis-functions for="cubic"></basis-functions>
  <curve-equations for="cubic"></curve-equations>
  <curve-hodograph for="cubic"></curve-hodograph>
  <curve-table for="cubic" data="construction"></curve-table>
</main>`;

export async function playback(lab) {
  const page = await lab.open({ body: BODY, height: 1400 });
  await page.evaluate(() => globalThis.bench.checkShown('main > *'));
  await lab.photograph(page, 'playback');
  await page.emulateCPUThrottling(4);
  const watch = () => page.evaluate((time) => globalThis.bench.watchPlayback('#cubic', time), ROUND_MS);
  await watch();
  const rates = [];
  await lab.profiler.during(page, async () => {
    while (rates.length < ROUNDS) rates.push(await watch());
  });
  // Tracing has a cost of its own, so the rate is taken without it.
  const { frames, script, layout, paint } = await activity(page, watch);
  await page.close();

  const rate = median(rates);
  return [
    measure(
      'Playback with four companions at 4 × throttling',
      `${digits(rate)} frames/s`,
      60,
      rate >= FULL_RATE,
    ),
    measure('Script in each of those frames', ms(script / frames)),
    measure('Style and layout in each', ms(layout / frames)),
    measure('Paint in each', ms(paint / frames)),
  ];
}
