// The slowest known inputs within the limits, and how long each keeps the page from answering.
import { activity } from '../lib/activity.mjs';
import { LAST_RELEASE, OURS, OURS_AND_LAST } from '../lib/contenders.mjs';
import { median, ms } from '../lib/report.mjs';
import { interleave } from '../lib/rounds.mjs';

const ROUNDS = 3;

const listOf = (count, item) => Array.from({ length: count }, (_, i) => item(i)).join(' ');
/** Between 0 and 1, with no pattern that would make a curve easy. */
const noise = (i) => Math.abs(Math.sin(i * 12.9898) * 43758.5453) % 1;
const scattered = (count) =>
  listOf(count, (i) => [2 * i, 2 * i + 1].map((k) => (100 * noise(k)).toFixed(2)).join());
const weights = (count) => listOf(count, (i) => (0.5 + 2 * noise(i)).toFixed(2));
const net = (side) =>
  listOf(side * side, (i) => [i % side, Math.floor(i / side), (8 * noise(i)).toFixed(2)].join());
const plotOf = (count, child) => `<bezier-curve>${listOf(count, child)}</bezier-curve>`;

const LARGEST = `points="${scattered(10_000)}"`;

const INPUTS = {
  'Degree 100 with 100,000 `samples`': `<bezier-curve points="${scattered(101)}" samples="100000" show="nodes">`,
  'The same with `weights` and `pace="length"`': `<bezier-curve points="${scattered(101)}" samples="100000" weights="${weights(101)}" pace="length" show="nodes">`,
  'A B-spline of degree 25 with 10,000 points': `<deboor-spline ${LARGEST} degree="25">`,
  'The same with `weights` and `show="curvature offset"`': `<deboor-spline ${LARGEST} degree="25" weights="${weights(10_000)}" show="curvature offset">`,
  'The same with `weights` and `show="intersections"`': `<deboor-spline ${LARGEST} degree="25" weights="${weights(10_000)}" show="intersections">`,
  'The crossings of a cubic B-spline with 10,000 points': `<deboor-spline ${LARGEST} show="intersections">`,
  'The crossings of `lagrange` through 101 points': `<interpolating-spline points="${scattered(101)}" method="lagrange" show="intersections">`,
  'The crossings of a spline with `parameters="0 1e-300 1"`':
    '<interpolating-spline points="0,0 1,2 3,1" parameters="0 1e-300 1" show="intersections">',
  'A net of 32 × 32 points at `resolution` 64': `<bezier-surface points="${net(32)}" resolution="64">`,
  '1 MB of sums in `points`, until it is refused': `<bezier-curve points="${listOf(62_000, () => '(1+1+1),(1+1+1)')}">`,
  '500 overlays of 5 points': plotOf(
    500,
    (i) => `<bezier-curve overlay points="${scattered(4)} ${i / 5},9"></bezier-curve>`,
  ),
  '10 overlays of 10,000 points': plotOf(10, () => `<deboor-spline overlay ${LARGEST}></deboor-spline>`),
  '50 formulas, up to `sin(490x)`': plotOf(50, (i) => `<curve-formula y="sin(${10 * i}x)"></curve-formula>`),
  '500 formulas, up to `sin(499x)`': plotOf(500, (i) => `<curve-formula y="sin(${i}x)"></curve-formula>`),
};

export async function heavy(lab) {
  const rows = [];
  for (const [name, markup] of Object.entries(INPUTS)) {
    const results = await interleave(OURS_AND_LAST, ROUNDS, async (contender, round) => {
      const page = await lab.open({ contender });
      const show = () => page.evaluate((text) => globalThis.bench.showMarkup(text), markup);
      const times = await activity(page, () => lab.profile(contender, page, show));
      if (!round) await lab.photograph(page, `heavy-${rows.length + 1}-${contender.name}`);
      await page.close();
      return times;
    });
    const time = (contender, kind) => ms(median(results.get(contender).map((one) => one[kind])));
    rows.push({
      Input: name,
      'Longest task': time(OURS, 'longest'),
      'Main thread until painted': time(OURS, 'all'),
      [`Both in ${LAST_RELEASE.name}`]: `${time(LAST_RELEASE, 'longest')}, ${time(LAST_RELEASE, 'all')}`,
    });
  }
  return rows;
}
