// Every exercise of the course takes the right answer and no near miss, whatever the reader has tried before.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LESSONS } from './course.mjs';
import { settle, useBrowser } from './harness.mjs';
import { FIGURES } from './tags.mjs';

const site = useBrowser();

/** Worked out by hand from each question's words. `typed` is the answer; `dragged` is where the points go. */
const ANSWERS = [
  { typed: '0,2 2,8 10,6 0.5,3.5 4,7.5 1.375,4.5', misses: ['0,6 6,8 14,2 4.5,7.5 12,3.5 10.125,4.5'] },
  { typed: '0.421875 0.421875 0.140625 0.015625', misses: ['0.42 0.42 0.14 0.02', '1/64 9/64 27/64 27/64'] },
  { typed: '0,0 0,4 2,6 5,6 8,6 12,4 16,0', misses: ['0,0 0,4 2,6 5,6 5,6 8,6 12,4 16,0'] },
  { dragged: '0,0 1,4 6,3 8,0', misses: ['0,0 1,3 5,4 8,0', '0,0 1,4 6,4 8,0', '0,0 6,3 1,4 8,0'] },
  {
    dragged: '0,0 1,3 3,4 5,3 7,2 9,-1 11,2',
    misses: ['0,0 1,3 3,4 5,3 7,2 9,0 11,2', '0,0 1,3 3,4 5,3 9,1 9,-1 11,2'],
  },
  { typed: '0,0 0,4 2,6 5,6 5,6 8,6 12,4 12,0', misses: ['0,0 0,4 2,6 5,6 8,6 12,4 12,0'] },
  { typed: '4 5.5', misses: ['4 5', '4 4.5'] },
  { typed: '2.5 2.25', misses: ['2.5 1.5'] },
  {
    dragged: '-2.707,-0.293 -0.98,1.43 0.98,1.43 2.707,-0.293',
    misses: ['-2.707,-0.293 -1.4,1 1.4,1 2.707,-0.293', '-2.707,-0.293 -0.7,1.7 0.7,1.7 2.707,-0.293'],
  },
  { typed: '0,1 0,3 2,5 6,7 9,6 11,2', misses: ['0,0 0,1 0,3 2,5 6,7 9,6 11,2 12,0'] },
  { dragged: '0,0 0.33,0 0.67,1 1,1', misses: ['0,0 0.42,0 0.58,1 1,1', '0,0 0.3,0 0.7,1 1,1'] },
  { typed: '3.5 0 2.25', misses: ['3.5 0 2.5', '0 3.5 2.25', '5 0 2'] },
];

/** Each number of a typed answer in turn, off by a hundredth. */
const offByLittle = (text) =>
  [...text.matchAll(/[\d.]+/g)].map(
    ({ 0: number, index }) => text.slice(0, index) + (+number + 0.01) + text.slice(index + number.length),
  );

const verdictsOf = (page, texts, isDragged) =>
  page.$eval(
    'curve-exercise',
    (exercise, answers, dragged) =>
      answers.map((answer) => {
        if (dragged) document.getElementById(exercise.for).points = answer;
        else exercise.answer = answer;
        return exercise.check().correct;
      }),
    texts,
    isDragged,
  );

/** In every figure that the lesson invites to: moves the first and the last handle, each slider, and any stepper. */
async function tryEverything(page) {
  const figures = await page.$$(`:is(${FIGURES}):not([overlay], #task)`);
  for (const figure of figures) {
    await figure.evaluate((element) => element.updateComplete);
    const handles = await figure.$$('>>> .grip');
    for (const control of [
      handles[0],
      handles.at(-1),
      ...(await figure.$$('>>> input')),
      await figure.$('>>> .surface'),
    ]) {
      await control?.focus();
      if (control) await page.keyboard.press('ArrowRight');
    }
    await (await figure.$('>>> button[aria-label^=Next]'))?.click();
  }
  return figures.length;
}

test('there is an answer for each lesson', () => assert.equal(ANSWERS.length, LESSONS.length));

LESSONS.forEach((name, i) => {
  test(name, async () => {
    const { typed, dragged, misses } = ANSWERS[i];
    const wrong = [...misses, ...(typed ? offByLittle(typed) : [])];
    const expected = [...wrong.map(() => false), true];
    const page = await site.visit(`/demo/${name}`);
    assert.deepEqual(await verdictsOf(page, [...wrong, typed ?? dragged], !typed), expected, 'before');
    assert.ok((await tryEverything(page)) > 1);
    assert.deepEqual(await verdictsOf(page, [...wrong, typed ?? dragged], !typed), expected, 'after');

    await verdictsOf(page, misses.slice(0, 1), !typed);
    await settle(page);
    await page.click('curve-exercise >>> button:nth-of-type(2)');
    await settle(page);
    const shown = await page.$$eval('curve-exercise >>> .tables > :last-child tbody tr', (rows) =>
      rows
        .map((row) => [...row.querySelectorAll('td')].map(({ textContent }) => textContent).join())
        .join('\n'),
    );
    assert.deepEqual(await verdictsOf(page, [shown], !typed), [true], shown);

    const state = () => page.$$eval(`:is(${FIGURES}):not(#task)`, (all) => all.map(({ points }) => points));
    const tried = await state();
    await page.reload();
    await settle(page);
    assert.deepEqual(await state(), tried, 'after a reload');
    assert.deepEqual(
      await page.$$eval(`${FIGURES}, curve-exercise`, (all) => all.flatMap(({ warnings }) => warnings)),
      [],
    );
  });
});
