// Children, sliders and prose on whole pages, with real mouse and key input.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { renderSVG } from '../dist/esm/static.js';
import { assertNear, centerOf, CUBIC, drag, IMPORT_MAP, read, ROOT, settle, useBrowser } from './harness.mjs';

const site = useBrowser();
const count = (page, part) =>
  page.$eval('#f', (f, name) => f.shadowRoot.querySelectorAll(`[part=${name}]`).length, part);
const shownError = (page) =>
  page.$eval('#f', (f) => f.shadowRoot.querySelector('[part=error]')?.textContent ?? null);
const change = async (page, action) => (await page.evaluate(action), settle(page));

async function undo(page) {
  await page.keyboard.down('Control');
  await page.keyboard.press('z');
  await page.keyboard.up('Control');
  await settle(page);
}

test("an overlay's handles follow its parent's, in one history, also under a readonly parent", async () => {
  const page = await site.open(`<bezier-curve id="f" points="${CUBIC}" point-labels="A B">
    <bezier-curve id="o" overlay points="4,0 5,3 7,1" legend="mine"></bezier-curve><curve-mark at="o.P1"></curve-mark>
  </bezier-curve>`);
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ['point-change', 'change'])
      addEventListener(type, ({ target }) => window.heard.push(`${type} ${target.id}`));
  });
  const [x, y] = await centerOf(page, '#f', 5);
  await drag(page, [x, y], [x + 20, y + 30]);
  assertNear(await centerOf(page, '#f', 0, '[part=marks]'), [x + 20, y + 30], 1.5);
  assert.deepEqual([...new Set(await page.evaluate(() => window.heard))], ['point-change o', 'change f']);
  assert.match(await page.$eval('#f', (f) => f.shadowRoot.activeElement.ariaLabel), /^Point P1 at .*, mine$/);

  await page.$eval('#f', (f) => (f.readonly = true));
  await settle(page);
  assert.match(await page.$eval('#f', (f) => f.shadowRoot.activeElement.ariaLabel), /^Point P1 /);
  await undo(page);
  assert.deepEqual((await read(page, '#o', 'points')).join(' '), '4,0 5,3 7,1');
  assert.deepEqual((await read(page, '#f', 'points')).join(' '), CUBIC);
});

test('children come, change and go, and a bad one leaves the rest', async () => {
  const page = await site.open(
    `<bezier-curve id="f" points="${CUBIC}"><p><curve-mark id="m" at="P1"></curve-mark></p></bezier-curve>`,
  );
  assert.deepEqual([await count(page, 'marks'), await shownError(page)], [1, null]);
  await change(page, () =>
    window.f.insertAdjacentHTML('beforeend', '<curve-formula y="x +"></curve-formula>'),
  );
  assert.match(await shownError(page), /^curve-formula 1: y: /);
  assert.deepEqual([await count(page, 'marks'), await read(page, '#f', 'error')], [1, null]);
  await change(page, () => (window.f.lastChild.y = 'x'));
  assert.deepEqual([await count(page, 'formulas'), await shownError(page)], [1, null]);
  await change(page, () => (window.f.points = '0,0'));
  assert.match(await read(page, '#m', 'error'), /"P1" is unknown/);
  await change(page, () => window.m.remove());
  assert.deepEqual([await count(page, 'marks'), await shownError(page)], [0, null]);

  await change(page, () => window.f.insertAdjacentHTML('beforeend', '<bezier-curve id="o"></bezier-curve>'));
  assert.match(await shownError(page), /no closing tag/);
  await change(page, () => (window.o.overlay = true));
  assert.deepEqual([await shownError(page), await read(page, '#o', 'points')], [null, [[0, 0]]]);
});

for (const order of [
  ['curve-mark', 'deboor-spline', 'bezier-curve'],
  ['bezier-curve', 'curve-mark', 'deboor-spline'],
]) {
  test(`children are found when the tags are defined as ${order}`, async () => {
    const page = await site.open(
      `<bezier-curve id="f" points="${CUBIC}"><deboor-spline overlay points="0,1 1,2 2,0 3,3"><curve-mark at="d1"></curve-mark></deboor-spline></bezier-curve>`,
      { head: IMPORT_MAP },
    );
    for (const tag of order) {
      await page.evaluate(async (name) => void (await import(`/dist/esm/define/${name}.js`)), tag);
      await settle(page);
      if (await read(page, '#f', 'hasUpdated')) assert.equal(await shownError(page), null);
    }
    assert.deepEqual([await count(page, 'marks'), await count(page, 'handle')], [1, 8]);
  });
}

test('a slider is labelled, and each of its drags is one step to undo', async () => {
  const page = await site.open(
    `<bezier-curve id="f" readonly points="0,0 2,3 5,0" point-labels="A B C" sliders="weights:1"></bezier-curve>`,
  );
  const slider = await page.$('#f >>> input');
  assert.equal(await slider.evaluate((input) => input.ariaLabel), 'Weight of B');
  const { x, y, width, height } = await slider.boundingBox();
  await drag(page, [x + width * 0.3, y + height / 2], [x + width + 20, y + height / 2]);
  assert.deepEqual(await read(page, '#f', 'weights'), [1, 5, 1]);
  await slider.focus();
  await page.keyboard.press('ArrowLeft');
  assert.deepEqual(await read(page, '#f', 'weights'), [1, 4.95, 1]);
  await undo(page);
  await undo(page);
  assert.equal(await read(page, '#f', 'weights'), null);
});

test('a name is the same in the figure and in every companion', async () => {
  const page =
    await site.open(`<decasteljau-steps id="f" points="0,0 2,3 5,0" point-labels="A Q_7" level-symbols="R S" first-index="1" highlight="1"></decasteljau-steps>
    <curve-table for="f"></curve-table><curve-equations for="f" forms="lerp"></curve-equations><basis-functions for="f"></basis-functions>`);
  const texts = (selector, inner) =>
    page.$eval(
      selector,
      (host, query) => [...host.shadowRoot.querySelectorAll(query)].map((node) => node.textContent.trim()),
      inner,
    );
  assert.deepEqual((await texts('#f', '[part=labels]')).sort(), ['A', 'Q7', 'R1', 'R2', 'S1', 'b3']);
  assert.deepEqual(await texts('curve-table', 'tbody th'), ['A', 'Q7', 'b3']);
  assert.deepEqual(await texts('curve-table', '.lit th'), ['Q7']);
  assert.match((await texts('curve-equations', 'math'))[0], /^R1=0\.5A\+0\.5Q7=/);
  assert.deepEqual(await texts('basis-functions', '[part=labels]'), ['A', 'Q7', 'B32']);
});

test('the prose picks out what is hidden, and its values move nothing', async () => {
  const page =
    await site.open(`<p style="width: 600px"><curve-ref for="f" to="hull m">The hull</curve-ref> holds
    <curve-value for="f" of="P1"></curve-value><span id="after">.</span></p>
    <bezier-curve id="f" points="${CUBIC}"><curve-mark id="m" at="1,1" hidden></curve-mark></bezier-curve>`);
  const shown = async () => (await settle(page), [await count(page, 'hull'), await count(page, 'marks')]);
  assert.deepEqual(await shown(), [0, 0]);
  await page.hover('curve-ref');
  assert.deepEqual(await shown(), [1, 1]);
  assert.doesNotMatch(await page.$eval('#f', (f) => f.toSVG()), /hull|marks/);
  await page.mouse.move(900, 700);
  assert.deepEqual(await shown(), [0, 0]);
  await page.keyboard.press('Tab');
  assert.deepEqual(await shown(), [1, 1]);
  await page.keyboard.press('Escape');
  assert.deepEqual(await shown(), [0, 0]);

  const place = () => page.$eval('#after', (span) => JSON.stringify(span.getBoundingClientRect()));
  const text = () => page.$eval('curve-value', ({ shadowRoot }) => shadowRoot.textContent);
  const before = await place();
  assert.equal(await text(), '(1.000, 4.000)');
  const [x, y] = await centerOf(page, '#f', 1);
  await drag(page, [x, y], [x - 200, y + 20]);
  assert.match(await text(), /^\(−\d\.\d{3}, 3\.\d{3}\)$/);
  assert.deepEqual(await read(page, 'curve-value', 'value'), (await read(page, '#f', 'points'))[1]);
  assert.equal(await place(), before);
});

test('a required overlay holds its form up through its parent', async () => {
  const page = await site.open(
    `<form><bezier-curve id="f" points="${CUBIC}"><bezier-curve overlay name="o" drawable required points=""></bezier-curve></bezier-curve></form>`,
  );
  assert.match(await read(page, '#f', 'validationMessage'), /2 more points/);
  assert.equal(await page.$eval('form', (form) => form.checkValidity()), false);
  const [x, y] = await centerOf(page, '#f', 0, '[part=plot]');
  for (const by of [-200, 200]) await page.mouse.click(x + by, y);
  assert.equal(
    await page.$eval(
      'form',
      (form) => form.checkValidity() && JSON.parse(new FormData(form).get('o')).length,
    ),
    2,
  );
});

const WHOLE = `<bezier-curve points="${CUBIC}" legend="a &amp; b">
  <deboor-spline id="o" dashed="" overlay="" degree="2"></deboor-spline>
  <curve-mark at="o.t P0" text="&lt;i&gt;"></curve-mark>
  <curve-formula y="x^2"></curve-formula>
</bezier-curve>`;

test('the iframe takes a whole figure, and nothing else of its markup', async () => {
  const html = `<img src="/missing.png"><script>throw 1</script><div onclick="x">${WHOLE.replace(' legend', ' onclick="x" legend')}</div>`;
  const page = await site.visit(
    `/dist/embed.html?${new URLSearchParams({ html, companions: 'curve-table' })}`,
  );
  assert.equal(await page.$eval('main > bezier-curve', (figure) => figure.toHTML()), WHOLE);
  assert.deepEqual(await page.$$eval('main :is(img, script, div, [onclick])', (all) => all.length), 0);
  assert.equal(await read(page, 'curve-table', 'error'), null);
});

test('the command draws a whole figure from a page', () => {
  const run = (input, ...words) =>
    spawnSync(process.execPath, [join(ROOT, 'dist/esm/cli/main.js'), '--html', '-', ...words], {
      input,
      encoding: 'utf8',
    });
  const children = [
    { tag: 'deboor-spline', attributes: { id: 'o', dashed: true, overlay: true, degree: 2 } },
    { tag: 'curve-mark', attributes: { at: 'o.t P0', text: '<i>' } },
    { tag: 'curve-formula', attributes: { y: 'x^2' } },
  ];
  assert.equal(
    run(`<h1>Notes</h1>${WHOLE}`, '--t', '0.3').stdout.trim(),
    renderSVG('bezier-curve', { points: CUBIC, legend: 'a & b', t: 0.3 }, children),
  );
  const two = `<bezier-curve id="a" points="0,0 5,5"></bezier-curve><decasteljau-steps id="b" for="a"></decasteljau-steps>`;
  assert.match(run(two).stderr, /2 figures.*--id: a, b/);
  assert.equal(run(two, '--id', 'b', '--data', 'points').stdout.trim(), '[[0,0],[5,5]]');
});
