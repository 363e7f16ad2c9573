// Whole pages in a real browser, against the built package. TEST_BROWSER picks chromium, firefox or packaged.
import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browsers.mjs';
import { serve } from '../scripts/server.mjs';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const SCRIPT = '<script src="/dist/bezier-elements.min.js"></script>';
export const CUBIC = '0,0 1,4 2,5 3,0';

const LIT_PACKAGES = {
  lit: 'index.js',
  'lit-html': 'lit-html.js',
  'lit-element': 'index.js',
  '@lit/reactive-element': 'reactive-element.js',
};
const imports = Object.entries(LIT_PACKAGES).flatMap(([name, main]) => [
  [name, `/node_modules/${name}/${main}`],
  [`${name}/`, `/node_modules/${name}/`],
]);

/** With this head, a page can import the modules of dist/esm/. */
export const IMPORT_MAP = `<script type="importmap">${JSON.stringify({ imports: Object.fromEntries(imports) })}</script>`;

/** Test options for what needs Chromium's DevTools protocol: touch, media emulation, metrics. */
export const chromiumOnly = { skip: process.env.TEST_BROWSER === 'firefox' && 'needs Chromium' };

/** Waits until the page has drawn what is due. */
export const settle = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** The centre, in the viewport, of the `index`th match of `inner` in the shadow root of `selector`. */
export const centerOf = (page, selector, index, inner = '[part=handle]') =>
  page.$eval(
    selector,
    (element, i, query) => {
      const { x, y, width, height } = element.shadowRoot.querySelectorAll(query)[i].getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    },
    index,
    inner,
  );

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
  await settle(page);
}

/** A property of the first element that matches. */
export const read = (page, selector, property = 'value') =>
  page.$eval(selector, (element, name) => element[name], property);

export async function pasteClipboard(page) {
  const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
  await page.keyboard.down(modifier);
  await page.keyboard.press('v', { commands: ['Paste'] });
  await page.keyboard.up(modifier);
}

export function assertNear(actual, expected, tolerance = 1) {
  const gap = Math.hypot(...actual.map((x, k) => x - expected[k]));
  assert.ok(gap <= tolerance, `${actual} is ${gap} from ${expected}`);
}

/**
 * A server and a browser for one test file. A test fails if one of its pages threw, logged an error, or asked another
 * site for anything.
 */
export function useBrowser() {
  let browser;
  let faults = [];
  /** The tabs of the running test, and one that an earlier test left as it found it: a new tab is slow to open. */
  let tabs = [];
  let spare;

  async function newTab() {
    const page = await browser.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => {
      const url = request.url();
      if (/^https?:/.test(url) && !url.startsWith(site.origin)) faults.push(`request to ${url}`);
    });
    return page;
  }

  const site = {
    /** What has gone wrong so far, for a test that expects it. */
    takeFaults: () => faults.splice(0),
    /**
     * Opens a path of the repository, or any URL. `prepare` gets the page before it loads. A test that changes its
     * tab for good, as by emulation, has to do so there or say `keep: false`.
     */
    async visit(
      path,
      { viewport = { width: 1000, height: 800 }, prepare, keep = !prepare && !viewport.hasTouch } = {},
    ) {
      const url = new URL(path, site.origin);
      // Going to the same address would be a reload, or only a jump within the page.
      const reusable = keep && spare && spare.url().split('#')[0] !== url.href.split('#')[0];
      const page = reusable ? spare : await newTab();
      if (reusable) spare = undefined;
      tabs.push({ page, keep });
      await page.bringToFront();
      await page.setViewport(viewport);
      await prepare?.(page);
      await page.goto(url.href);
      await settle(page);
      return page;
    },
    /** Opens a page with this body. Unless `head` is given, it loads the classic script. */
    open(body, { head = SCRIPT, headers, ...options } = {}) {
      const path = `/page-${site.pages.size}.html`;
      const html = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title>
        <meta name="viewport" content="width=device-width, initial-scale=1">${head}</head><body>${body}</body></html>`;
      site.pages.set(path, { body: html, headers });
      return site.visit(path, options);
    },
  };
  before(async () => {
    Object.assign(site, await serve(ROOT, { cached: true }));
    browser = await puppeteer.launch(await launchOptions());
  });
  afterEach(async () => {
    const used = [spare ?? [], tabs.map(({ page }) => page)].flat();
    spare = tabs.find(({ keep }) => keep)?.page ?? spare;
    await Promise.all(used.filter((page) => page !== spare).map((page) => page.close()));
    await spare?.mouse.reset();
    const found = faults;
    [tabs, faults] = [[], []];
    assert.deepEqual(found, []);
  });
  after(async () => {
    await browser?.close();
    site.close();
  });
  return site;
}
