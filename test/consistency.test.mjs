// The same idea works in the same way on every tag.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { renderSVG } from '../dist/esm/static.js';
import { centerOf, drag, settle, useBrowser } from './harness.mjs';
import { FIGURES } from './tags.mjs';

const site = useBrowser();

it('every figure shows the names that its points are given', () => {
  for (const tag of FIGURES) assert.match(renderSVG(tag, { pointLabels: 'first second' }), />first</, tag);
});

it('every curve is all in the colour that it is given', () => {
  for (const tag of FIGURES.filter((name) => !/surface|triangle/.test(name))) {
    const svg = renderSVG(tag, { color: '#123456', hide: 'construction point residuals joints' });
    const inks = [...svg.matchAll(/class="(?:curve|segments|nodes)"[^>]* stroke="(#\w+)"/g)].map(
      ([, ink]) => ink,
    );
    assert.deepEqual(
      [...new Set(inks)].filter((ink) => ink !== '#000000'),
      ['#123456'],
      tag,
    );
  }
});

it('the legend keeps clear of the buttons in the corner', async () => {
  for (const attributes of ['remember', 'zoomable show="reset enlarge"']) {
    const page = await site.open(
      `<bezier-curve id="f" points="0,0 0,3 1,0 6,0" legend="a curve" ${attributes}></bezier-curve>`,
    );
    const [x, y] = await centerOf(page, '#f', 2);
    await drag(page, [x, y], [x + 10, y]);
    const [legend, corner] = await Promise.all(
      ['path[part=legend]', '.corner'].map(async (part) => (await page.$(`#f >>> ${part}`)).boundingBox()),
    );
    assert.ok(corner.width > 40);
    assert.ok(legend.y >= corner.y + corner.height || legend.x + legend.width <= corner.x, attributes);
    await page.evaluate(() => localStorage.clear());
  }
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

it('the console gets each warning of the parsed page once, and none about what was not parsed yet', async () => {
  const warnings = [];
  const markup = `<bezier-curve stage="1"><curve-stage t="1"></curve-stage></bezier-curve>
    <bezier-curve stage="2"></bezier-curve><bezier-curve t="7"></bezier-curve><deboor-spline pionts="0,0 1,1"></deboor-spline>`;
  await site.open(markup, {
    prepare: (page) => page.on('console', (message) => warnings.push(message.text())),
  });
  assert.deepEqual(warnings.map((text) => /> (\w+: \w+)/.exec(text)[1]).sort(), [
    'pionts: there',
    'stage: 2',
    't: 7',
  ]);
});
