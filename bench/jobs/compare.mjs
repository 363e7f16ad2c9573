// The jobs in which every contender draws the same figure.
import assert from 'node:assert/strict';
import { BY_HAND, CONTENDERS, JSXGRAPH, LAST_RELEASE, OURS, PEERS } from '../lib/contenders.mjs';
import { digits, median, ms } from '../lib/report.mjs';
import { interleave } from '../lib/rounds.mjs';
import { FIGURES } from '../page/figures.js';

const CREATE_ROUNDS = 9;
const MOVE_ROUNDS = 15;
const WARM_UP_ROUNDS = 3;
const GRID = 10;

function toRow(job, times) {
  const medianOf = (contender) => median(times.get(contender));
  const fasterPeer = Math.min(...PEERS.filter((peer) => times.has(peer)).map(medianOf));
  const ratio = medianOf(OURS) / fasterPeer;
  return {
    Job: job,
    ...Object.fromEntries(CONTENDERS.map((one) => [one.name, times.has(one) ? ms(medianOf(one)) : 'none'])),
    'Ours ÷ faster peer': digits(ratio, 2),
    [`Ours ÷ ${LAST_RELEASE.name}`]: digits(medianOf(OURS) / medianOf(LAST_RELEASE), 2),
  };
}

async function checkLabels(page, { name }, expected) {
  const count = await page.evaluate(() => globalThis.bench.countLabels());
  assert.equal(count, expected, `${name} draws ${count} labels, not ${expected}`);
}

async function create(lab) {
  const { width, height, labelled } = FIGURES.cubic;
  const times = await interleave(CONTENDERS, CREATE_ROUNDS, async (contender, round) => {
    const page = await lab.open({ contender, width: GRID * width, height: GRID * height });
    const time = await lab.profile(contender, page, () =>
      page.evaluate((count) => globalThis.bench.create('cubic', count), GRID ** 2),
    );
    await checkLabels(page, contender, GRID ** 2 * labelled);
    if (!round) await lab.photograph(page, `create-${contender.name}`);
    await page.close();
    return time;
  });
  return [toRow('100 cubics, from creation to painted', times)];
}

/** A page with one figure, which has been seen to move. */
async function openMovable(lab, contender, figure) {
  const { width, height, labelled } = FIGURES[figure];
  const page = await lab.open({ contender, width, height });
  await page.evaluate((name) => globalThis.bench.create(name, 1), figure);
  const before = await page.screenshot();
  await lab.photograph(page, `${figure}-${contender.name}`);
  await page.evaluate(() => globalThis.bench.move(1));
  assert.ok(Buffer.compare(before, await page.screenshot()), `${contender.name} does not move`);
  await checkLabels(page, contender, labelled);
  await lab.photograph(page, `${figure}-${contender.name}-moved`);
  return page;
}

const moveJob =
  ({ title, figure, moves, contenders = CONTENDERS }) =>
  async (lab) => {
    const pages = new Map();
    for (const contender of contenders) pages.set(contender, await openMovable(lab, contender, figure));
    const time = async (contender) => {
      const page = pages.get(contender);
      await page.bringToFront();
      return lab.profile(contender, page, () =>
        page.evaluate((count) => globalThis.bench.move(count), moves),
      );
    };
    await interleave(contenders, WARM_UP_ROUNDS, time);
    const times = await interleave(contenders, MOVE_ROUNDS, time);
    for (const page of pages.values()) await page.close();
    return [toRow(title, times)];
  };

export const compareJobs = {
  create,
  cubic: moveJob({ title: 'Move a point of the cubic', figure: 'cubic', moves: 100 }),
  degree30: moveJob({ title: 'The same at degree 30', figure: 'degree30', moves: 50 }),
  spline: moveJob({
    title: 'The same on a B-spline of 1,000 points',
    figure: 'spline',
    moves: 5,
    contenders: [OURS, LAST_RELEASE, JSXGRAPH, BY_HAND],
  }),
};
