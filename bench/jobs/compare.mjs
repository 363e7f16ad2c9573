// The jobs in which every contender draws the same figure.
import assert from 'node:assert/strict';
import { BY_HAND, CONTENDERS, JSXGRAPH, OURS, PEERS } from '../lib/contenders.mjs';
import { digits, median, ms, verdict } from '../lib/report.mjs';
import { FIGURES } from '../page/figures.js';

const CREATE_ROUNDS = 5;
const MOVE_ROUNDS = 15;
const WARM_UP_ROUNDS = 3;
const GRID = 10;

/** Each contender's times. The order turns with each round, so that none always follows the same other. */
async function interleave(contenders, rounds, time) {
  const times = new Map(contenders.map((contender) => [contender, []]));
  for (let round = 0; round < rounds; round++) {
    for (const k of contenders.keys()) {
      const contender = contenders[(k + round) % contenders.length];
      times.get(contender).push(await time(contender, round));
    }
  }
  return times;
}

function toRow(job, times, target, aim) {
  const medianOf = (contender) => median(times.get(contender));
  const fasterPeer = Math.min(...PEERS.filter((peer) => times.has(peer)).map(medianOf));
  const ratio = medianOf(OURS) / fasterPeer;
  return {
    Job: job,
    ...Object.fromEntries(CONTENDERS.map((one) => [one.name, times.has(one) ? ms(medianOf(one)) : 'none'])),
    'Ours ÷ faster peer': digits(ratio, 2),
    Target: target,
    Aim: aim,
    Result: verdict(ratio, target, aim),
  };
}

const timeIn = (lab, page, contender, action) =>
  contender === OURS ? lab.profiler.during(page, action) : action();

async function checkLabels(page, { name }, expected) {
  const count = await page.evaluate(() => globalThis.bench.countLabels());
  assert.equal(count, expected, `${name} draws ${count} labels, not ${expected}`);
}

async function create(lab) {
  const { width, height, labelled } = FIGURES.cubic;
  const times = await interleave(CONTENDERS, CREATE_ROUNDS, async (contender, round) => {
    const page = await lab.open({ contender, width: GRID * width, height: GRID * height });
    const time = await timeIn(lab, page, contender, () =>
      page.evaluate((count) => globalThis.bench.create('cubic', count), GRID ** 2),
    );
    await checkLabels(page, contender, GRID ** 2 * labelled);
    if (!round) await lab.photograph(page, `create-${contender.name}`);
    await page.close();
    return time;
  });
  return [toRow('100 cubics, from creation to painted', times, 0.5, 0.2)];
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
  ({ title, figure, moves, target, aim, contenders = CONTENDERS }) =>
  async (lab) => {
    const pages = new Map();
    for (const contender of contenders) pages.set(contender, await openMovable(lab, contender, figure));
    const time = async (contender) => {
      const page = pages.get(contender);
      await page.bringToFront();
      return timeIn(lab, page, contender, () =>
        page.evaluate((count) => globalThis.bench.move(count), moves),
      );
    };
    await interleave(contenders, WARM_UP_ROUNDS, time);
    const times = await interleave(contenders, MOVE_ROUNDS, time);
    for (const page of pages.values()) await page.close();
    return [toRow(title, times, target, aim)];
  };

export const compareJobs = {
  create,
  cubic: moveJob({ title: 'Move a point of the cubic', figure: 'cubic', moves: 100, target: 0.7, aim: 0.35 }),
  degree30: moveJob({ title: 'The same at degree 30', figure: 'degree30', moves: 50, target: 0.5, aim: 0.1 }),
  spline: moveJob({
    title: 'The same on a B-spline of 1,000 points',
    figure: 'spline',
    moves: 5,
    target: 0.1,
    aim: 0.02,
    contenders: [OURS, JSXGRAPH, BY_HAND],
  }),
};
