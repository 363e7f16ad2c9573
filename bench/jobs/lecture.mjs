// Long lecture notes on a phone's screen.
import { setTimeout as sleep } from 'node:timers/promises';
import { activity } from '../lib/activity.mjs';
import { OURS, RELEASES } from '../lib/contenders.mjs';
import { lecture as notes } from '../lib/markup.mjs';
import { jobRow } from '../lib/report.mjs';
import { interleave } from '../lib/rounds.mjs';

const ROUNDS = 7;
/** Enough to draw all that is below the first screen. */
const REST_MS = 2000;

const BODY = `<main style="padding: 0 12px">${notes()}</main><script>bench.stampFirstScreen('.ours', 'split')</script>`;

export async function lecture(lab) {
  const results = await interleave([OURS, ...RELEASES], ROUNDS, async (contender, round) => {
    const { page, load } = await lab.prepare({ contender, body: BODY, width: 390, height: 844 });
    const times = await activity(page, async () => {
      await lab.profile(contender, page, load);
      await sleep(REST_MS);
    });
    const nodes = await page.evaluate(() => globalThis.bench.countNodes('.ours'));
    if (!round) await lab.photograph(page, `lecture-${contender.name}`);
    await page.close();
    return { ...times, nodes };
  });
  return [
    jobRow('A lecture, main thread to the first screen', results, ({ all }) => all),
    jobRow('Its main thread until all is drawn', results, ({ all, later }) => all + later.all),
    jobRow('Its longest task', results, ({ longest, later }) => Math.max(longest, later.longest)),
    jobRow('Its DOM nodes', results, ({ nodes }) => nodes, String),
  ];
}
