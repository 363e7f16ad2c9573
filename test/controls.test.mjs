// A figure's own row of controls has nothing in it that would do nothing, alive or prerendered.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { prerender } from '../dist/esm/static.js';
import { centerOf, settle, useBrowser } from './harness.mjs';

const site = useBrowser();

const refined = (attributes, content = '') =>
  `<subdivision-curve id="f" ${attributes}>${content}</subdivision-curve>`;
const [BOTH, STEPPER, NONE] = [['Play', 't', 'Previous', 'Next'], ['Previous', 'Next'], []];

const CASES = [
  [refined(''), STEPPER],
  [refined('show="point"'), BOTH],
  [refined('show="controls"'), BOTH],
  [refined('t="0.3"'), BOTH],
  [refined('', '<curve-mark at="t"></curve-mark>'), BOTH],
  [refined('', '<curve-mark at="P1"></curve-mark>'), STEPPER],
  [`${refined('')}<basis-functions for="f"></basis-functions>`, BOTH],
  [`${refined('')}<bezier-curve for="f" show="tangent"></bezier-curve>`, BOTH],
  [refined('hide="nodes"'), NONE],
  ['<decasteljau-steps id="f" hide="construction"></decasteljau-steps>', ['Play', 't']],
  [
    '<decasteljau-steps id="f" hide="construction"></decasteljau-steps><curve-table for="f" data="steps"></curve-table>',
    BOTH,
  ],
  ['<bezier-subdivision id="f" hide="nodes segments"></bezier-subdivision>', NONE],
];

const controlsOf = async (page) => {
  return page.$$eval('#f >>> [part=controls] :is(input, button)', (all) =>
    all.map(({ ariaLabel }) => ariaLabel.split(' ')[0]),
  );
};

const heightOf = (page) => page.$eval('#f', ({ offsetHeight }) => offsetHeight);

for (const [markup, expected] of CASES) {
  it(markup, async () => {
    const viewport = { width: 320, height: 800 };
    const page = await site.open(markup, { viewport });
    assert.deepEqual(await controlsOf(page), expected);
    const height = await heightOf(page);
    assert.equal(await heightOf(await site.open(prerender(markup), { head: '', viewport })), height);
  });
}

it('a companion brings the slider, and takes it along', async () => {
  const page = await site.open(refined(''));
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<curve-table for="f" data="basis"></curve-table>'),
  );
  await settle(page);
  assert.deepEqual(await controlsOf(page), BOTH);
  await page.$eval('curve-table', (table) => table.remove());
  await settle(page);
  assert.deepEqual(await controlsOf(page), STEPPER);
});

it("a point under the pointer takes the place of the author's highlight", async () => {
  const page = await site.open(
    '<deboor-spline id="f" highlight="1"></deboor-spline><basis-functions for="f"></basis-functions>',
  );
  const isShown = () => page.$eval('#f >>> [part=highlight]', (path) => path.checkVisibility());
  assert.ok(await isShown());
  await page.mouse.move(...(await centerOf(page, '#f', 4)));
  await settle(page);
  assert.ok(!(await isShown()));
});

it("a graph's tables are at x, and a curve's at t", async () => {
  for (const [spacing, name] of [
    ['x', 'x'],
    ['chord', 't'],
  ]) {
    const page =
      await site.open(`<interpolating-spline id="f" points="0,1 1,3 3,1" t="0.5" spacing="${spacing}"></interpolating-spline>
      <curve-exercise for="f"></curve-exercise><curve-table for="f" data="basis"></curve-table>`);
    const titles = await page.$$eval('>>> .title', (all) =>
      all.map(({ textContent }) => / at (.) = 0\.5/.exec(textContent)?.[1]),
    );
    assert.deepEqual(titles, [name, name]);
  }
});

it('a stage that is not parsed yet gets no warning, and one that never comes does', async () => {
  const warnings = [];
  await site.open(
    '<bezier-curve stage="1"><curve-stage t="1"></curve-stage></bezier-curve><bezier-curve stage="2"></bezier-curve>',
    {
      prepare: (page) => page.on('console', (message) => warnings.push(message.text())),
    },
  );
  assert.deepEqual(
    warnings.map((text) => /stage: \d/.exec(text)[0]),
    ['stage: 2'],
  );
});
