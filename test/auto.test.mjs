// dist/auto/ on a served page.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { filesOfPlainCurve } from '../scripts/sizes.mjs';
import { centerOf, CUBIC, drag, read, ROOT, settle, useBrowser } from './harness.mjs';
import { drawings, MARKUP_OF_TAG, MARKUP_WITH_FEATURES } from './samples.mjs';

const site = useBrowser();
const CURVE = `<bezier-curve points="${CUBIC}"></bezier-curve>`;

const partOf = (file) => file.split('.')[0];

const FILES = readdirSync(`${ROOT}dist/auto`);
const codeOf = (file) => readFileSync(`${ROOT}dist/auto/${file}`);
const scriptIn = (folder) => `<script type="module" src="${folder}/index.js"></script>`;

/** Opens a page that loads the folder, or a copy in which the files of the `missing` parts are left out. */
function open(body, { missing = [], ...options } = {}) {
  const folder = missing.length ? `/without-${missing.join('-')}` : '/dist/auto';
  for (const file of missing.length ? FILES : [])
    if (!missing.includes(partOf(file))) site.pages.set(`${folder}/${file}`, { body: codeOf(file) });
  return site.open(body, { head: scriptIn(folder), ...options });
}

const filesFetched = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => name.split('/').pop())
      .filter((file) => file.endsWith('.js')),
  );

const partsFetched = async (page) => (await filesFetched(page)).map(partOf);

/** Fails unless index.js asks for all the `files` itself. Here each of the others imports nothing, and never ends. */
async function assertTwoRounds(body, files) {
  const stalling = (file) => `(window.asked ??= ['index.js']).push('${file}'); await new Promise(() => {});`;
  for (const file of FILES)
    site.pages.set(`/stalled/${file}`, { body: file === 'index.js' ? codeOf(file) : stalling(file) });
  const page = await site.open(body, { head: scriptIn('/stalled') });
  await page.waitForFunction((all) => all.every((file) => window.asked?.includes(file)), {}, files);
}

/** Waits for a node in an element's shadow root. */
const shown = (page, selector, inner) =>
  page.waitForFunction(
    (outer, query) => document.querySelector(outer).shadowRoot?.querySelector(query),
    {},
    selector,
    inner,
  );
const textOf = async (page, selector, inner) =>
  (await shown(page, selector, inner)).evaluate((node) => node.textContent.trim());
const add = (page, markup) =>
  page.evaluate((text) => document.body.insertAdjacentHTML('beforeend', text), markup);

/** Collects the messages of `figure-error` in `window.errors`. */
const hearErrors = (page) =>
  page.evaluateOnNewDocument(() => {
    window.errors = [];
    addEventListener('figure-error', ({ detail }) => window.errors.push(detail.message));
  });

describe('auto', () => {
  it('fetches for a plain curve just the files whose size is held, and the curve can be dragged', async () => {
    const page = await open(CURVE);
    await shown(page, 'bezier-curve', '[part=handle]');
    const [x, y] = await centerOf(page, 'bezier-curve', 1);
    await drag(page, [x, y], [x + 30, y]);
    assert.ok((await read(page, 'bezier-curve', 'points'))[1][0] > 1);
    assert.deepEqual((await filesFetched(page)).sort(), filesOfPlainCurve().sort());
  });

  it('fetches nothing more for a page without our tags', async () => {
    assert.deepEqual(await partsFetched(await open('<p>Text</p>')), ['index']);
  });

  for (const [name, markup] of Object.entries({ ...MARKUP_OF_TAG, ...MARKUP_WITH_FEATURES })) {
    it(`draws ${name} as the classic script does, in two rounds of requests`, async () => {
      const expected = await drawings(await site.open(markup));
      const page = await open(markup);
      assert.deepEqual(await drawings(page), expected);
      await assertTwoRounds(markup, await filesFetched(page));
    });
  }

  it('takes markup that comes later, also in a shadow root, and attributes that need more', async () => {
    const page = await open(CURVE, { prepare: hearErrors });
    await shown(page, 'bezier-curve', '[part=curve]');
    await add(page, '<deboor-spline id="late"></deboor-spline><curve-table for="late"></curve-table>');
    await shown(page, 'curve-table', 'td');
    await page.evaluate(() => {
      const host = document.createElement('section');
      host.attachShadow({ mode: 'open' }).innerHTML = '<bezier-subdivision></bezier-subdivision>';
      document.body.append(host);
    });
    await page.waitForFunction(() =>
      document.querySelector('section').shadowRoot.firstChild.shadowRoot?.querySelector('[part=segments]'),
    );
    const points = await page.$eval('bezier-curve', async (figure) => {
      figure.setAttribute('points', '[0 1/2 2; 0 4 0]');
      figure.setAttribute('show', 'hull');
      await figure.updateComplete;
      return figure.points.join(' ');
    });
    assert.equal(points, '0,0 0.5,4 2,0');
    await shown(page, 'bezier-curve', '[part=hull]');
    assert.deepEqual(await page.evaluate(() => window.errors), []);
  });

  it("speaks the page's language from the first drawing, and another when that changes", async () => {
    const page = await open('<main lang="de-AT"><decasteljau-steps></decasteljau-steps></main>');
    const nameOfPlay = async () =>
      (await shown(page, 'decasteljau-steps', 'button')).evaluate((node) => node.ariaLabel);
    assert.equal(await nameOfPlay(), 'Abspielen');
    assert.ok(!(await partsFetched(page)).includes('fr'));
    await page.$eval('main', (main) => (main.lang = 'fr'));
    await shown(page, 'decasteljau-steps', 'button[aria-label=Lecture]');
  });

  it('fetches the export when the menu is opened, and spellings when a reader types a fraction', async () => {
    const page = await open(
      `<bezier-curve id="c" show="controls"></bezier-curve><curve-table for="c"></curve-table>`,
    );
    await shown(page, 'curve-table', 'td input');
    assert.ok(!(await partsFetched(page)).includes('export'));
    await page.click('bezier-curve >>> summary');
    await page.waitForFunction(() => performance.getEntries().some(({ name }) => name.includes('/export.')));
    await page.$eval('curve-table >>> td input', (input) => (input.focus(), input.select()));
    await page.keyboard.type('-1/4\n');
    await page.waitForFunction(() => document.querySelector('#c').points[0][0] === -0.25);
  });

  it('makes every member work after ready(), also of an element that is on no page', async () => {
    const page = await open('');
    const results = await page.evaluate(async () => {
      const { ready } = await import('/dist/auto/index.js');
      const figure = Object.assign(document.createElement('bezier-curve'), { points: '(0, 0), (6/2, 4)' });
      await ready(figure);
      return [figure.arcLength, figure.toSVG().slice(0, 4), figure.error];
    });
    assert.deepEqual(results, [5, '<svg', null]);
  });

  it('says in the figure what could not be fetched, and draws the rest', async () => {
    const page = await open(
      `<deboor-spline><span slot="caption">A spline.</span></deboor-spline>
      <bezier-curve id="layer" show="hull"></bezier-curve>
      <bezier-curve id="child"><curve-mark at="t"></curve-mark></bezier-curve>
      <bezier-curve id="language" lang="es"></bezier-curve>`,
      { missing: ['deboor-spline', 'layers', 'curve-mark', 'es'] },
    );
    const failed = {
      'deboor-spline': 'tag deboor-spline',
      '#layer': 'feature layers',
      '#child': 'tag curve-mark',
      '#language': 'language es',
    };
    for (const [selector, what] of Object.entries(failed))
      assert.match(
        await textOf(page, selector, '[part=error]:not(:empty)'),
        new RegExp(`the ${what} could not be fetched`),
      );
    for (const selector of ['#layer', '#child', '#language']) await shown(page, selector, '[part=curve]');
    assert.ok(await page.$eval('[slot=caption]', (caption) => caption.offsetWidth > 0));
    const refusal = await page.evaluate(async () => {
      const { ready } = await import(document.querySelector('script').src);
      return ready(document.querySelector('#layer')).catch(({ message }) => message);
    });
    assert.match(refusal, /^ready\(\): the feature layers could not be fetched/);
    assert.ok(site.takeFaults().every((fault) => /404|Loading (failed|module)/.test(fault)));
  });

  it('says so too when the core does not come', async () => {
    const page = await open(CURVE, { missing: ['core'] });
    assert.match(await textOf(page, 'bezier-curve', '[part=error]'), /could not be fetched/);
    assert.ok(site.takeFaults().every((fault) => /404|Loading (failed|module)/.test(fault)));
  });

  it('works under a strict content security policy', async () => {
    const policy =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; require-trusted-types-for 'script'";
    const markup = Object.values(MARKUP_WITH_FEATURES).join('');
    const viewport = { width: 700, height: 5000 };
    const expected = await drawings(await site.open(markup, { viewport }));
    const page = await open(markup, { viewport, headers: { 'content-security-policy': policy } });
    await settle(page);
    assert.deepEqual(await drawings(page), expected);
  });
});
