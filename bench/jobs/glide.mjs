// A frame of a glide from stage to stage, beside a frame of playback of the same figure.
import { activity } from '../lib/activity.mjs';
import { OURS } from '../lib/contenders.mjs';
import { digits, median, ms } from '../lib/report.mjs';

const [ROUNDS, FRAMES] = [5, 90];

const steps = (stage) => `<decasteljau-steps id="f" points="0,0 1,3 5,3 6,0" t="0.1">
  <curve-mark id="note" hidden at="t" text="on the curve"></curve-mark>
  <curve-stage glide="3" ${stage}>A caption</curve-stage></decasteljau-steps>`;

const CASES = {
  '`t` glides': steps('t="0.9"'),
  '`t` and the points glide, a mark and two layers fade': steps(
    't="0.9" points="0,1 2,4 4,-1 6,2" show="note hull" hide="polygon"',
  ),
  '`t` and the view glide': steps('t="0.9" view="1 1 5 4"'),
  '`t` glides, with four companions': `${steps('t="0.9"')}<basis-functions for="f"></basis-functions>
    <curve-equations for="f"></curve-equations><curve-hodograph for="f"></curve-hodograph><curve-table for="f" data="construction"></curve-table>`,
};

export async function glide(lab) {
  const rows = [];
  for (const [Glide, markup] of Object.entries(CASES)) {
    const body = `<main style="display: grid; grid-template-columns: 640px 640px">${markup}</main>`;
    const page = await lab.open({ contender: OURS, body, height: 1400 });
    const run = (motion) =>
      page.evaluate((...words) => globalThis.bench.moveFor(...words), '#f', motion, FRAMES);
    const times = { glide: [], playback: [] };
    for (let round = 0; round <= ROUNDS; round++) {
      for (const motion of Object.keys(times)) {
        await page.evaluate((html) => globalThis.bench.showMarkup(html), body);
        const { all } = await activity(page, () => run(motion));
        if (round) times[motion].push(all / FRAMES);
      }
    }
    await lab.profile(OURS, page, () => run('glide'));
    await page.close();
    const [gliding, playing] = Object.values(times).map(median);
    rows.push({
      Glide,
      'A frame': ms(gliding),
      'A frame of playback': ms(playing),
      Ratio: digits(gliding / playing, 2),
    });
  }
  return rows;
}
