// Layout shift on a page that loads the script in its head, at a desktop's width and at a phone's.
import { OURS_AND_LAST } from '../lib/contenders.mjs';
import { everyElement, TALL } from '../lib/markup.mjs';
import { digits, measureRow } from '../lib/report.mjs';
import { interleave } from '../lib/rounds.mjs';

const WIDTHS = [700, 360];

const BODY = `<main>${everyElement('first', 'show="controls construction point"')}</main>`;

async function worstShifts(lab, contender) {
  let [loading, playing] = [0, 0];
  for (const width of WIDTHS) {
    const page = await lab.open({ contender, body: BODY, width, height: TALL });
    const score = () => page.evaluate(() => globalThis.bench.layoutShift());
    await page.evaluate(() => globalThis.bench.checkShown('main > *'));
    const loaded = await score();
    await page.$eval('#first', (figure) => figure.play());
    await page.evaluate(() => globalThis.bench.watchPlayback('#first', 1000));
    loading = Math.max(loading, loaded);
    playing = Math.max(playing, (await score()) - loaded);
    await page.close();
  }
  return { loading, playing };
}

export async function shift(lab) {
  const results = await interleave(OURS_AND_LAST, 1, (contender) => worstShifts(lab, contender));
  return [
    measureRow('Layout shift as a page of all elements loads', results, ({ loading }) => digits(loading, 2)),
    measureRow('Layout shift in 1 s of playback with companions', results, ({ playing }) =>
      digits(playing, 2),
    ),
  ];
}
