// Real PDFs, read back with Poppler. Only CI runs this, and installs that.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { FIGURE } from './figures.mjs';
import { chromiumOnly, SCRIPT, settle, useBrowser } from './harness.mjs';

const site = useBrowser();
const QUARTIC = '0.125,0.25 1.375,3.125 2.625,1.875 4.125,4.375 5.875,0.625';

const poppler = (pdf, program, ...words) => execFileSync(program, words, { input: pdf, maxBuffer: 1e8 });
const print = async (page, options) => Buffer.from(await page.pdf({ format: 'A4', ...options }));

/** Each word that lies on the paper, with its height in points. */
function wordsOf(pdf) {
  const xml = String(poppler(pdf, 'pdftotext', '-bbox', '-', '-'));
  const paper = +/<page width="([\d.]+)"/.exec(xml)[1];
  const words = xml.matchAll(
    /yMin="(?<top>[\d.]+)" xMax="(?<right>[\d.]+)" yMax="(?<bottom>[\d.]+)">(?<text>[^<]+)/g,
  );
  return [...words]
    .map(({ groups }) => ({ ...groups, height: groups.bottom - groups.top }))
    .filter(({ right }) => right <= paper);
}

const textOf = (pdf) =>
  wordsOf(pdf)
    .map(({ text }) => text)
    .join(' ');

/** How many pixels of the first page are nearly black, and how many nearly white. */
function tonesOf(pdf) {
  const image = poppler(pdf, 'pdftoppm', '-gray', '-r', '96', '-l', '1', '-');
  const pixels = image.subarray(image.indexOf('255\n') + 4);
  return {
    black: pixels.filter((grey) => grey < 30).length,
    white: pixels.filter((grey) => grey > 240).length,
  };
}

describe('on paper', () => {
  it('a dark page has the ink of a light one, and is as it was afterwards', async () => {
    const page = await site.open(
      `<style>body { background: #111; color: #fff; --bezier-point-color: #ffe }</style>${FIGURE}`,
    );
    const dark = tonesOf(await print(page));
    assert.equal(
      await page.$eval('#a >>> [part=labels]', (label) => getComputedStyle(label).color),
      'rgb(255, 255, 255)',
    );
    const light = tonesOf(await print(await site.open(FIGURE)));
    assert.ok(
      light.black > 200 && Math.abs(dark.black - light.black) < 0.1 * light.black,
      JSON.stringify([dark, light]),
    );
  });

  it('a dark reveal.js deck keeps its light ink', chromiumOnly, async () => {
    const files = '/node_modules/reveal.js/dist';
    const head = `${SCRIPT}<link rel="stylesheet" href="${files}/reveal.css"><script src="${files}/reveal.js"></script>
      <style>.reveal-viewport { background: #111; color: #fff }</style>`;
    const page = await site.open(
      `<div class="reveal"><div class="slides"><section>${FIGURE}</section></div></div>`,
      { head },
    );
    await page.evaluate(
      "new Promise((done) => Reveal.initialize({ view: 'print' }) && Reveal.on('pdf-ready', () => done()))",
    );
    await settle(page);
    const { black, white } = tonesOf(await print(page, { preferCSSPageSize: true }));
    assert.ok(white > 200 && white < black / 20, JSON.stringify({ black, white }));
  });

  const stagesWith = (attributes) =>
    ['X', 'Y']
      .map(
        (symbol, i) =>
          `<curve-stage ${attributes} symbol="${symbol}" t="${i}">Caption${symbol} <curve-value for="f" of="t"></curve-value></curve-stage>`,
      )
      .join('');
  const figureWith = (content) =>
    `<bezier-curve id="f" points="0,0 1,1" symbol="W" stage="1" style="height: 400px"><span slot="caption">CaptionW</span>${content}</bezier-curve>`;
  const lettersIn = (text) =>
    text
      .match(/(?<!\w)[WXY]|Caption[WXY]|[01]\.000/g)
      .sort()
      .join(' ');

  for (const [kind, markup] of [
    ['children', figureWith(stagesWith(''))],
    ['passages', figureWith('') + stagesWith('for="f"')],
  ]) {
    it(`a figure shows each of its stages that are ${kind}, and is as it was afterwards`, async () => {
      const page = await site.open(markup);
      const stillPicture = async () => {
        await page.$$eval('>>> *', (all) =>
          Promise.all(all.flatMap((one) => one.getAnimations()).map(({ finished }) => finished)),
        );
        await settle(page);
        return Buffer.from(await page.screenshot());
      };
      const before = await stillPicture();
      assert.equal(
        lettersIn(textOf(await print(page))),
        '0.000 1.000 CaptionW CaptionX CaptionY W W X X Y Y',
      );
      await page.waitForFunction(() => !document.querySelector('[data-all-stages]'));
      assert.ok(before.equals(await stillPicture()));
    });
  }

  it("a reveal.js deck's PDF has a page for each stage", chromiumOnly, async () => {
    const files = '/node_modules/reveal.js/dist';
    const head = `${SCRIPT}<link rel="stylesheet" href="${files}/reveal.css"><script src="${files}/reveal.js"></script>`;
    const slide = figureWith(stagesWith('class="fragment"'));
    const page = await site.open(
      `<div class="reveal"><div class="slides"><section>${slide}</section></div></div>`,
      { head },
    );
    await page.evaluate(
      "new Promise((done) => Reveal.initialize({ view: 'print' }) && Reveal.on('pdf-ready', () => done()))",
    );
    await settle(page);
    const pages = String(
      poppler(await print(page, { preferCSSPageSize: true }), 'pdftotext', '-', '-'),
    ).split('\f');
    assert.deepEqual(pages.slice(0, -1).map(lettersIn), [
      'CaptionW W W',
      '0.000 CaptionX X X',
      '1.000 CaptionY Y Y',
    ]);
  });

  it('a formula and a table are whole, however wide', async () => {
    const wide = Array.from({ length: 10 }, (_, i) => `${100 + i}.125,${200 + i}.375`).join(' ');
    const page = await site.open(`<bezier-curve id="a" hidden points="${QUARTIC}"></bezier-curve>
      <curve-equations for="a" forms="bernstein" style="height: 40px"></curve-equations>
      <bezier-curve id="b" hidden points="${wide}"></bezier-curve><curve-equations for="b" forms="matrix"></curve-equations>
      <curve-table for="b" data="construction"></curve-table>`);
    const text = textOf(await print(page));
    for (const part of ['5.875', '0.625', '209.375', 'level 9']) assert.ok(text.includes(part), part);
    assert.equal(text.match(/209\.375/g).length, 2);
  });

  it('a table has every row, or says how many are missing', async () => {
    const table = (samples) =>
      site.open(
        `<bezier-curve id="a" hidden points="0,0 777,0" samples="${samples}"></bezier-curve><curve-table for="a" data="nodes"></curve-table>`,
      );
    const page = await table(21);
    assert.match(textOf(await print(page)), /\b777\b/);
    assert.equal(await page.$$eval('>>> tbody tr', (rows) => rows.length), 20);
    assert.match(textOf(await print(await table(2003))), /3 more rows not printed/);
  });

  it('labels keep their size, whatever the width of the window', async () => {
    const heightOfLabel = async (style, width) => {
      const page = await site.open(`<bezier-curve symbol="Z" style="${style}"></bezier-curve>`, {
        viewport: { width, height: 900 },
      });
      return wordsOf(await print(page)).find(({ text }) => text.startsWith('Z')).height;
    };
    const usual = await heightOfLabel('', 1000);
    for (const style of ['width: 100%; height: 400px', 'width: 100%']) {
      const ratio = (await heightOfLabel(style, 1920)) / usual;
      assert.ok(ratio > 0.9 && ratio < 1.3, `${style}: ${ratio}`);
    }
  });
});
