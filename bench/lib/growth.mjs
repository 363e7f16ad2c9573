// For the jobs that do the same with 1,000 points and with 10,000.
import { LAST_RELEASE, OURS, OURS_AND_LAST } from './contenders.mjs';
import { digits, median, ms } from './report.mjs';
import { interleave } from './rounds.mjs';

const [SMALL, LARGE] = [1000, 10_000];

/** For each contender, what `measure` gives in each round with the `small` and the `large` count, all on one page. */
export async function byCount(lab, rounds, measure) {
  const pages = new Map();
  for (const contender of OURS_AND_LAST) {
    pages.set(contender, await lab.open({ contender }));
    // Warms up the compiler, which would otherwise flatter the ratio by slowing the small case.
    await measure(pages.get(contender), LARGE);
  }
  const results = await interleave(OURS_AND_LAST, rounds, async (contender) => {
    const page = pages.get(contender);
    await page.bringToFront();
    // The first work in a tab that has just come to the front is slower.
    await measure(page, SMALL);
    return lab.profile(contender, page, async () => ({
      small: await measure(page, SMALL),
      large: await measure(page, LARGE),
    }));
  });
  for (const page of pages.values()) await page.close();
  return results;
}

export function growthColumns(results, pick, format = ms) {
  const medianOf = (contender, size) => median(results.get(contender).map((round) => pick(round[size])));
  const [small, large] = [medianOf(OURS, 'small'), medianOf(OURS, 'large')];
  return {
    '1,000 points': format(small),
    '10,000 points': format(large),
    Ratio: digits(large / small),
    [`10,000 points, ÷ ${LAST_RELEASE.name}`]: digits(large / medianOf(LAST_RELEASE, 'large'), 2),
  };
}
