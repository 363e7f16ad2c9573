// What 1,000 linked, playing figures leave behind.
import { OURS_AND_LAST } from '../lib/contenders.mjs';
import { liveBytes } from '../lib/memory.mjs';
import { kB, measureRow, median } from '../lib/report.mjs';
import { interleave } from '../lib/rounds.mjs';

const COUNT = 1000;
const ROUNDS = 7;

async function leftBehind(lab, contender) {
  const page = await lab.open({ contender, width: 1600, height: 1000 });
  const churn = async () => {
    await page.evaluate((count) => globalThis.bench.churn(count), COUNT);
    return { bytes: await liveBytes(page), ...(await page.metrics()) };
  };
  // The first thousand pay for templates, style sheets and compiled code.
  const readings = [await churn()];
  while (readings.length <= ROUNDS) readings.push(await churn());
  await page.close();
  const bytes = median(readings.slice(1).map((reading, i) => reading.bytes - readings[i].bytes));
  const [nodes, listeners] = ['Nodes', 'JSEventListeners'].map(
    (key) => readings.at(-1)[key] - readings[0][key],
  );
  return { bytes, nodes, listeners };
}

export async function heap(lab) {
  const results = await interleave(OURS_AND_LAST, 1, (contender) => leftBehind(lab, contender));
  return [
    measureRow('Heap growth after 1,000 linked, playing figures', results, ({ bytes }) => kB(bytes)),
    measureRow(
      'DOM nodes and listeners that they leave',
      results,
      (left) => `${left.nodes} and ${left.listeners}`,
    ),
  ];
}
