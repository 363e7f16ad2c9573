// The course as a student does it, from the printed words, with a real mouse and keyboard.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ANSWERS, LAPTOP, LESSONS, PHONE } from './course.mjs';
import { assertNear, centerOf, drag, read, settle, useBrowser } from './harness.mjs';

const site = useBrowser();
const lesson = (number, viewport) => site.visit(`/demo/${LESSONS[number - 1]}`, { viewport });

async function reveal(page, selector) {
  await page.$eval(selector, async (element) => {
    await element.updateComplete;
    element.scrollIntoView({ block: 'center' });
  });
  await settle(page);
}

/** Drags each point that is not yet where it should be. The figure's axes have one scale. */
async function dragTo(page, figure, goals) {
  await reveal(page, figure);
  const locked = await read(page, figure, 'locked');
  const free = [...goals.keys()].filter((i) => !locked.includes(i));
  for (const [handle, index] of free.entries()) {
    const points = await read(page, figure, 'points');
    if (String(points[index]) === String(goals[index])) continue;
    const [first, last] = [await centerOf(page, figure, 0), await centerOf(page, figure, free.length - 1)];
    const unit = (last[0] - first[0]) / (points[free.at(-1)][0] - points[free[0]][0]);
    const [x, y] = await centerOf(page, figure, handle);
    const [dx, dy] = goals[index].map((goal, k) => (goal - points[index][k]) * unit);
    await drag(page, [x, y], [x + dx, y - dy]);
  }
}

const pointsIn = (text) => text.split(' ').map((point) => point.split(',').map(Number));

async function solve(page, { typed, dragged }) {
  if (dragged) await dragTo(page, '#task', pointsIn(dragged));
  await reveal(page, '#answer');
  if (typed) {
    const [cells, numbers] = [await page.$$('#answer >>> td input'), typed.split(/[ ,]/)];
    assert.equal(cells.length, numbers.length, 'a cell for each number');
    await cells[0].click();
    for (const number of numbers) {
      await page.keyboard.type(number);
      await page.keyboard.press('Tab');
    }
  }
  await page.click('#answer >>> [part=controls] button');
  await settle(page);
}

const forget = (page) => page.evaluate(() => localStorage.clear());

const captionOf = (page, selector) =>
  page.$$eval(`${selector} > [slot=caption] curve-value`, (all) => all.map(({ value }) => value));

for (const [device, viewport] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
  describe(`on a ${device}`, () => {
    it('every exercise can be solved, the front page says so, and forgets it when asked', async () => {
      const solvedOnFront = (front) =>
        front.$$eval('.lessons li', (all) => all.map((li) => !!li.querySelector('.solved')));
      for (const [i, name] of LESSONS.entries()) {
        const page = await site.visit(`/demo/${name}`, { viewport });
        await solve(page, ANSWERS[i]);
        assert.ok(await page.$('#answer >>> .verdict.right'), name);
        const cut = await page.$$eval(
          '#answer >>> .mark',
          (marks) =>
            marks.filter(
              (mark) =>
                mark.getBoundingClientRect().right >
                mark.getRootNode().host.getBoundingClientRect().right + 1,
            ).length,
        );
        assert.equal(cut, 0, `marks out of sight in ${name}`);
        // The verdict goes with the answer.
        if (i === 1) await page.type('#answer >>> td input', '1');
        await page.goto(`${site.origin}/demo/style.css`);
      }
      const front = await site.visit('/demo/index.html', { viewport });
      assert.deepEqual(
        await solvedOnFront(front),
        LESSONS.map((_, i) => i !== 1),
      );
      assert.match(await read(front, '#progress', 'textContent'), /16 of 17/);
      front.once('dialog', (dialog) => dialog.accept());
      await reveal(front, '#progress');
      await front.click('#progress button');
      await front.waitForFunction(() => !document.querySelector('.solved'));
      const again = await lesson(1, viewport);
      assert.equal(await read(again, '#answer >>> td input'), '');
    });

    it('captions follow the joint that the reader mends', async () => {
      const page = await lesson(5, viewport);
      assert.deepEqual(await captionOf(page, '[for=jolt]'), [2]);
      await dragTo(page, '#jolt', pointsIn('0,0 0,3 2,5 4,5 6,5 10,3 10,0'));
      assert.deepEqual(await read(page, '#jolt', 'joints'), ['C1']);
      assert.deepEqual(await captionOf(page, '[for=jolt]'), [1]);
      await dragTo(page, '#stepped', pointsIn('0,0 1,3 3,4 5,3 7,2 9,-1 11,1'));
      const curvature = -(2 / 3) * (4 / 5 ** 1.5);
      assertNear(await captionOf(page, '#stepped'), [curvature, curvature], 0.01);
      await forget(page);
    });

    it('a double knot gives the hodograph a plain corner', async () => {
      const page = await lesson(6, viewport);
      const basis = 'basis-functions[for=spline]';
      await reveal(page, basis);
      await drag(page, await centerOf(page, basis, 0), await centerOf(page, basis, 1));
      assert.deepEqual(await read(page, '#spline', 'knots'), [0, 0, 0, 0, 2, 2, 3, 3, 3, 3]);
      const [a, b] = await page.$eval('#spline', (figure) =>
        [2 - 1e-9, 2].map((t) => figure.derivativeAt(t, 2)),
      );
      assert.ok(
        a[0] * b[0] + a[1] * b[1] < 0.5 * Math.hypot(...a) * Math.hypot(...b),
        'it turns by over 60°',
      );
      await forget(page);
    });

    it('an easing cannot run backwards', async () => {
      const page = await lesson(11, viewport);
      await reveal(page, '#ease');
      const [x, y] = await centerOf(page, '#ease', 0);
      await drag(page, [x, y], [1, y]);
      assert.equal((await captionOf(page, '#ease'))[0], 0);
      await forget(page);
    });
  });
}

it('every stage of every lesson draws, with values in its caption', async () => {
  for (const name of LESSONS) {
    const page = await site.visit(`/demo/${name}`);
    const faults = await page.$$eval('.example > :has(> curve-stage)', async (figures) => {
      const found = [];
      for (const figure of figures) {
        while (figure.nextStage()) {
          await figure.updateComplete;
          for (const { error, warnings, localName, value } of [figure, ...figure.querySelectorAll('*')])
            found.push(
              error ?? [],
              warnings ?? [],
              localName === 'curve-value' && value === null ? 'no value' : [],
            );
        }
      }
      return found.flat();
    });
    assert.deepEqual(faults, [], name);
    await forget(page);
    await page.goto(`${site.origin}/demo/style.css`);
  }
});

it("the points that lesson 17 constructs are vertices of Catmull and Clark's mesh", async () => {
  const page = await lesson(17, LAPTOP);
  const [nodes, points] = await page.$eval('#rule', (figure) => {
    figure.stage = 4;
    return [figure.nodes, [...figure.querySelectorAll('curve-point')].map(({ value }) => value)];
  });
  assert.equal(points.length, 5);
  for (const point of points)
    assert.ok(
      nodes.some((node) => node.every((x, k) => Math.abs(x - point[k]) < 1e-12)),
      String(point),
    );
});
