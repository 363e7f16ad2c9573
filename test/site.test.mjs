// The folder that `npm run site` writes, under a path of a host that has nothing else, and from disk.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, beforeEach, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { output } from './builder-page.mjs';
import { LAPTOP, LESSONS, MANUAL, PAGES, PHONE, PIECES } from './course.mjs';
import { chromiumOnly, pasteClipboard, ROOT, settle, useBrowser } from './harness.mjs';

const site = useBrowser();
const temporary = mkdtempSync(join(tmpdir(), 'bezier-site-'));
const folder = join(temporary, 'my notes');
const PATH = '/~teacher/cagd/';
const write = (to) => spawnSync(process.execPath, ['scripts/site.mjs', to], { cwd: ROOT, encoding: 'utf8' });
const onDisk = (name) => pathToFileURL(join(folder, name)).href;

assert.equal(write(folder).status, 0);
beforeEach(() => {
  for (const name of readdirSync(folder, { recursive: true }).filter((file) => file.includes('.')))
    site.pages.set(PATH + name.replaceAll('\\', '/'), { body: readFileSync(join(folder, name)) });
});
after(() => rmSync(temporary, { recursive: true }));

describe('the site', () => {
  it('needs nothing outside its folder', () => {
    for (const name of [...PAGES, ...PIECES, ...MANUAL, 'builder.html', 'embed.html']) {
      for (const [tag, link] of readFileSync(join(folder, name), 'utf8').matchAll(
        /<[^<>]+ (?:href|src)="([^"#?]+)/g,
      ))
        assert.ok(
          (/^(data|https):/.test(link) && !/ src="https/.test(tag)) ||
            site.pages.has(new URL(link, site.origin + PATH + name).pathname),
          `${name}: ${link}`,
        );
    }
  });

  it('is written again over an earlier one, and not over other files', () => {
    assert.equal(write(folder).status, 0);
    const other = join(temporary, 'other');
    mkdirSync(other);
    writeFileSync(join(other, 'index.html'), 'Mine');
    assert.match(write(other).stderr, /neither an empty folder nor an earlier site/);
    assert.equal(readFileSync(join(other, 'index.html'), 'utf8'), 'Mine');
  });

  for (const [where, addressOf] of [
    ['under a path', (name) => PATH + name],
    ['from disk', onDisk],
  ]) {
    it(`leads from the gallery to the builder, whose iframe draws, ${where}`, async () => {
      const page = await site.visit(addressOf('index.html'), { viewport: LAPTOP });
      await Promise.all([page.waitForNavigation(), page.click('.gallery a')]);
      const [, source] = (await output(page, 'iframe')).match(/src="([^"]*)/);
      assert.ok(source.startsWith(new URL(addressOf('embed.html'), site.origin).href), source);
      const embed = await site.visit(source.replaceAll('&amp;', '&'));
      assert.equal(await embed.$eval('bezier-curve', ({ points }) => points.join(' ')), '0,0 1,3 5,3 6,0');
    });
  }
});

describe('the gallery', () => {
  /** Each element's tag and what its attributes or words say. */
  const describeAll = (elements) =>
    elements.map((element) => [
      // The canvas keeps nothing, and has no buttons of its own.
      element
        .toHTML?.()
        .replace(/ (remember|zoomable)=""|(?<=^\S+) id="[^"]*"/g, '')
        .replace(/\s+/g, ' ') ??
        element.localName +
          (element.ask ? (element.firstChild?.nodeValue?.trim().replace(/\s+/g, ' ') ?? '') : ''),
      ...['forms', 'data', 'of', 'ask'].map((name) => String(element[name])),
      element.error,
    ]);

  async function assertOpenInBuilder(name, builder) {
    const page = await site.visit(PATH + name);
    const examples = [];
    for (const example of await page.$$('.example')) {
      examples.push([
        await example.evaluate((one) => one.nextElementSibling.querySelector('a').href),
        await example.$$eval(':scope > *', describeAll),
      ]);
    }
    await builder.bringToFront();
    for (const [address, elements] of examples) {
      // From another page, as a link does.
      await builder.goto('about:blank');
      await builder.goto(address);
      assert.deepEqual(await builder.$$eval('#stage > *', describeAll), elements, name);
    }
    return examples.length;
  }

  it('opens each of its figures whole in the builder', async () => {
    assert.ok((await assertOpenInBuilder('index.html', await site.visit(`${PATH}builder.html`))) >= 30);
  });

  it('has lessons whose figures open there too', chromiumOnly, async () => {
    const builder = await site.visit(`${PATH}builder.html`);
    for (const name of LESSONS) assert.ok((await assertOpenInBuilder(name, builder)) >= 3);
  });

  it('copies markup with one click', async () => {
    const page = await site.visit(`${PATH}index.html`);
    await page.click('.gallery button');
    await page.waitForFunction(() => document.querySelector('.gallery button').textContent === 'Copied');
    await page.evaluate(() => document.body.appendChild(document.createElement('textarea')).focus());
    await pasteClipboard(page);
    assert.equal(
      await page.$eval('textarea', ({ value }) => value.trim()),
      '<bezier-curve points="0,0 1,3 5,3 6,0"></bezier-curve>',
    );
  });
});

describe('the builder', () => {
  for (const [device, viewport] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
    it(`keeps the figure and Copy in view while the properties scroll, on a ${device}`, async () => {
      const page = await site.visit(`${PATH}builder.html?tag=bezier-curve`, { viewport });
      for (const option of ['[name=points]', '[name=layer-hull]']) {
        await page.$eval(option, (element) => element.scrollIntoView({ block: 'nearest' }));
        await settle(page);
        for (const part of ['#stage', '#copy', option]) {
          const isSeen = await page.$eval(part, (element) => {
            const { left, top, width, height } = element.getBoundingClientRect();
            return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
          });
          assert.ok(isSeen, `${part} at ${option}`);
        }
      }
    });
  }
});
