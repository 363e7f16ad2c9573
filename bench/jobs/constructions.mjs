// A drag on which a construction depends, beside the same in JSXGraph; and a large fit.
import { JSXGRAPH, OURS } from '../lib/contenders.mjs';
import { digits, median, ms } from '../lib/report.mjs';
import { interleave } from '../lib/rounds.mjs';

const [ROUNDS, WARM_UP, MOVES] = [5, 60, 200];

async function medians(lab, contenders, workload) {
  const results = await interleave(contenders, ROUNDS, async (contender) => {
    const page = await lab.open({ contender });
    const times = await lab.profile(contender, page, () =>
      page.evaluate((name, moves) => globalThis.bench[name](moves), workload, WARM_UP + MOVES),
    );
    await page.close();
    return median(times.slice(WARM_UP));
  });
  return contenders.map((contender) => median(results.get(contender)));
}

export async function constructions(lab) {
  const [ours, theirs] = await medians(lab, [OURS, JSXGRAPH], 'construction');
  const [fit] = await medians(lab, [OURS], 'fit');
  const [drawn] = await medians(lab, [OURS], 'drawnFit');
  const row = (Job, time, peer) => ({
    Job,
    Ours: ms(time),
    JSXGraph: peer ? ms(peer) : 'none',
    'Ours ÷ JSXGraph': peer ? digits(time / peer, 2) : 'none',
  });
  return [
    row('A move on which 200 computed points and 100 marks depend', ours, theirs),
    row('Fit 10,000 points with 100 control points', fit),
    row('The same, and draw it with its residuals', drawn),
  ];
}
