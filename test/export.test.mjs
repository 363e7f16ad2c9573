import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import katex from 'katex';
import { FIGURE_KINDS } from '../dist/esm/figures/kinds.js';
import { renderSVG, renderTikZ } from '../dist/esm/static.js';
import { AWKWARD, LAYERS } from './figures.mjs';
import { assertNear, centerOf, CUBIC, drag, pasteClipboard, SCRIPT, settle, useBrowser } from './harness.mjs';

const site = useBrowser();

const TAGS = FIGURE_KINDS.map(({ tag }) => tag);

const call = (page, method, selector = '#a') =>
  page.$eval(selector, (figure, name) => figure[name](), method);

/** Puts `html` into the page in place of the element `#b`, and gives it that id. */
async function paste(page, html) {
  await page.evaluate((text) => {
    document.querySelector('#b')?.remove();
    document.body.insertAdjacentHTML('beforeend', text);
    document.body.lastElementChild.id = 'b';
  }, html);
  await settle(page);
}

describe('SVG', () => {
  it('has the paths and labels of the live figure, and is what static.js draws', async () => {
    const page = await site.open('');
    for (const tag of TAGS) {
      await paste(page, `<${tag} show="${LAYERS}" hide="controls"></${tag}>`);
      await page.$eval('#b', (figure) => {
        const plot = figure.shadowRoot.querySelector('[part=plot]');
        figure.style.height = `${figure.getBoundingClientRect().height - plot.getBoundingClientRect().height + 365}px`;
      });
      await settle(page);
      const [live, exported, built] = await page.$eval(
        '#b',
        (figure, text) => {
          const parse = (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml');
          const read = (root) => [
            [...root.querySelectorAll('path')].map((path) => path.getAttribute('d')),
            [...root.querySelectorAll('[transform]')].map((label) => [
              label.getAttribute('transform'),
              label.textContent,
            ]),
          ];
          return [figure.shadowRoot.querySelector('svg'), parse(figure.toSVG()), parse(text)].map(read);
        },
        renderSVG(tag, { show: LAYERS, hide: 'controls' }),
      );
      assert.ok(live[0].length > 10 && live[1].length > 1, tag);
      assert.deepEqual(exported, live, tag);
      assert.deepEqual(built, live, tag);
    }
  });

  it("carries the page's theme as plain colours", async () => {
    const page = await site.open(`<style>
        body { color: #eeeeee; background: #111; --bezier-curve-color: hsl(120 100% 25%); --bezier-curve-width: 5px }
        #a { --bezier-color-1: color-mix(in srgb, red 100%, blue) }
        #a::part(polygon) { stroke: orange }
      </style><decasteljau-steps id="a"></decasteljau-steps>`);
    const svg = await call(page, 'toSVG');
    assert.doesNotMatch(svg, /var\(|currentcolor|color-mix|<style| style=/i);
    assert.match(svg, /class="curve"[^>]* stroke="#008000" stroke-width="5"/);
    assert.match(svg, /class="polygon"[^>]* stroke="#ffa500"/);
    assert.match(svg, /class="construction"[^>]* stroke="#ff0000"/);
    assert.match(svg, /class="points"[^>]* fill="#eeeeee"/);
    assert.match(svg, /<g class="labels"[^>]* fill="#eeeeee"/);
  });

  it('writes a translucent colour as six digits and an opacity', async () => {
    const page = await site.open('<bezier-curve id="a" style="color: rgba(0, 0, 0, 0.8)"></bezier-curve>');
    const svg = await call(page, 'toSVG');
    assert.doesNotMatch(svg, /#\w{7}/);
    assert.match(svg, /class="polygon"[^>]* stroke="#000000"[^>]* stroke-opacity="0.36"/);
    assert.match(svg, /class="points"[^>]* fill="#000000" fill-opacity="0.8"/);
    assert.match(svg, /<g class="labels"[^>]* fill="#000000" fill-opacity="0.8"/);
  });

  it('has the same colours from static.js as from a plain page', async () => {
    const page = await site.open('');
    const channels = (svg) =>
      [...new Set(svg.match(/#\w{6}/g))].sort().flatMap((hex) => [...Buffer.from(hex.slice(1), 'hex')]);
    for (const tag of ['decasteljau-steps', 'bezier-surface']) {
      await paste(page, `<${tag} hide="controls" style="height: 365px"></${tag}>`);
      assert.ok(channels(renderSVG(tag)).length > 12, tag);
      assertNear(channels(renderSVG(tag)), channels(await call(page, 'toSVG', '#b')), 3);
    }
  });

  it('keeps a label and a symbol as text', async () => {
    const page = await site.open('');
    const svg = renderSVG('bezier-curve', { symbol: AWKWARD, label: `${AWKWARD}\n\0</title>` });
    const texts = await page.evaluate((text) => {
      const file = new DOMParser().parseFromString(text, 'image/svg+xml');
      return ['parsererror', 'title', 'text'].map((name) => file.querySelector(name)?.textContent ?? null);
    }, svg);
    assert.deepEqual(texts, [null, `${AWKWARD}  </title>`, AWKWARD]);
  });
});

describe('TikZ', () => {
  it('draws a cubic as one native curve, with labels in math mode', () => {
    const tikz = renderTikZ('bezier-curve', { points: CUBIC });
    assert.equal(tikz.match(/\.\. controls \S+ and \S+ \.\./g).length, 1);
    assert.ok(tikz.includes('{$P_{0}$}'));
  });

  it('names Greek letters, and runs no command from a label or a symbol', () => {
    assert.ok(renderTikZ('bezier-curve', { symbol: 'αΩΡο' }).includes('{$\\alpha \\Omega Po_{0}$}'));
    const [comment, ...lines] = renderTikZ('bezier-curve', { symbol: '\\bye%', label: 'a\n\\bye' }).split(
      '\n',
    );
    assert.equal(comment, '% a \\bye');
    assert.doesNotMatch(lines.join('\n'), /\\bye|[^\\]%/);
  });

  it("keeps the direction of a line that ends beyond TeX's reach", () => {
    const attributes = { points: '0,0 1000,300', view: '-1 -1 1 1', hide: 'curve points labels' };
    const path = /\\path\[[^;]+/.exec(renderTikZ('bezier-curve', attributes))[0];
    const points = [...path.matchAll(/\((\S+),(\S+)\)/g)].map(([, x, y]) => [+x, +y]);
    const [[x0, y0], [x1, y1]] = points;
    assertNear([(y0 - y1) / (x1 - x0)], [0.3], 1e-4);
    assert.ok(points.flat().every((x) => Math.abs(x) < 16_000));
  });
});

describe('toHTML', () => {
  async function assertPastes(page) {
    const html = await call(page, 'toHTML');
    await paste(page, html);
    assert.equal(await page.$eval('#b', ({ error }) => error), null, html);
    assert.ok(/ drawable/.test(html) || /class="(curve|mesh)"/.test(await call(page, 'toSVG')), html);
    assert.equal(await call(page, 'toHTML', '#b'), html);
    assert.equal(await call(page, 'toSVG', '#b'), await call(page, 'toSVG'), html);
  }

  async function dragHandle(page, index, inner) {
    const [x, y] = await centerOf(page, '#a', index, inner);
    await drag(page, [x, y], [x + 15, y + 20]);
  }

  /** An edit holds the view still, while a pasted tag fits its own; so the figures are given one. */
  const VIEW = 'view="-2 -2 9 6"';

  for (const tag of TAGS) {
    it(`draws the same ${tag}, before and after a drag`, async () => {
      // The length of axes in space is held too.
      const page = await site.open(`<${tag} id="a" ${VIEW} hide="axes"></${tag}>`);
      await assertPastes(page);
      const before = await call(page, 'toHTML');
      await dragHandle(page, 1);
      assert.notEqual(await call(page, 'toHTML'), before);
      await assertPastes(page);
    });
  }

  const edits = [
    ['deboor-spline', 'weights="1 2 1 3 1 1 1"', (figure) => figure.insertKnot(0.3)],
    ['deboor-spline', 'closed', (figure) => figure.insertKnot(0.3)],
    ['bezier-curve', 'weights="1 2 3 1" locked="0 3"', (figure) => figure.elevateDegree()],
    ['bezier-curve', 'points="[0 1 2; 0 4 0; 1 1 3]" points-in="columns"', (figure) => (figure.azimuth = 70)],
    ['bezier-curve', 'drawable', () => {}],
    ['decasteljau-steps', '', (figure) => Object.assign(figure, { t: 1 / 3, step: 0 })],
    ['bezier-subdivision', 'method="midpoint"', (figure) => (figure.depth = 2)],
    ['interpolating-spline', 'points="0,0 1,2 3,1"', (figure) => (figure.startDerivative = [1, -2])],
    ['bezier-surface', '', (figure) => Object.assign(figure, { u: 0.2, v: 0.9, elevation: -10 })],
  ];
  for (const [tag, attributes, edit] of edits) {
    it(`draws the same <${tag} ${attributes}> after a script's edit`, async () => {
      const page = await site.open(`<${tag} id="a" ${VIEW} ${attributes}></${tag}>`);
      await page.$eval('#a', edit);
      await assertPastes(page);
    });
  }

  it('keeps a dragged tangent, and the point that the slider brought up', async () => {
    const page = await site.open(`<interpolating-spline id="a" method="hermite" show="controls" ${VIEW}
      points="0,0 1,2 3,1" tangents="1,0 1,1 0,-1"></interpolating-spline>`);
    await dragHandle(page, 1, '.tip');
    await dragHandle(page, 0, 'input');
    await assertPastes(page);
  });

  it('has a formula that KaTeX has set in the caption once', async () => {
    for (const output of ['htmlAndMathml', 'html', 'mathml']) {
      const page = await site.open(
        `<bezier-curve id="a"><p slot="caption">At ${katex.renderToString('t=1', { output })}.</p></bezier-curve>`,
      );
      const formula = output === 'html' ? 't=1' : '$t=1$';
      assert.ok((await call(page, 'toHTML')).includes(`<span slot="caption">At ${formula}.</span>`), output);
    }
  });

  it('keeps a label, a symbol and a caption as text', async () => {
    const page = await site.open('<bezier-curve id="a"><p slot="caption"></p></bezier-curve>');
    await page.$eval(
      '#a',
      (figure, text) => (figure.label = figure.symbol = figure.firstChild.textContent = text),
      AWKWARD,
    );
    await assertPastes(page);
    const texts = await page.$eval('#b', ({ label, symbol, textContent }) => [label, symbol, textContent]);
    assert.deepEqual(texts, [AWKWARD, AWKWARD, AWKWARD]);
  });
});

describe('the menu', () => {
  const BODY = '<decasteljau-steps id="a"></decasteljau-steps><textarea></textarea>';
  const hosts = {
    'the clipboard API': SCRIPT,
    'no clipboard API, as on plain http': `<script>delete Navigator.prototype.clipboard</script>${SCRIPT}`,
  };
  for (const [name, head] of Object.entries(hosts)) {
    it(`copies each format with ${name}`, async () => {
      const page = await site.open(BODY, { head });
      for (const [index, format] of ['HTML', 'SVG', 'TikZ'].entries()) {
        await page.mouse.click(...(await centerOf(page, '#a', 0, 'summary')));
        await page.mouse.click(...(await centerOf(page, '#a', index, '.menu button')));
        await page.waitForFunction(() =>
          document.querySelector('#a').shadowRoot.textContent.includes('Copied'),
        );
        await page.$eval('textarea', (area) => (area.value = ''));
        await page.click('textarea');
        await pasteClipboard(page);
        await page.waitForFunction(() => document.querySelector('textarea').value);
        assert.equal(await page.$eval('textarea', ({ value }) => value), await call(page, `to${format}`));
      }
    });
  }
});
