// What ten times the points cost.
import { byCount, growthColumns } from '../lib/growth.mjs';
import { liveBytes } from '../lib/memory.mjs';
import { digits } from '../lib/report.mjs';

const STAGES = ['parse', 'solve', 'draw', 'all three'];
const ROUNDS = 7;

const megabytes = (bytes) => `${digits(bytes / 1e6)} MB`;

const build = (page, tag, count) =>
  page.evaluate((...given) => globalThis.bench.buildSpline(...given), tag, count);
const clear = (page) => page.evaluate(() => globalThis.bench.clear());

async function timesOf(page, tag, count) {
  const times = await build(page, tag, count);
  await clear(page);
  return { ...times, 'all three': times.parse + times.solve + times.draw };
}

/** Apart from the timing, because code runs slowly after a forced garbage collection. */
async function memoryOf(page, tag, count) {
  const before = await liveBytes(page);
  await build(page, tag, count);
  const bytes = (await liveBytes(page)) - before;
  await clear(page);
  return bytes;
}

export async function growth(lab) {
  const rows = [];
  for (const tag of ['deboor-spline', 'interpolating-spline']) {
    const row = (name, ...figures) => ({ Growth: `\`${tag}\`, ${name}`, ...growthColumns(...figures) });
    const times = await byCount(lab, ROUNDS, (page, count) => timesOf(page, tag, count));
    const memory = await byCount(lab, 1, (page, count) => memoryOf(page, tag, count));
    rows.push(
      ...STAGES.map((stage) => row(stage, times, (round) => round[stage])),
      row('memory', memory, (bytes) => bytes, megabytes),
    );
  }
  return rows;
}
