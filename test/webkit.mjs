// A smoke test in WebKit. It needs Debian's webkit2gtk-driver, xvfb and xauth, so only CI runs it.
// SCREENSHOT names a PNG file for a picture of all the elements.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { after, afterEach, before, test } from 'node:test';
import { serve } from '../scripts/server.mjs';
import { assertNear, CUBIC, ROOT, SCRIPT } from './harness.mjs';
import { COMPANIONS, FIGURES, FRAMED } from './tags.mjs';
import { launchWebKit } from './webdriver.mjs';

const RECORDER = `<script>
  const faults = [], changes = [];
  addEventListener('error', (event) => faults.push(event.message));
  addEventListener('unhandledrejection', (event) => faults.push(String(event.reason)));
  addEventListener('change', (event) => changes.push(event.target.localName));
</script>`;

let site;
let browser;

before(async () => {
  site = await serve(ROOT);
  browser = await launchWebKit();
  await browser.resize(1280, 1024);
});
afterEach(async () => assert.deepEqual(await browser.evaluate('() => faults'), []));
after(async () => {
  site.close();
  await browser?.close();
});

const settle = () =>
  browser.evaluate(async () => {
    await Promise.all([...document.querySelectorAll('*')].map((element) => element.updateComplete));
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  });

async function open(body) {
  const path = `/page-${site.pages.size}.html`;
  site.pages.set(path, { body: `<!doctype html>${RECORDER}${SCRIPT}<body>${body}` });
  await browser.visit(site.origin + path);
  await settle();
}

test('every element draws', async () => {
  const figures = FIGURES.map((tag) => `<${tag} id="${tag}"></${tag}>`);
  const companions = COMPANIONS.map((tag) => `<${tag} for="bezier-curve"></${tag}>`);
  await open(`<main style="display: grid; grid-template-columns: repeat(4, 1fr); gap: 12px">
    ${[...figures, ...companions].join('')}</main>`);
  if (process.env.SCREENSHOT) writeFileSync(process.env.SCREENSHOT, await browser.screenshot());
  const found = await browser.evaluate(() =>
    [...document.querySelectorAll('main > *')].map(({ localName: tag, error, shadowRoot }) => {
      const drawings = [...shadowRoot.querySelectorAll('[part=curve], [part=mesh], math, table')];
      const drawn = drawings.some((drawing) => drawing.getBoundingClientRect().width > 30);
      return { tag, error, drawn, finite: !/NaN|Infinity/.test(shadowRoot.innerHTML) };
    }),
  );
  assert.deepEqual(
    found,
    FRAMED.map((tag) => ({ tag, error: null, drawn: true, finite: true })),
  );
});

test('what is drawn above the screen does not move what is on it', async () => {
  const section = (i) =>
    `<h2 id="s${i}">Section</h2><bezier-curve id="f${i}"></bezier-curve><curve-equations for="f${i}"></curve-equations>`;
  const body = Array.from({ length: 12 }, (_, i) => section(i)).join('');
  site.pages.set('/long.html', {
    body: `<!doctype html>${RECORDER}${SCRIPT}<body>${body}<script>requestAnimationFrame(() => s8.scrollIntoView())</script>`,
  });
  await browser.visit(`${site.origin}/long.html`);
  const top = await browser.evaluate(async () => {
    const isDrawn = ({ shadowRoot }) => shadowRoot.querySelector('math');
    while (![...document.querySelectorAll('curve-equations')].every(isDrawn))
      await new Promise(requestAnimationFrame);
    return document.querySelector('#s8').getBoundingClientRect().top;
  });
  assertNear([top], [0], 8);
});

const measure = () =>
  browser.evaluate(() => {
    const figure = document.querySelector('bezier-curve');
    const handles = [...figure.shadowRoot.querySelectorAll('[part=handle]')].map((handle) => {
      const { x, y, width, height } = handle.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    });
    return { handles, points: figure.points };
  });

for (const [place, style] of [
  ['in a plain page', ''],
  ['in a parent that CSS shrinks', 'transform: translate(90px, 40px) scale(0.6)'],
  ['in a parent that CSS enlarges', 'transform: scale(1.5)'],
]) {
  test(`a dragged point follows the pointer ${place}`, async () => {
    await open(`<div style="width: 640px; transform-origin: 0 0; ${style}">
      <bezier-curve points="${CUBIC}"></bezier-curve></div>`);
    const start = await measure();
    const [x, y] = start.handles[1].map(Math.round);
    await browser.drag([x, y], [x - 20, y + 10], [x - 60, y + 45]);
    await settle();
    const end = await measure();

    assertNear(end.handles[1], [x - 60, y + 45], 1.5);
    const unit = (start.handles[3][0] - start.handles[0][0]) / 3;
    assertNear(end.points[1], [1 - 60 / unit, 4 - 45 / unit], 1.5 / unit);
    assert.deepEqual(end.points.toSpliced(1, 1), start.points.toSpliced(1, 1));
    assert.deepEqual(await browser.evaluate('() => changes'), ['bezier-curve']);
  });
}
