// What goes into the builder and comes out of it, and what it keeps.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { prerender, renderSVG, renderTikZ } from '../dist/esm/static.js';
import {
  assertOutputsEqualPreview,
  choose,
  chooseIn,
  dragHandle,
  FIGURE,
  leaveBy,
  markupOf,
  openBuilder,
  output,
  paste,
  press,
  ready,
  retype,
  selectThing,
  textOf,
} from './builder-page.mjs';
import { chromiumOnly, CUBIC, pasteClipboard, read, settle, useBrowser } from './harness.mjs';

const site = useBrowser();
const folder = mkdtempSync(join(tmpdir(), 'builder-'));
after(() => rmSync(folder, { recursive: true }));

const RICH = `<deboor-spline id="a" points="${CUBIC}" degree="2" lang="de">
  <curve-mark at="d0 d2" text="R &amp; D"></curve-mark>
</deboor-spline>
<curve-table for="a" data="segments"></curve-table>`;
const pointsOf = async (page) => (await read(page, FIGURE, 'points')).join(' ');

async function openFile(page, name, bytes) {
  writeFileSync(join(folder, name), bytes);
  await (await page.$('#file')).uploadFile(join(folder, name));
  await page.waitForFunction(
    (file) => document.querySelector('#notice').textContent.includes(file),
    {},
    name,
  );
}

describe('opening', () => {
  it('takes its own HTML, iframe and addresses, pasted on the page or into a field', async () => {
    const page = await openBuilder(site, RICH);
    const iframe = await output(page, 'iframe');
    const texts = [
      await output(page, 'html'),
      iframe,
      /src="(.*?)"/.exec(iframe)[1],
      await page.evaluate(() => location.href),
    ];
    for (const [i, text] of texts.entries()) {
      await chooseIn(page, '#new', 'bezier-curve');
      await paste(page, text, i % 2 ? undefined : 'points');
      assert.equal(await markupOf(page), RICH, text);
    }
  });

  it('takes a page that was prerendered, an SVG and an OBJ file', async () => {
    const page = await openBuilder(site);
    const notes = `<!doctype html><title>Notes</title><body><script src="js/bezier-elements.min.js"></script>\r\n${RICH}</body>`;
    await openFile(page, 'notes.html', prerender(notes));
    assert.equal(await markupOf(page), RICH);
    await openFile(page, 'two.svg', '<svg><path d="M0 0 C1 3 2 3 3 1"/><path d="M0 1 L3 2"/></svg>');
    assert.equal(await pointsOf(page), '0,0 1,3 2,3 3,1');
    assert.equal(await page.$$eval('#stage piecewise-bezier', ({ length }) => length), 2);
    await openFile(
      page,
      'tetra.obj',
      'v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n',
    );
    assert.equal(await read(page, FIGURE, 'localName'), 'subdivision-surface');
    assert.equal(await page.$('#fault'), null);
  });

  it('reads points in any of three encodings, and a bad file changes nothing', async () => {
    const page = await openBuilder(site);
    const files = [
      ['utf-8.csv', Buffer.from('\ufeffx,y\r\n0,0\r\n1,−1\r\n3,0\r\n'), -1],
      ['utf-16.txt', Buffer.from('\ufeffx\ty\r\n0\t0\r\n1\t−2\r\n3\t0\r\n', 'utf16le'), -2],
      ['windows-1252.csv', Buffer.from('x;y\r\n0;0\r\n1;\x963,5\r\n3;0\r\n', 'latin1'), -3.5],
      ['prose.txt', 'Dear all, 1 thing', -3.5],
      ['empty.txt', '', -3.5],
      ['huge.txt', '1,1 '.repeat(2_600_000), -3.5],
    ];
    for (const [name, bytes, y] of files) {
      await openFile(page, name, bytes);
      assert.deepEqual(
        [await pointsOf(page), await read(page, FIGURE, 'error')],
        [`0,0 1,${y} 3,0`, null],
        name,
      );
    }
  });

  it('has the same Windows-1252 as the command, on every byte', async () => {
    const page = await site.open('', { head: '' });
    const [ours, theirs] = await page.evaluate(async () => {
      const { decode } = await import('/dist/esm/cli/decode.js');
      const bytes = Uint8Array.from({ length: 255 }, (_, i) => i + 1);
      return [decode(bytes), new TextDecoder('windows-1252').decode(bytes)];
    });
    assert.equal(ours, theirs);
  });

  it('keeps the rows that a file gave a net, after a drag', async () => {
    const page = await openBuilder(site, { tag: 'bezier-surface' });
    await openFile(page, 'net.cpt', '0,0,0;2,0,1;4,0,0\r\n0,2,0;2,2,2;4,2,0\r\n');
    await dragHandle(page, 0, [20, 10]);
    assert.match(await output(page, 'html'), /columns="3"/);
  });

  it('names the points after a column of names, and offers unequal axes their own scales', async () => {
    const page = await openBuilder(site);
    await paste(page, 'Town\tpeople\tshare\nOld Town\t20000\t0.1\nPort\t30000\t0.5\nHill\t40000\t0.2\n');
    assert.equal(await pointsOf(page), '20000,0.1 30000,0.5 40000,0.2');
    assert.deepEqual(await read(page, FIGURE, 'pointLabels'), ['Old Town', 'Port', 'Hill']);
    await press(page, '#offer');
    assert.equal(await read(page, FIGURE, 'aspect'), 'fill');
  });

  it('reads rows of x and y for a second curve as for the first', async () => {
    const page = await openBuilder(
      site,
      '<bezier-curve><interpolating-spline overlay></interpolating-spline></bezier-curve>',
    );
    await selectThing(page, 'Curve through points');
    await paste(page, '0 1 3 4 6\n0 2 3 1 2', 'points');
    assert.equal((await read(page, '#stage [overlay]', 'points')).join(' '), '0,0 1,2 3,3 4,1 6,2');
  });

  it('uses the weights, knots and degree of a pasted NURBS curve', async () => {
    const page = await openBuilder(site);
    await paste(
      page,
      '{"degree": 2, "knots": [0,0,0,1,1,1], "weights": [1,0.5,1], "points": [[1,0],[1,1],[0,1]]}',
      'points',
    );
    assert.deepEqual(await read(page, '#stage > deboor-spline', 'weights'), [1, 0.5, 1]);
    assert.deepEqual(await read(page, FIGURE, 'warnings'), []);
  });

  it('says what is wrong with an address, and passes on nothing unknown', async () => {
    const page = await openBuilder(site, { tag: 'img', onclick: 'x()', aspect: 'wide' });
    assert.match(await textOf(page, '#notice'), /img/);
    assert.match(await textOf(page, '#fault'), /wide/);
    assert.doesNotMatch(await markupOf(page), /onclick|img/);
  });
});

describe('the work', () => {
  it('outlasts a reload, Back and Forward, with its settings and its Undo', async () => {
    const page = await openBuilder(site, { tag: 'deboor-spline' });
    await retype(page, 'degree', '2');
    await retype(page, 'folder', 'https://school.example/figs');
    const snippet = await output(page, 'iframe');
    await page.reload();
    await ready(page);
    await Promise.all([page.waitForNavigation(), press(page, 'header > a').catch(() => {})]);
    await leaveBy(page, 'history.back()');
    await ready(page);
    await page.waitForFunction(() => document.querySelector('#output').value);
    assert.equal(await read(page, '#output'), snippet);
    assert.match(snippet, /src="https:\/\/school.example\/figs\/embed.html\?.*degree/);
    await page.goto(`${site.origin}/demo/builder.html`);
    assert.equal(await markupOf(await ready(page)), '<deboor-spline degree="2"></deboor-spline>');
    await press(page, '#undo', '#undo', '#undo');
    assert.equal(await markupOf(page), '<deboor-spline></deboor-spline>');
  });

  it('is kept when it is long, and gives way to a second long address', async () => {
    const wave = (count) => Array.from({ length: count }, (_, i) => `${i},${100 * Math.sin(i / 50)}`);
    const page = await openBuilder(site, { tag: 'deboor-spline', hide: 'labels' });
    await page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'wave.csv'));
      const drop = Object.defineProperty(new Event('drop', { bubbles: true }), 'dataTransfer', {
        value: dataTransfer,
      });
      document.body.dispatchEvent(drop);
    }, wave(600).join('\n'));
    await page.waitForFunction(() => location.hash);
    assert.match(await output(page, 'iframe'), /embed\.html#html=/);
    await leaveBy(page, 'location.reload()');
    const hasPoints = (count) =>
      page.waitForFunction(
        (figure, n) => document.querySelector(figure)?.points.length === n,
        {},
        FIGURE,
        count,
      );
    await hasPoints(600);
    await page.evaluate((hash) => (location.hash = hash), `tag=deboor-spline&points=${wave(500).join('+')}`);
    await hasPoints(500);
    await page.evaluate(() => history.back());
    await hasPoints(600);
  });
});

describe('the output', () => {
  it('has the t at which playback was paused, and the view after a drag inwards', async () => {
    const page = await openBuilder(site, { points: CUBIC, show: 'controls point' });
    const play = await page.$(`${FIGURE} >>> [part=controls] button`);
    await play.click();
    await page.waitForFunction((figure) => document.querySelector(figure).t > 0.6, {}, FIGURE);
    await play.click();
    await page.waitForFunction(() => / t="/.test(document.querySelector('#output').value));
    await dragHandle(page, 2, [-10, 120]);
    const [{ t, points }] = await assertOutputsEqualPreview(site, page);
    assert.notEqual(t, 0.5);
    const attributes = { points: points.join(' '), t: String(t), show: 'controls point' };
    assert.equal(await output(page, 'svg'), renderSVG('bezier-curve', attributes));
    assert.equal(await output(page, 'tikz'), renderTikZ('bezier-curve', attributes));
    const curveOf = (figure) =>
      figure.shadowRoot.querySelector('[part=curve]').outerHTML.replace(/<!--.*?-->/g, '');
    const shown = await page.$eval(FIGURE, curveOf);
    await page.reload();
    assert.equal(await (await ready(page)).$eval(FIGURE, curveOf), shown);
  });

  it('is copied by the button, and an author’s text in it stays text', async () => {
    const text = `"'></span><img src=x> &amp; 100% #é`;
    const page = await openBuilder(site, { label: text, symbol: '<b>' });
    await retype(page, 'words', text);
    await assertOutputsEqualPreview(site, page);
    await press(page, '#copy');
    await page.waitForFunction(() => document.querySelector('#copied').textContent === 'Copied.');
    const plain = await site.open('<textarea autofocus></textarea>', { head: '' });
    await plain.focus('textarea');
    await pasteClipboard(plain);
    const pasted = await site.open(await read(plain, 'textarea'), { head: '' });
    assert.deepEqual(
      [await textOf(pasted, '[slot=caption]'), await read(pasted, 'bezier-curve', 'label')],
      [text, text],
    );
    assert.equal(await pasted.$('img'), null);
  });

  it('is an iframe that shows all of an exercise at every width', async () => {
    const page = await openBuilder(site, { points: CUBIC });
    await chooseIn(page, '#add-exercise', 'construction');
    const iframe = await output(page, 'iframe');
    for (const width of [320, 600, 800, 1400]) {
      const host = await site.open(iframe, { head: '', viewport: { width, height: 900 } });
      const frame = await (await host.$('iframe')).contentFrame();
      await frame.$eval('curve-exercise', (exercise) => (exercise.check(), exercise.updateComplete));
      const [needed, room] = await frame.evaluate(() => [
        document.querySelector('curve-exercise').getBoundingClientRect().bottom,
        innerHeight,
      ]);
      assert.ok(needed <= room, `${needed} of ${room} at ${width}`);
    }
  });

  it('is an iframe with light words for a dark page', async () => {
    const page = await openBuilder(site, { format: 'iframe' });
    await choose(page, 'theme', 'dark');
    const host = await site.open(await output(page, 'iframe'), { head: '' });
    const frame = await (await host.$('iframe')).contentFrame();
    const color = await frame.$eval('bezier-curve', (figure) => getComputedStyle(figure).color);
    assert.match(color, /^rgb\(25\d, 25\d, 25\d\)$/);
  });

  it('cannot be copied while broken, and the message leads to the field at fault', async () => {
    const viewport = { width: 1280, height: 800 };
    const page = await openBuilder(site, { points: CUBIC, companions: 'curve-exercise:match' }, { viewport });
    assert.ok(await read(page, '#copy', 'disabled'));
    await page.click('#fault');
    assert.equal(await page.evaluate(() => document.activeElement.name), 'target');
    await paste(page, `<bezier-curve><curve-mark at="${'Unknown'.repeat(9)}"></curve-mark></bezier-curve>`);
    assert.equal(await read(page, '#output'), '');
    const { y, height } = await (await page.$('#copy')).boundingBox();
    assert.ok(y > 600 && y + height <= 800, `Copy is at ${y}`);
    await page.click('#fault');
    assert.equal(await page.evaluate(() => document.activeElement.name), 'at');
  });

  it('says what a folder, a language and Chinese in TikZ need', async () => {
    const page = await openBuilder(site, { points: CUBIC, 'point-labels': '甲 乙 丙 丁' });
    await choose(page, 'lang', 'zh');
    assert.match(await read(page, '#output'), /lang\/zh\.js/);
    assert.ok(await page.$('#result a[href$="lang/zh.js"]'));
    await retype(page, 'folder', 'www.school.example/figs');
    assert.match(await textOf(page, '#fault'), /write https:\/\/www.school.example\/figs/);
    await output(page, 'tikz');
    assert.match(await textOf(page, '#warnings'), /XeLaTeX/);
  });

  it('has colours for white paper when the builder is dark', chromiumOnly, async () => {
    const prepare = (tab) => tab.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    const page = await openBuilder(
      site,
      { points: CUBIC },
      { viewport: { width: 375, height: 700 }, prepare },
    );
    await settle(page);
    assert.equal(await output(page, 'svg'), renderSVG('bezier-curve', { points: CUBIC }));
  });
});
