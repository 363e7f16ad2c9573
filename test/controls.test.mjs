// A figure's own row of controls has nothing in it that would do nothing, alive or prerendered.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { prerender } from '../dist/esm/static.js';
import { settle, useBrowser } from './harness.mjs';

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
