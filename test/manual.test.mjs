// The manual that the build makes of docs/.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { LAPTOP, MANUAL, PHONE } from './course.mjs';
import { centerOf, drag, read, ROOT, settle, useBrowser } from './harness.mjs';
import { TAGS } from './tags.mjs';

const site = useBrowser();
const onDisk = (name) => pathToFileURL(join(ROOT, 'demo', name));
const source = (name) => readFileSync(onDisk(name), 'utf8');

describe('the manual', () => {
  it('has a page for each file of docs/ and for each tag', () => {
    const docs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
    const names = [...docs.map((name) => name.slice(0, -3).replace('README', 'index')), ...TAGS];
    assert.deepEqual(MANUAL.toSorted(), names.map((name) => `manual/${name}.html`).sort());
  });

  it('has no dead link, also among the results of a search', () => {
    const linksIn = (name) => source(name).matchAll(/<[^<>]+ (?:href|src)="([^"]*)"/g);
    const found = source('manual/search-index.js').matchAll(/"address":"([^"]*)"/g);
    for (const [name, links] of [...MANUAL.map((one) => [one, linksIn(one)]), ['manual/index.html', found]]) {
      for (const [, link] of links) {
        const url = new URL(link, onDisk(name));
        if (url.protocol !== 'file:') continue;
        const text = readFileSync(url, 'utf8');
        assert.ok(
          !url.hash || text.includes(`id="${decodeURIComponent(url.hash.slice(1))}"`),
          `${name}: ${link}`,
        );
      }
    }
  });

  it("lists on a tag's page all that the manifest says of it", () => {
    const { modules } = JSON.parse(readFileSync(join(ROOT, 'custom-elements.json'), 'utf8'));
    for (const { tagName, attributes, members, events, cssParts } of modules.flatMap(
      (one) => one.declarations,
    )) {
      const text = source(`manual/${tagName}.html`);
      const names = [...attributes, ...members.filter(({ attribute }) => !attribute), ...events, ...cssParts];
      const missing = names.filter(({ name }) => !RegExp(`<tr[^>]*><td[^>]*><code>${name}[<(]`).test(text));
      assert.deepEqual(
        missing.map(({ name }) => name),
        [],
        tagName,
      );
    }
  });

  it('draws every example from disk, and fits a phone', async () => {
    const page = await site.visit(onDisk(MANUAL[0]).href, { viewport: PHONE });
    for (const name of MANUAL) {
      await page.goto(onDisk(name).href);
      const faults = await page.$$eval(TAGS.join(), async (elements) => {
        await Promise.all(elements.map(({ updateComplete }) => updateComplete));
        return elements.map(({ error, warnings }) => [error ?? [], warnings]).flat(2);
      });
      assert.deepEqual(faults, [], name);
      assert.equal(await page.$eval('html', (html) => html.scrollWidth - html.clientWidth), 0, name);
    }
  });

  it('has examples that can be dragged, and opened in the builder', async () => {
    const page = await site.visit('/demo/manual/bezier-curve.html', { viewport: LAPTOP });
    const [x, y] = await centerOf(page, 'bezier-curve', 1);
    await drag(page, [x, y], [x - 40, y]);
    assert.ok((await read(page, 'bezier-curve', 'points'))[1][0] < 1);
    await Promise.all([page.waitForNavigation(), page.click('.actions a')]);
    await page.waitForSelector('#stage > bezier-curve[show="tangent hull"]');
  });

  it('finds an attribute, a tag and a job from disk, and says so when there is nothing', async () => {
    const page = await site.visit(onDisk('manual/theming.html').href, { viewport: LAPTOP });
    for (const [query, address] of [
      ['knots-u', 'deboor-surface.html#row-knots-u'],
      ['Curve-Stage', 'curve-stage.html#curve-stage'],
      ['how do I set homework?', 'index.html#set-homework-or-a-quiz'],
      ['line of best fit', 'index.html#fit-a-line-or-a-curve-to-data'],
      ['make the figure bigger', 'index.html#row-make-a-figure-bigger-or-smaller'],
      ['stop students moving points', 'index.html#row-stop-students-from-moving-points'],
    ]) {
      await page.goto(onDisk('manual/theming.html').href);
      await page.type('#search', query);
      await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
      assert.ok(page.url().endsWith(address), page.url());
    }
    await page.type('#search', '<zzz>');
    assert.match(await read(page, '#found', 'innerText'), /^Nothing found/);
  });

  it("filters the rows of a tag's page", async () => {
    const page = await site.visit('/demo/manual/deboor-spline.html', { viewport: LAPTOP });
    const shown = (selector) =>
      page.$$eval(selector, (all) =>
        all.filter((one) => one.checkVisibility()).map((one) => one.textContent),
      );
    await page.type('#filter', 'dashed');
    await settle(page);
    assert.deepEqual(await shown('main > table td:first-child'), ['dashed']);
    assert.deepEqual(await shown('h2'), ['Lines']);
  });
});
