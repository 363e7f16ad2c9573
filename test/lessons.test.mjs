// Every exercise of the course takes the right answer and no near miss, whatever the reader has tried before.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ANSWERS, LESSONS } from './course.mjs';
import { settle, useBrowser } from './harness.mjs';
import { FIGURES } from './tags.mjs';

const site = useBrowser();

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
