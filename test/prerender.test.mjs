// `prerender`, as a function and a command, and its pages in a browser.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, describe, it } from 'node:test';
import '../dist/esm/lang/de.js';
import { prerender } from '../dist/esm/static.js';
import { chromiumOnly, CUBIC, ROOT, settle, useBrowser } from './harness.mjs';
import { COMPANIONS, FIGURES, FRAMED } from './tags.mjs';

const site = useBrowser();
const MAIN = join(ROOT, 'dist/esm/cli/main.js');
const CURVE = `<bezier-curve id="c" points="${CUBIC}" t="0.5"></bezier-curve>`;
const VALUE = '<curve-value for="c" of="point"></curve-value>';

/** Each fallback is all that stands in its tag here. */
const withoutFallbacks = (html) =>
  html.replace(/<(div|span)[^>]* data-prerendered.*?(?=<\/(?:bezier-curve|curve-value)>)/gi, '');

describe('the function', () => {
  it('adds a picture and a value, and changes nothing else', () => {
    const html = `<!DOCTYPE html>\r\n<P class=x>Ä &auml; ${VALUE}<!-- ${CURVE} -->\r${CURVE}<script>'${CURVE}'</script>`;
    const result = prerender(html);
    assert.equal(withoutFallbacks(result), html);
    assert.equal(result.match(/<svg/g).length, 1);
    // B(1/2) = (P0 + 3 P1 + 3 P2 + P3) / 8
    assert.ok(result.includes('>(1.500, 3.375)<'));
    assert.equal(prerender(result), result);
  });

  it('brings an earlier fallback up to date', () => {
    const moved = (html) => html.replace('t="0.5"', 't="1"');
    assert.equal(prerender(moved(prerender(CURVE + VALUE))), prerender(moved(CURVE + VALUE)));
  });

  it("keeps an author's own fallback, and writes nothing into what is hidden", () => {
    const html = `<bezier-curve id="c"><img src="a.png" alt=""></bezier-curve><curve-value for="c" of="t">½</curve-value><deboor-spline hidden></deboor-spline>`;
    assert.equal(prerender(html), html);
  });

  it('links figures as a page does, in the language of each', () => {
    const html = `${CURVE}<section lang="de"><bezier-curve id="c" for="far"></bezier-curve>${VALUE}</section><bezier-curve id="far" points="0,0 1,3" t="0.5"></bezier-curve>`;
    assert.ok(prerender(html).includes('>(0,500; 1,500)<'));
  });

  it('gives no answer away', () =>
    assert.doesNotMatch(prerender(`${CURVE}<curve-exercise for="c">Where?</curve-exercise>`), /3\.375/));

  it("keeps an author's text as text", () => {
    const result = prerender(
      `<bezier-curve label="&lt;script>" legend="&lt;/svg>&lt;img src=x>"></bezier-curve>`,
    );
    assert.doesNotMatch(result, /<script|<img/);
  });

  it("writes no style where the page's policy forbids it", () =>
    assert.doesNotMatch(
      prerender(`<meta http-equiv="Content-Security-Policy" content="style-src 'self'">${CURVE}`),
      /<style| style=/,
    ));

  for (const [html, words] of [
    ['<p>\n\n<bezier-curve points="0,0 1,x"></bezier-curve>', /^line 3: <bezier-curve> points: .*"x"/],
    [`${CURVE}\n<curve-table for="d"></curve-table>`, /^line 2: <curve-table> for: .*"d"/],
    [
      `${CURVE}\n<curve-value for="c" of="Q"></curve-value>\n<curve-ref for="c" to="hul"></curve-ref>`,
      /^line 2: .* of: .*\nline 3: .* to: /,
    ],
    ['<bezier-curve />\n<p>Text</p>', /^line 1: bezier-curve: /],
    ['<curve-mark at="1,1"></curve-mark>', /in no figure/],
    [`<bezier-curve id="c" t="x"></bezier-curve>${VALUE}`, /^line 1: <bezier-curve> t: [^\n]*$/],
  ])
    it(`names the line of ${html}`, () => assert.throws(() => prerender(html), { message: words }));
});

describe('the command', () => {
  const base = mkdtempSync(join(tmpdir(), 'bezier-prerender-'));
  after(() => rmSync(base, { recursive: true }));

  function folderWith(files) {
    const cwd = mkdtempSync(join(base, 'case-'));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), content);
    }
    const run = (...words) =>
      spawnSync(process.execPath, [MAIN, 'prerender', ...words], { cwd, encoding: 'utf8' });
    return { cwd, run, read: (name, encoding) => readFileSync(join(cwd, name), encoding) };
  }

  const page = (before, label) => [
    before,
    '<bezier-curve point-labels="',
    label,
    '"></bezier-curve>\r\n',
    label,
  ];
  const bytesOf = (parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
  const utf16 = Buffer.from(page('\ufeff😀', 'Ж').join(''), 'utf16le');
  for (const [name, bytes, codePoint, decoding = 'latin1'] of [
    ['UTF-8 with a mark', bytesOf(page('\ufeff😀', 'Ж')), 0x416],
    ['Windows-1252', bytesOf(page([0x81, 0x80], [0xe9])), 0xe9],
    ['Shift JIS', bytesOf(page('<meta charset=shift_jis>', [0x93, 0x5f])), 0x70b9],
    ['UTF-16', utf16, 0x416, 'utf16le'],
  ])
    it(`keeps every byte of a page in ${name}`, () => {
      const { run, read } = folderWith({ 'a.html': bytes });
      assert.equal(run('a.html').status, 0);
      assert.ok(read('a.html', decoding).includes(`>&#${codePoint};<`));
      assert.equal(withoutFallbacks(read('a.html', decoding)), bytes.toString(decoding));
    });

  it('leaves a page with a wrong figure as it is, and does the others', () => {
    const wrong = `${CURVE}\n<deboor-spline degree="x"></deboor-spline>`;
    const { run, read } = folderWith({
      'site/a/wrong.html': wrong,
      'site/b.htm': CURVE,
      'site/c.txt': CURVE,
    });
    const { status, stderr } = run('site');
    assert.equal(status, 1);
    assert.match(stderr, /^site.a.wrong\.html:2: <deboor-spline> degree: .*\n$/);
    assert.deepEqual(
      ['a/wrong.html', 'b.htm', 'c.txt'].map((name) => read(`site/${name}`, 'utf8')),
      [wrong, prerender(CURVE), CURVE],
    );
  });

  it('writes a whole site to --output, also where that is within it', () => {
    const { run, read } = folderWith({ 'a/b.html': CURVE, 'a/c.css': 'p {}' });
    for (let round = 0; round < 2; round++) assert.equal(run('.', '--output', 'out').status, 0);
    assert.deepEqual(
      ['a/b.html', 'out/a/b.html', 'out/a/c.css'].map((name) => read(name, 'utf8')),
      [CURVE, prerender(CURVE), 'p {}'],
    );
    assert.throws(() => read('out/out/a/b.html'));
    assert.equal(run('a/b.html', '-o', '-').stdout, prerender(CURVE));
  });

  it(
    'keeps links and permissions, and does not touch what is up to date',
    { skip: process.platform === 'win32' },
    () => {
      const { cwd, run } = folderWith({ 'real.txt': CURVE });
      const [real, link] = [join(cwd, 'real.txt'), join(cwd, 'link.html')];
      symlinkSync(real, link);
      symlinkSync(cwd, join(cwd, 'loop'));
      chmodSync(real, 0o666);
      run('.');
      const { mode, mtimeMs, size } = statSync(real);
      assert.deepEqual(
        [lstatSync(link).isSymbolicLink(), mode & 0o777, size > CURVE.length],
        [true, 0o666, true],
      );
      run('.');
      assert.equal(statSync(real).mtimeMs, mtimeMs);
    },
  );

  it('leaves each file old or new when it is killed', async () => {
    const wrong = '<bezier-curve t="x"></bezier-curve>';
    const names = Array.from({ length: 300 }, (_, i) => `${1000 + i}.html`);
    const { cwd, read } = folderWith({
      ...Object.fromEntries(names.map((name) => [name, CURVE])),
      '1010a.html': wrong,
    });
    const child = spawn(process.execPath, [MAIN, 'prerender', '.'], { cwd });
    // The message about the wrong page says that it is under way.
    await once(child.stderr, 'data');
    child.kill('SIGKILL');
    await once(child, 'close');
    assert.deepEqual(new Set(names.map((name) => read(name, 'utf8'))), new Set([CURVE, prerender(CURVE)]));
  });

  for (const [words, message] of [
    [[], /Name the HTML files/],
    [['missing'], /"missing".*no such/],
    [['.', '--t', '1'], /"--t" is unknown/],
  ])
    it(`refuses: ${words.join(' ')}`, () => {
      const { status, stderr } = folderWith({}).run(...words);
      assert.equal(status, 1);
      assert.match(stderr, message);
    });
});

describe('a prerendered page', () => {
  const caption =
    '<span slot="caption">A caption that is long enough to need two lines on a phone, at least.</span>';
  const MARKUP = [
    '<style>td, th, div { padding: 1em; line-height: 3 } svg { margin: 2em }</style>',
    `<deboor-spline id="c" show="controls" sliders="degree weights:1" point-labels="A b_1^2 $\\frac{a}{b}$">${caption}</deboor-spline>`,
    `<p>It is at ${VALUE}, and that is where it stays. <bezier-curve style="width: 300px; height: 200px"></bezier-curve></p>`,
    ...FIGURES.map((tag) => `<${tag}></${tag}>`),
    ...COMPANIONS.map((tag) => `<${tag} for="c">${tag === 'curve-exercise' ? 'Where?' : caption}</${tag}>`),
    '<p><curve-table for="c" data="segments"></curve-table></p><curve-table for="c" data="construction"></curve-table>',
    '<bezier-curve id="b" drawable samples="30" points="0,0 1,1"><curve-variable name="k"></curve-variable></bezier-curve>',
    '<curve-table for="b" data="nodes"></curve-table><basis-functions degree="2"></basis-functions>',
    '<curve-exercise for="b" ask="construction"><p>One.</p><p>Two.</p></curve-exercise>',
    '<piecewise-bezier id="p"></piecewise-bezier><curve-exercise for="p" ask="G1"></curve-exercise>',
    `<bezier-curve stage="1">${caption}<curve-stage>Short.</curve-stage><curve-stage show="controls">Later.</curve-stage></bezier-curve>`,
  ].join('\n');
  const OURS = [...FRAMED, 'curve-value'].join();

  const boxesOn = (page) =>
    page.$$eval(OURS, (all) =>
      all.map((one) => [
        one.localName,
        ...['width', 'height'].map((side) => one.getBoundingClientRect()[side]),
      ]),
    );

  async function comeAlive(page) {
    await page.addScriptTag({ url: '/dist/bezier-elements.min.js' });
    await page.$$eval(OURS, (all) => Promise.all(all.map(({ updateComplete }) => updateComplete)));
    await settle(page);
  }

  for (const width of [360, 520, 1000])
    it(`has the boxes of the live elements, ${width} px wide`, async () => {
      const page = await site.open(prerender(MARKUP), { head: '', viewport: { width, height: 800 } });
      const still = await boxesOn(page);
      await comeAlive(page);
      const live = await boxesOn(page);
      const differs = ([, ...sides], i) => sides.some((side, k) => Math.abs(side - live[i][k + 1]) > 1.5);
      assert.deepEqual(
        still.flatMap((box, i) => (differs(box, i) ? `${box} against ${live[i]}` : [])),
        [],
      );
      assert.deepEqual(await page.$$eval(OURS, (all) => all.flatMap(({ error }) => error ?? [])), []);
      assert.equal(
        await page.$$eval(
          '[data-prerendered]',
          (all) => all.filter((one) => one.getClientRects().length).length,
        ),
        0,
      );
    });

  it('shifts by less than 0.01 as it comes alive', chromiumOnly, async () => {
    const page = await site.open(prerender(MARKUP), { head: '', viewport: { width: 390, height: 2400 } });
    await comeAlive(page);
    const shift = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: 'layout-shift', buffered: true });
      return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
    });
    assert.ok(shift < 0.01, String(shift));
  });

  it("shows its points in the page's text colour, and the caption of its stage alone", async () => {
    const page = await site.open(`<main style="color: rgb(250, 250, 250)">${prerender(MARKUP)}</main>`, {
      head: '',
    });
    const fills = await page.$$eval('svg path, svg text', (all) =>
      all.map((one) => getComputedStyle(one).fill),
    );
    assert.ok(fills.includes('rgb(250, 250, 250)') && !fills.includes('rgb(0, 0, 0)'));
    assert.match(await page.$eval('[stage]', ({ innerText }) => innerText), /^[^]*Short\.\s*$/);
    assert.doesNotMatch(await page.$eval('[stage]', ({ innerText }) => innerText), /caption|Later/);
  });
});
