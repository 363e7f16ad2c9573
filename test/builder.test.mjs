import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { renderSVG, renderTikZ } from '../dist/esm/static.js';
import { centerOf, CUBIC, drag, pasteClipboard, read, settle, useBrowser } from './harness.mjs';
import { FIGURES } from './tags.mjs';

const site = useBrowser();
const folder = mkdtempSync(join(tmpdir(), 'builder-'));
after(() => rmSync(folder, { recursive: true }));

const FIVE = '0,0 1,3 3,4 5,1 7,3';

async function ready(page) {
  await page.waitForSelector('#figure');
  await page.$eval('#figure', (figure) => figure.updateComplete);
  await settle(page);
  return page;
}

const openBuilder = async (query = {}, options = { viewport: { width: 1200, height: 900 } }) =>
  ready(await site.visit(`/demo/builder.html?${new URLSearchParams(query)}`, options));

const textOf = (page, selector) => read(page, selector, 'textContent');
const addressOf = (page) => page.evaluate(() => location.href);
const parameter = async (page, name) => new URL(await addressOf(page)).searchParams.get(name);

async function retype(page, selector, text) {
  await page.focus(selector);
  await page.$eval(selector, (input) => input.select());
  await page.keyboard.press('Backspace');
  await page.keyboard.type(text);
}

async function dragHandle(page, index, [dx, dy]) {
  await page.$eval('#figure', (figure) => figure.scrollIntoView({ block: 'nearest' }));
  await settle(page);
  const [x, y] = await centerOf(page, '#figure', index);
  await drag(page, [x, y], [x + dx, y + dy]);
}

async function output(page, format) {
  await page.click(`#format-${format}`);
  return read(page, '#output');
}

/** What a page or a frame shows: the figure's state and layers, and its companions. */
const drawn = (frame) =>
  frame.$eval(FIGURES.join(), async (figure) => {
    const companions = [...document.querySelectorAll(':not(label)[for]')];
    await Promise.all([figure, ...companions].map(({ updateComplete }) => updateComplete));
    const parts = [...figure.shadowRoot.querySelectorAll('[part]')].map((node) => node.getAttribute('part'));
    return {
      html: figure.toHTML(),
      error: figure.error,
      parts: [...new Set(parts)].sort(),
      companions: companions.map(({ localName, error, data = null }) => [localName, data, error]),
    };
  });

/** Pastes the HTML and the iframe into pages without the script, and compares both with the preview. */
async function assertPastesAlike(page) {
  const expected = await drawn(page);
  assert.equal(expected.error, null);
  const [html, iframe] = [await output(page, 'html'), await output(page, 'iframe')];
  assert.deepEqual(await drawn(await site.open(html, { head: '' })), expected);
  const host = await site.open(iframe, { head: '' });
  assert.deepEqual(await drawn(await (await host.$('iframe')).contentFrame()), expected);
  await page.bringToFront();
  return expected;
}

test('a figure made by hand is the same in the snippet, in the iframe and after a reload', async () => {
  const page = await openBuilder();
  await page.select('#tag', 'deboor-spline');
  await retype(page, '#points', '[0 1 3 5 7\n\n0 3 4 1 3]');
  await retype(page, '#option-degree', '2');
  for (const id of ['layer-hull', 'layer-labels', 'with-curve-table', 'with-basis-functions'])
    await page.click(`#${id}`);
  await page.select('#option-data', 'segments');
  await dragHandle(page, 2, [30, 40]);

  const points = await read(page, '#points');
  assert.match(points, /^0,0 1,3 3\.\d+,3\.\d+ 5,1 7,3$/);
  assert.equal(await parameter(page, 'points'), points);
  const figure = await assertPastesAlike(page);
  assert.equal(
    figure.html,
    `<deboor-spline points="${points}" show="hull" hide="labels" degree="2"></deboor-spline>`,
  );
  assert.deepEqual(figure.companions, [
    ['basis-functions', null, null],
    ['curve-table', 'segments', null],
  ]);

  const address = await addressOf(page);
  assert.deepEqual(await drawn(await ready(await site.visit(address))), figure);
  assert.deepEqual(await drawn(await site.visit(`/dist/embed.html${new URL(address).search}`)), figure);
});

test('the sample of every figure gives a snippet that draws', async () => {
  const page = await openBuilder();
  const snippets = [];
  for (const tag of FIGURES) {
    await page.select('#tag', tag);
    snippets.push(await read(page, '#output'));
  }
  await page.select('#tag', 'interpolating-spline');
  await page.select('#option-method', 'hermite');
  const pasted = await site.open([...snippets, await read(page, '#output')].join(''), { head: '' });
  const errors = await pasted.$$eval(FIGURES.join(), (figures) => figures.map(({ error }) => error));
  assert.deepEqual(errors, Array(FIGURES.length + 1).fill(null));
});

test('clicked points make a figure that is no drawing board', async () => {
  const page = await openBuilder();
  await page.click('#clear');
  await settle(page);
  assert.ok(await read(page, '#copy', 'disabled'));
  const { x, y } = await (await page.$('#figure')).boundingBox();
  for (const step of [1, 2, 3]) {
    await page.mouse.click(x + 140 * step, y + (step === 2 ? 60 : 240));
    await settle(page);
  }
  assert.match(await output(page, 'html'), /<bezier-curve points="\S+ \S+ \S+"><\/bezier-curve>$/);
});

test('a step, a typed cell and an undo reach the output, and playback does not', async () => {
  const page = await openBuilder({ tag: 'decasteljau-steps', points: CUBIC, companions: 'curve-table' });
  await dragHandle(page, 1, [30, 30]);
  assert.notEqual(await parameter(page, 'points'), CUBIC);
  await page.$eval('#figure', (figure) => figure.undo());
  assert.equal(await parameter(page, 'points'), CUBIC);
  await (await page.$('#figure >>> input[type=range]')).press('End');
  assert.equal(await read(page, '#option-t'), '1');
  await (await page.$('curve-table >>> input')).focus();
  await page.keyboard.press('End');
  await page.keyboard.type('.5\n');
  assert.match(await output(page, 'html'), /points="0.5,0 1,4 2,5 3,0" t="1"/);

  await retype(page, '#option-t', '');
  await page.click('#option-autoplay');
  await page.waitForFunction(() => document.querySelector('#figure').t !== 0.5);
  await dragHandle(page, 1, [30, 30]);
  assert.doesNotMatch(await output(page, 'html'), / t=/);
});

test('SVG and TikZ are those of the command, whatever the window', async () => {
  const attributes = { points: CUBIC, t: '1/3', show: 'tangent' };
  const page = await openBuilder(attributes, { viewport: { width: 375, height: 700 } });
  assert.equal(await output(page, 'svg'), renderSVG('bezier-curve', attributes));
  assert.equal(await output(page, 'tikz'), renderTikZ('bezier-curve', attributes));
});

test('the button copies the output', async () => {
  const page = await openBuilder();
  await page.click('#copy');
  await page.waitForFunction(() => document.querySelector('#copied').textContent === 'Copied.');
  await page.focus('#option-caption');
  const snippet = await read(page, '#output');
  await pasteClipboard(page);
  assert.equal(await read(page, '#option-caption'), snippet.replaceAll('\n', ' '));
});

test('switching figure keeps points that fit, and brings back those that did not', async () => {
  const page = await openBuilder({ tag: 'deboor-spline', points: FIVE, degree: '2' });
  await page.select('#tag', 'interpolating-spline');
  assert.equal(await read(page, '#points'), FIVE);
  await page.select('#tag', 'piecewise-bezier');
  assert.equal(await read(page, '#figure', 'error'), null);
  assert.notEqual(await read(page, '#points'), FIVE);
  assert.match(await textOf(page, '#tag-notice'), /do not fit/);
  await page.select('#tag', 'deboor-spline');
  assert.equal(await read(page, '#points'), FIVE);
  assert.equal(await read(page, '#option-degree'), '2');
});

test('bad input shows the element’s message and loses nothing', async () => {
  const page = await openBuilder({ points: CUBIC, show: 'hull' });
  await page.focus('#points');
  await page.keyboard.press('End');
  await page.keyboard.type(' oops');
  const message = await read(page, '#figure', 'error');
  assert.match(message, /oops/);
  assert.equal(await textOf(page, '#points-problem'), message);
  assert.equal((await read(page, '#figure', 'points')).length, 4);
  assert.ok(await read(page, '#copy', 'disabled'));

  await page.select('#tag', 'deboor-spline');
  const again = await ready(await site.visit(await addressOf(page)));
  assert.equal(await read(again, '#points'), `${CUBIC} oops`);
  await retype(again, '#points', FIVE);
  assert.equal(await textOf(again, '#points-problem'), '');
  assert.match(await read(again, '#output'), /<deboor-spline points=".*" show="hull">/);
});

test('an address gives the companions that it gives in embed.html', async () => {
  const page = await openBuilder({ tag: 'Bezier-Curve', companions: 'curve-equations:lerp:matrix' });
  assert.deepEqual(await read(page, 'curve-equations', 'forms'), ['lerp', 'matrix']);
});

test('a bad address says what is wrong, and passes on nothing unknown', async () => {
  const page = await openBuilder({ tag: 'img', onclick: 'x()', aspect: 'wide', companions: 'curve-table:z' });
  assert.match(await textOf(page, '#tag-notice'), /img/);
  assert.match(await page.$eval('#option-aspect-problem', (node) => node.innerText), /wide/);
  assert.match(await textOf(page, '#option-data-problem'), /"z"/);
  await page.select('#option-aspect', 'fill');
  await page.select('#option-data', 'basis');
  assert.match(await read(page, '#output'), /aspect="fill"/);
  assert.doesNotMatch((await read(page, '#output')) + (await addressOf(page)), /onclick|img/);
});

test('markup in a caption, a label or a symbol stays text', async () => {
  const text = `"'></span><img src=x> &amp; 100% #é`;
  const page = await openBuilder({ label: text, symbol: '<b>' });
  await retype(page, '#option-caption', text);
  await assertPastesAlike(page);
  const pasted = await site.open(await output(page, 'html'), { head: '' });
  assert.equal(await textOf(pasted, '[slot=caption]'), text);
  assert.equal(await read(pasted, 'bezier-curve', 'label'), text);
  assert.deepEqual([await page.$('img'), await pasted.$('img')], [null, null]);
});

async function choose(page, name, bytes) {
  writeFileSync(join(folder, name), bytes);
  await (await page.$('#file')).uploadFile(join(folder, name));
  await page.waitForFunction(
    (file) => document.querySelector('#points-notice').textContent.includes(file),
    {},
    name,
  );
}

test('a file is read in any of three encodings, and a bad one changes nothing', async () => {
  const page = await openBuilder();
  const files = [
    ['utf-8.csv', Buffer.from('\ufeffx,y\r\n0,0\r\n1,−1\r\n3,0\r\n'), -1],
    ['utf-16.txt', Buffer.from('\ufeffx\ty\r\n0\t0\r\n1\t−2\r\n3\t0\r\n', 'utf16le'), -2],
    ['windows-1252.csv', Buffer.from('x;y\r\n0;0\r\n1;\x963,5\r\n3;0\r\n', 'latin1'), -3.5],
    ['prose.txt', 'Dear all, 1 thing', -3.5],
    ['empty.txt', '', -3.5],
    ['huge.txt', '1,1 '.repeat(600_000), -3.5],
  ];
  for (const [name, bytes, y] of files) {
    await choose(page, name, bytes);
    assert.deepEqual((await read(page, '#figure', 'points')).flat(), [0, 0, 1, y, 3, 0], name);
    assert.equal(await read(page, '#figure', 'error'), null, name);
  }
});

test('a net keeps the rows that its file gave it, after a drag and in the markup', async () => {
  const page = await openBuilder({ tag: 'bezier-surface' });
  await choose(page, 'net.cpt', '0,0,0;2,0,1;4,0,0\r\n0,2,0;2,2,2;4,2,0\r\n');
  await dragHandle(page, 0, [20, 10]);
  assert.equal(await read(page, '#figure', 'error'), null);
  assert.match(await output(page, 'html'), /columns="3"/);
});

test('a curve and a clicked mark reach every format, and survive a reload', async () => {
  const page = await openBuilder({ tag: 'bezier-curve', points: CUBIC });
  await page.click('#add-curve');
  await retype(page, '#child-1-points', '0,1 1,2 3,1');
  await retype(page, '#child-1-legend', '<mine>');
  await dragHandle(page, 5, [0, -30]);
  const moved = await read(page, '#child-1-points');
  assert.match(moved, /^0,1 1,2\.\d+ 3,1$/);

  await page.click('#place-mark');
  await page.$eval('#figure', (figure) => figure.scrollIntoView({ block: 'nearest' }));
  await settle(page);
  const [x, y] = await centerOf(page, '#figure', 1);
  await page.mouse.click(x + 3, y);
  await page.mouse.click(x - 70, y);
  assert.match(await read(page, '#child-2-at'), /^P1 -?[\d.]+,[\d.]+$/);
  assert.equal(await read(page, '#points'), CUBIC);

  assert.match(await output(page, 'svg'), /class="marks"[^]*&lt;mine&gt;/);
  assert.match(await output(page, 'tikz'), /mine/);
  assert.match(await output(page, 'html'), /<interpolating-spline overlay="".*\n {2}<curve-mark at="P1 /);
  const expected = await drawn(page);
  const [, address] = (await output(page, 'iframe')).match(/src="(.*?)"/);
  assert.deepEqual((await drawn(await site.visit(address.replaceAll('&amp;', '&')))).html, expected.html);
  await page.bringToFront();
  await page.reload();
  assert.deepEqual(await drawn(await ready(page)), expected);

  await retype(page, '#child-2-at', 'Q');
  assert.match(await textOf(page, '#output-problem'), /"Q" is unknown/);
  await page.click('#child-2-remove');
  assert.equal(await textOf(page, '#output-problem'), '');
});

test('a file in Windows-1252 is read as the browser reads it, on every byte', async () => {
  const page = await site.open('', { head: '' });
  const [ours, theirs] = await page.evaluate(async () => {
    const { decode } = await import('/dist/esm/cli/decode.js');
    const bytes = Uint8Array.from({ length: 255 }, (_, i) => i + 1);
    return [decode(bytes), new TextDecoder('windows-1252').decode(bytes)];
  });
  assert.equal(ours, theirs);
});

test('a dropped file gives the points, and many of them survive a reload', async () => {
  const page = await openBuilder({ tag: 'deboor-spline', hide: 'labels bezier-points' });
  await page.evaluate(() => {
    const rows = Array.from({ length: 900 }, (_, i) => `${i},${100 * Math.sin(i / 50)}`);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([rows.join('\n')], 'wave.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await page.waitForFunction(() => location.hash);
  assert.match(await output(page, 'iframe'), /embed\.html#tag=/);
  const again = await ready(await site.visit(await addressOf(page)));
  assert.equal((await read(again, '#figure', 'points')).length, 900);
});

test('nothing overflows on a phone', async () => {
  const page = await openBuilder(
    { companions: 'curve-equations,curve-table' },
    { viewport: { width: 375, height: 800 } },
  );
  await page.$$eval('details', (list) => list.forEach((details) => (details.open = true)));
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});

test('a pasted NURBS curve brings its weights, knots and degree, and a warning is shown', async () => {
  const page = await site.visit('/demo/builder.html');
  await page.waitForSelector('#builder:not([hidden])');
  const json = '{"degree": 2, "knots": [0,0,0,1,1,1], "weights": [1,0.5,1], "points": [[1,0],[1,1],[0,1]]}';
  const enter = (inputType) =>
    page.$eval(
      '#points',
      (field, value, type) => {
        field.value = value;
        field.dispatchEvent(new InputEvent('input', { inputType: type }));
      },
      json,
      inputType,
    );
  await enter('insertText');
  assert.match(await read(page, '#warnings', 'textContent'), /"degree".*"knots".*"weights"/);
  await enter('insertFromPaste');
  assert.deepEqual(await read(page, '#stage > deboor-spline', 'weights'), [1, 0.5, 1]);
  assert.equal(await read(page, '#warnings', 'textContent'), '');
});
