// The course under demo/, as a reader meets it. The builder has tests of its own.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { LAPTOP, LESSONS, openDetails, PAGES, PHONE, PIECES } from './course.mjs';
import { centerOf, drag, ROOT, settle, useBrowser } from './harness.mjs';
import { TAGS } from './tags.mjs';

const site = useBrowser();
const visit = (name, viewport = LAPTOP) => site.visit(`/demo/${name}`, { viewport });
const source = (name) => readFileSync(join(ROOT, 'demo', name), 'utf8');
const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);
const reveal = (page, selector) => page.$eval(selector, (element) => element.scrollIntoView());

/** The elements that have an error or show nothing. An empty drawing board shows its hint. */
const brokenElements = (page) =>
  page.$$eval(TAGS.join(), async (elements) => {
    await Promise.all(elements.map((element) => element.updateComplete));
    return elements.flatMap((element) => {
      const content = element.drawable
        ? '.hint, [part=handle]'
        : '[part=plot] path, math, tbody tr, [part=feedback]';
      const hasFrame = element.shadowRoot?.querySelector('figure');
      if (element.localName === 'curve-stage') return element.error ?? [];
      const drawn = hasFrame
        ? element.offsetHeight > 50 && hasFrame.querySelector(content)
        : element.hasUpdated;
      return drawn && !element.error ? [] : `${element.error ?? 'Not drawn'}: ${element.outerHTML}`;
    });
  });

/** What each element under `scope` shows, in a form that does not depend on its size. */
const contents = (page, scope) =>
  page.$$eval(`${scope} :is(${TAGS})`, async (elements) => {
    await Promise.all(elements.map((element) => element.updateComplete));
    return elements.map((element) => ({
      tag: element.localName,
      error: element.error,
      state: element.toHTML?.(),
      text: [...element.shadowRoot.querySelectorAll('math, table')].map((part) => part.textContent),
    }));
  });

for (const name of PAGES) {
  describe(name, () => {
    test('has no dead link, and none to another site', async () => {
      for (const [, link] of source(name).matchAll(/<[^<>]+ (?:href|src)="([^"]*)"/g)) {
        const url = new URL(link.replaceAll('&amp;', '&'), `${site.origin}/demo/${name}`);
        assert.equal(url.origin, site.origin);
        const response = await fetch(url);
        const text = await response.text();
        assert.ok(response.ok, link);
        assert.ok(!url.hash || text.includes(`id="${url.hash.slice(1)}"`), link);
      }
    });

    test('draws from file:, fits a laptop and a phone, and shows markup that draws the same figures', async () => {
      const page = await site.visit(pathToFileURL(join(ROOT, 'demo', name)).href, { viewport: LAPTOP });
      await openDetails(page);
      for (const viewport of [LAPTOP, PHONE]) {
        await page.setViewport(viewport);
        await settle(page);
        assert.deepEqual(await brokenElements(page), []);
        assert.equal(await page.$eval('html', (html) => html.scrollWidth - html.clientWidth), 0);
      }
      const expected = await contents(page, ':is(.example, .hero)');
      const shown = await page.$$eval('.markup code, #embed', (all) => all.map((code) => code.textContent));
      // The front page's two lines load the script themselves, from beside the page.
      site.pages.set('/bezier-elements.min.js', { redirect: '/dist/bezier-elements.min.js' });
      const copy = await site.open(shown.join('\n'), name === 'index.html' ? { head: '' } : {});
      assert.ok(expected.length > 0);
      assert.deepEqual(await contents(copy, 'body'), expected);
    });
  });
}

describe('the pieces with stages', () => {
  const faultsOf = (page) =>
    page.$$eval(TAGS.join(), (elements) =>
      elements.flatMap(({ error, warnings }) => [error ?? [], warnings].flat()),
    );

  test('the lecture goes through every stage by the clicker, with labels for a hall', async () => {
    const page = await site.visit(pathToFileURL(join(ROOT, 'demo/lecture.html')).href, { viewport: LAPTOP });
    await page.waitForFunction('Reveal.isReady()');
    const count = await page.$$eval('section, .fragment', ({ length }) => length);
    for (let press = 1; press < count; press++) {
      await page.keyboard.press('PageDown');
      assert.deepEqual(await faultsOf(page), []);
    }
    const figures = await page.$$eval('section > [points]', (all) =>
      all.map(({ stage, stageCount }) => stageCount - stage),
    );
    assert.deepEqual(figures, Array(10).fill(0));
    await page.waitForFunction(() => {
      const label = document.querySelector('.present > [points]').shadowRoot.querySelector('text');
      return label?.getBoundingClientRect().height > innerHeight / 24;
    });
  });

  test("the essay's figure stays in view beside each passage, on a laptop and a phone", async () => {
    for (const viewport of [LAPTOP, PHONE]) {
      const page = await visit('essay.html', viewport);
      for (const [i, passage] of (await page.$$('curve-stage')).entries()) {
        await passage.evaluate((one) => scrollBy(0, one.getBoundingClientRect().top - innerHeight / 2 + 2));
        await settle(page);
        const { y, height } = await (await page.$('#story')).boundingBox();
        assert.ok(y >= 0 && y + height <= viewport.height, `passage ${i + 1} at ${viewport.width} px`);
        assert.equal(await page.$eval('#story', ({ stage }) => stage), i + 1);
      }
      assert.deepEqual(await faultsOf(page), []);
    }
  });
});

describe('the course', () => {
  test('has seventeen lessons, each with a thing to try and prose that points, and uses every tag', () => {
    assert.equal(LESSONS.length, 17);
    for (const name of LESSONS)
      assert.ok(
        ['class="try"', '<curve-ref '].every((part) => source(name).includes(part)),
        name,
      );
    for (const tag of TAGS) assert.ok([...PAGES, ...PIECES].map(source).join().includes(`<${tag} `), tag);
  });

  test('links each page to the one before and the one after', () => {
    PAGES.forEach((name, i) => {
      const target = (rel) => source(name).match(`rel="${rel}" href="([^"]*)"`)?.[1];
      assert.deepEqual([target('prev'), target('next')], [PAGES[i - 1], PAGES[i + 1]]);
    });
  });

  test('has the embed and its figure on the first screen', async () => {
    for (const viewport of [LAPTOP, PHONE]) {
      const page = await visit('index.html', viewport);
      for (const selector of ['#embed', 'decasteljau-steps >>> [part=plot]']) {
        const bottom = await page.$eval(selector, (element) => element.getBoundingClientRect().bottom);
        assert.ok(bottom <= viewport.height, `${selector} ends at ${bottom}`);
      }
    }
  });

  test('fits a figure and its four companions on a laptop screen', async () => {
    for (const name of ['4-derivatives.html', '6-b-splines.html']) {
      const page = await visit(name);
      const tags = await page.$$eval('.bench > *', (all) => all.map(({ localName }) => localName));
      assert.deepEqual(tags.slice(1).sort(), [
        'basis-functions',
        'curve-equations',
        'curve-hodograph',
        'curve-table',
      ]);
      assert.ok((await page.$eval('.bench', (bench) => bench.offsetHeight)) <= LAPTOP.height, name);
    }
  });

  test('lands on a linked section, once the figures above it have their size', async () => {
    const page = await visit('6-b-splines.html#knots');
    const top = await page.$eval('#knots', (heading) => heading.getBoundingClientRect().top);
    assert.ok(Math.abs(top) < 2, `the heading is at ${top}`);
  });

  test('opens the markup with one click', async () => {
    const page = await visit(LESSONS[0]);
    await page.click('.markup summary');
    assert.match(
      await page.$eval('.markup', (details) => details.innerText),
      /^<decasteljau-steps id="line" remember points=/m,
    );
  });

  test('finds the same nodes by three methods, after a drag in one of them', async () => {
    const page = await visit('3-drawing.html');
    await reveal(page, '.trio');
    const nodes = () =>
      page.$$eval('.trio > *', (all) => all.map((figure) => figure.nodes.flat().map((x) => x.toFixed(9))));
    const [before] = await nodes();
    const [x, y] = await centerOf(page, '.trio > bezier-subdivision', 1);
    await drag(page, [x, y], [x + 30, y + 40]);
    const [direct, ...others] = await nodes();
    assert.notDeepEqual(direct, before);
    assert.deepEqual(others, [direct, direct]);
  });
});

describe('the exercise', () => {
  const FIGURE = '#quiz piecewise-bezier';

  const FEEDBACK = '#quiz curve-exercise >>> [part=feedback]';
  const said = async (page) => (await settle(page), (await textOf(page, FEEDBACK)).trim());

  async function check(page) {
    await page.click('#quiz curve-exercise >>> button');
    return said(page);
  }

  test('tells a corner, a G¹ joint and the answer apart, and starts again', async () => {
    const page = await visit('exercise.html', { width: 1000, height: 1000 });
    await reveal(page, '#exercise');
    assert.match(await check(page), /Not yet.*corner/);

    // The one handle starts at (5, 6). Each drag ends a little off its goal, which snapping forgives.
    const [left, top] = await centerOf(page, FIGURE, 0);
    await page.focus(`${FIGURE} >>> [part=handle]`);
    await page.keyboard.press('ArrowRight');
    await settle(page);
    const unit = (await centerOf(page, FIGURE, 0))[0] - left;
    const dragTo = async (x, y) =>
      drag(page, await centerOf(page, FIGURE, 0), [left + (x - 5) * unit + 6, top + (6 - y) * unit - 6]);

    await dragTo(8, 2);
    assert.equal(await said(page), '');
    assert.match(await check(page), /the speed jumps/);
    await dragTo(6, 3);
    assert.match(await check(page), /Right: every joint is C¹/);

    await page.click('#quiz [type=reset]');
    assert.equal(await said(page), '');
    assert.match(await check(page), /Not yet.*corner/);
  });

  test('logs the events of a drag, newest first', async () => {
    const page = await visit('exercise.html');
    await reveal(page, '#watched');
    const [x, y] = await centerOf(page, '#watched', 1);
    await drag(page, [x, y], [x + 90, y + 90]);
    assert.match(await textOf(page, '#log'), /^change\npoint-change {"reason":"move","index":1,/);
  });
});
