// A drag in a plot that holds many children.
import { OURS_AND_LAST } from '../lib/contenders.mjs';
import { jobRow, median } from '../lib/report.mjs';
import { interleave } from '../lib/rounds.mjs';

const [ROUNDS, WARM_UP, MOVES] = [5, 60, 200];

export async function children(lab) {
  const results = await interleave(OURS_AND_LAST, ROUNDS, async (contender) => {
    const page = await lab.open({ contender });
    const times = await lab.profile(contender, page, () =>
      page.evaluate((moves) => globalThis.bench.crowdedPlot(moves), WARM_UP + MOVES),
    );
    await page.close();
    return median(times.slice(WARM_UP));
  });
  return [jobRow('A step of a drag among 10 overlays and 30 marks', results)];
}
