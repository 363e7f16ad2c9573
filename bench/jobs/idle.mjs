// Every element at rest on screen, and every figure set to play below the screen.
import { setTimeout as sleep } from 'node:timers/promises';
import { activity } from '../lib/activity.mjs';
import { OURS_AND_LAST } from '../lib/contenders.mjs';
import { everyElement, TALL } from '../lib/markup.mjs';
import { measureRow, ms } from '../lib/report.mjs';
import { interleave } from '../lib/rounds.mjs';

const SECONDS = 2;

const BODY = `<main style="min-height: ${TALL + 100}px">${everyElement('resting')}</main>
  ${everyElement('playing', 'autoplay')}`;

async function scriptTime(lab, contender) {
  const page = await lab.open({ contender, body: BODY, width: 700, height: TALL });
  await page.evaluate(() => globalThis.bench.checkShown('main > *'));
  await sleep(1000);
  const { script } = await activity(page, () => sleep(SECONDS * 1000));
  // The figures were only waiting: this throws unless they play once they are in view.
  await page.$eval('#playing', (figure) => figure.scrollIntoView());
  await page.evaluate(() => globalThis.bench.watchPlayback('#playing', 100));
  await page.close();
  return script;
}

export async function idle(lab) {
  const results = await interleave(OURS_AND_LAST, 1, (contender) => scriptTime(lab, contender));
  return [measureRow(`Script in ${SECONDS} s of idle and off-screen figures`, results, ms)];
}
