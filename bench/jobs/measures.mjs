// What each measure of a long spline costs, and what ten times the points do to that.
import { OURS } from '../lib/contenders.mjs';
import { byCount, growthColumns } from '../lib/growth.mjs';

const ROUNDS = 5;

export async function measures(lab) {
  const results = await byCount(lab, ROUNDS, (page, count) =>
    page.evaluate((points) => globalThis.bench.measureSpline(points), count),
  );
  return Object.keys(results.get(OURS)[0].small).map((name) => ({
    Member: `\`${name}\``,
    ...growthColumns(results, (times) => times[name]),
  }));
}
