// What a reader has done outlasts a reload, and whatever else is in storage does no harm.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { centerOf, CUBIC, drag, read, settle, useBrowser } from './harness.mjs';

const site = useBrowser();
const FIGURE = `<bezier-curve id="c" points="${CUBIC}" remember><bezier-curve overlay points="0,1 3,1"></bezier-curve></bezier-curve>`;
const TASK = `<bezier-curve id="c" points="0,0 1,0 2,0" locked="0 2"><bezier-curve id="goal" overlay hidden readonly points="0,0 1.013,3.37 2,0"></bezier-curve></bezier-curve>
  <curve-exercise id="e" for="c" ask="match-points" target="goal" remember></curve-exercise>`;
const QUESTION = `<bezier-curve id="c" points="${CUBIC}" t="0.5"></bezier-curve><curve-exercise id="e" for="c" remember></curve-exercise>`;

/** For `QUESTION`, with P1 moved and the right answer checked. */
const VERSION_1 = JSON.parse(
  `{"version":1,"entries":[{"markup":"1lmubsc-1ho6469",
  "changes":[{"item":0,"attribute":"points","over":"11yudc2-norncw","value":[[0,0],[1,3.1],[2,5],[3,0]]}],
  "own":{"text":"1.5 3.0375","cells":{},"tried":"1cr0kj-ftwqbg","correct":true,"score":1}}]}`,
);

const stored = (page) =>
  page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.includes(location.pathname)));
const pointsOf = async (page, selector = '#c') => (await read(page, selector, 'points')).join(' ');
const feedback = (page) => page.$eval('#e >>> [part=feedback]', ({ textContent }) => textContent.trim());
const resetButton = (page) => page.$('#c >>> [part=reset]');

async function reload(page, change) {
  const { pathname } = new URL(page.url());
  if (change) site.pages.get(pathname).body = change(site.pages.get(pathname).body);
  await page.reload();
  await settle(page);
}

async function moveHandle(page, index) {
  const [x, y] = await centerOf(page, '#c', index);
  await drag(page, [x, y], [x + 30, y + 20]);
}

describe('remember', () => {
  test('brings back edits over their own markup alone, until Reset', async () => {
    const page = await site.open(FIGURE);
    assert.deepEqual([await stored(page), await resetButton(page)], [[], null]);
    await moveHandle(page, 1);
    await moveHandle(page, 4);
    const both = async () => [await pointsOf(page), await pointsOf(page, '[overlay]')];
    const edited = await both();
    assert.ok(edited[0] !== CUBIC && edited[1] !== '0,1 3,1');

    await reload(page, (body) => body.replace('2,5', '2,6'));
    assert.deepEqual(await both(), ['0,0 1,4 2,6 3,0', '0,1 3,1']);
    await reload(page, (body) => body.replace('2,6', '2,5'));
    assert.deepEqual(await both(), edited);

    await (await resetButton(page)).focus();
    await page.keyboard.press('Enter');
    await settle(page);
    assert.deepEqual(
      [await both(), await stored(page), await resetButton(page)],
      [[CUBIC, '0,1 3,1'], [], null],
    );
    assert.equal(await page.evaluate(() => document.activeElement.id), 'c');
  });

  test('keeps an answer with its verdict, and an exercise forgets them', async () => {
    const page = await site.open(QUESTION);
    await page.type('#e >>> textarea', '1.5 3.375');
    await page.click('#e >>> button');
    await settle(page);
    await reload(page);
    assert.equal(await read(page, '#e', 'answer'), '1.5 3.375');
    assert.match(await feedback(page), /Right/);
    await page.click('#e >>> button:last-of-type');
    await settle(page);
    assert.deepEqual([await read(page, '#e', 'answer'), await stored(page)], ['', []]);
  });

  test('keeps points that the arrow keys have taken to a hidden target', async () => {
    const page = await site.open(TASK);
    await page.focus('#c >>> [part=handle]');
    while ((await read(page, '#c', 'points'))[1][1] < 3.37 - 0.3) {
      await page.keyboard.down('Shift');
      await page.keyboard.press('ArrowUp');
      await page.keyboard.up('Shift');
    }
    for (let i = 0; i < 40 && !(await page.$eval('#e', (exercise) => exercise.check().correct)); i++)
      await page.keyboard.press('ArrowUp');
    await settle(page);
    await reload(page);
    assert.match(await feedback(page), /every point is in its place/);
    await (await resetButton(page)).click();
    await settle(page);
    assert.deepEqual(
      [await pointsOf(page), await feedback(page), await stored(page)],
      ['0,0 1,0 2,0', '', []],
    );
  });

  test('reads version 1', async () => {
    const page = await site.open(QUESTION);
    await page.evaluate(
      (text) => localStorage.setItem(`bezier-elements:${location.pathname}#e`, text),
      JSON.stringify(VERSION_1),
    );
    await reload(page);
    assert.deepEqual(
      [await pointsOf(page), await read(page, '#e', 'answer')],
      ['0,0 1,3.1 2,5 3,0', '1.5 3.0375'],
    );
    assert.match(await feedback(page), /Right/);
  });

  test('passes over damaged and foreign entries', async () => {
    const page = await site.open(QUESTION);
    const [entry] = VERSION_1.entries;
    const [change] = entry.changes;
    const withEntry = (parts) =>
      JSON.stringify({ version: 1, entries: [{ ...entry, own: undefined, ...parts }] });
    const texts = [
      ...[
        '',
        '{"version":1,"entr',
        'null',
        '{"version":1,"entries":[null,7]}',
        JSON.stringify({ ...VERSION_1, version: 2 }),
      ],
      withEntry({ changes: [null], own: { text: 7, cells: null } }),
      withEntry({ changes: undefined, own: { text: '', cells: 'x', correct: true } }),
      ...[
        { value: [[1, 'x']] },
        { value: [] },
        { item: 9 },
        { attribute: 'constructor' },
        { attribute: 'for', value: 'x' },
      ].map((part) => withEntry({ changes: [{ ...change, ...part }] })),
    ];
    for (const text of texts) {
      const seen = await page.evaluate(
        async (value, markup) => {
          localStorage.setItem(`bezier-elements:${location.pathname}#e`, value);
          document.body.innerHTML = markup;
          const [figure, exercise] = document.body.children;
          await Promise.all([exercise.updateComplete, figure.updateComplete]);
          return [figure.points.join(' '), figure.error, exercise.error, exercise.answer];
        },
        text,
        QUESTION,
      );
      assert.deepEqual(seen, [CUBIC, null, null, ''], text);
    }
  });

  test('stores nothing unless asked, and works without storage', async () => {
    const page = await site.open(FIGURE.replace('remember', 'show="reset"'));
    await moveHandle(page, 1);
    assert.ok(await resetButton(page));
    assert.deepEqual(await stored(page), []);

    const block = () =>
      Object.defineProperty(window, 'localStorage', {
        get: () => {
          throw new Error('blocked');
        },
      });
    const blocked = await site.open(FIGURE, { prepare: (tab) => tab.evaluateOnNewDocument(block) });
    await moveHandle(blocked, 1);
    assert.notEqual(await pointsOf(blocked), CUBIC);
  });
});

test('a slider lands on what it shows, under the mouse and after playback', async () => {
  const page = await site.open(`<decasteljau-steps id="c" points="${CUBIC}" t="0.1"></decasteljau-steps>`);
  const [x, y] = await centerOf(page, '#c', 0, 'input');
  const shown = async () => Number(await page.$eval('#c >>> input', ({ ariaValueText }) => ariaValueText));
  await drag(page, [x - 50, y], [x + 2, y]);
  assert.equal(await read(page, '#c', 't'), 0.5);
  await drag(page, [x, y], [x + 37, y]);
  assert.equal(await read(page, '#c', 't'), await shown());
  const before = await shown();
  await page.click('#c >>> [aria-label=Play]');
  await page.waitForFunction((t) => document.querySelector('#c').t !== t, {}, before);
  await page.click('#c >>> [aria-label=Pause]');
  await settle(page);
  assert.equal(await read(page, '#c', 't'), await shown());
});

test('a variable and a movable point outlast a reload, until Reset', async () => {
  const page = await site.open(`<bezier-curve id="c" points="${CUBIC}" snap="1" remember>
    <curve-variable name="k" value="2" max="9" step="1"></curve-variable><curve-point name="Q" at="2,1" movable></curve-point></bezier-curve>`);
  const values = () => page.$$eval('#c > *', (children) => children.map(({ value }) => value));
  for (const control of [await page.$('#c >>> input'), (await page.$$('#c >>> [part=handle]'))[4]]) {
    await control.focus();
    await page.keyboard.press('ArrowRight');
  }
  await settle(page);
  await reload(page);
  assert.deepEqual(await values(), [3, [3, 1]]);
  await (await resetButton(page)).click();
  assert.deepEqual(await values(), [2, [2, 1]]);
});
