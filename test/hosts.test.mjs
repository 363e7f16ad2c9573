import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { FIGURE, swipe } from './figures.mjs';
import { assertNear, centerOf, chromiumOnly, drag, ROOT, SCRIPT, settle, useBrowser } from './harness.mjs';

const site = useBrowser();

describe('in a reveal.js deck', () => {
  async function openDeck(viewport) {
    const head = `${SCRIPT}<link rel="stylesheet" href="/node_modules/reveal.js/dist/reveal.css"><script src="/node_modules/reveal.js/dist/reveal.js"></script>`;
    const page = await site.open(
      `<div class="reveal"><div class="slides"><section>${FIGURE}</section><section>Next</section></div></div>`,
      { head, viewport },
    );
    await page.evaluate(
      "Reveal.initialize({ transition: 'none', scrollActivationWidth: null }).then(() => {})",
    );
    await settle(page);
    assert.ok((await page.evaluate('Reveal.getScale()')) < 0.9);
    return [page, () => page.evaluate('Reveal.getIndices().h')];
  }

  it('a drag is exact, and the keys of a reader who has tabbed in do not turn the slide', async () => {
    const [page, slide] = await openDeck({ width: 700, height: 600 });
    const [x, y] = (await centerOf(page, '#a', 1)).map(Math.round);
    await drag(page, [x, y], [x - 60, y + 30]);
    assertNear(await centerOf(page, '#a', 1), [x - 60, y + 30]);
    await page.waitForFunction('document.activeElement === document.body');
    await page.keyboard.press('Tab');
    for (const key of ['ArrowRight', ' ', 'PageDown', 'End']) await page.keyboard.press(key);
    for (const [control, key] of [
      ['input', 'ArrowRight'],
      ['button', ' '],
    ]) {
      await page.focus(`#a >>> ${control}`);
      await page.keyboard.press(key);
    }
    assert.equal(await slide(), 0);
    await page.mouse.click(5, 5);
    await page.keyboard.press('ArrowRight');
    assert.equal(await slide(), 1);
  });

  it('swipes on the figure do not turn the slide', chromiumOnly, async () => {
    const [page, slide] = await openDeck({ width: 700, height: 600, hasTouch: true });
    const handle = await centerOf(page, '#a', 3);
    for (const [x, y] of [handle, [handle[0] + 80, handle[1] - 90], await centerOf(page, '#a', 0, 'input')])
      await swipe(page, [x, y], [x - 120, y]);
    assert.equal(await slide(), 0);
    await swipe(page, [500, 20], [300, 20]);
    assert.equal(await slide(), 1);
  });
});

// Each app owns the points, rounds what the reader asks for to halves, and shows its own state.
const APPS = {
  'React 19': `
    import { createElement as h, StrictMode, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    function App() {
      const [points, setPoints] = useState(START);
      window.setPoints = setPoints;
      return [
        h('deboor-spline', { key: 1, id: 'a', name: 'p', points, t: '1/4', degree: 2, closed: false, show: 'hull', 'y-axis': 'up', 'onpoint-change': (event) => setPoints(round(event)) }),
        h('curve-table', { key: 2, for: 'a' }),
        h('output', { key: 3 }, JSON.stringify(points)),
      ];
    }
    createRoot(document.querySelector('form')).render(h(StrictMode, null, h(App)));`,
  'Vue 3': `
    import { createApp, ref } from 'vue/dist/vue.esm-bundler.js';
    const points = ref(START);
    window.setPoints = (next) => (points.value = next);
    const app = createApp({
      setup: () => ({ points, round }),
      template: \`<deboor-spline id="a" name="p" :points="points" t="1/4" degree="2" :closed="false" show="hull" y-axis="up"
        @point-change="points = round($event)" /><curve-table for="a" /><output>{{ JSON.stringify(points) }}</output>\`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.includes('-');
    app.mount('form');`,
};

describe('as a controlled component', () => {
  for (const [name, app] of Object.entries(APPS)) {
    it(`in ${name}`, async () => {
      const contents = `import 'bezier-elements';
        const START = [[0, 0], [1, 4], [2, 5], [3, 0]];
        const round = ({ detail }) => detail.points.map((point) => point.map((x) => Math.round(2 * x) / 2 + 0));
        ${app}`;
      const define = { 'process.env.NODE_ENV': '"development"' };
      const { outputFiles } = await build({
        stdin: { contents, resolveDir: ROOT },
        bundle: true,
        write: false,
        define,
      });
      site.pages.set('/app.js', { body: outputFiles[0].text });
      const page = await site.open('<form></form><script src="/app.js"></script>', { head: '' });
      await page.waitForSelector('#a >>> [part=hull]');
      const state = () =>
        page.$eval('#a', (figure) => ({
          settings: [
            figure.t,
            figure.degree,
            figure.closed,
            figure.error,
            document.querySelector('curve-table').error,
          ],
          points: [
            JSON.stringify(figure.points),
            document.querySelector('output').textContent,
            new FormData(figure.form).get('p'),
          ],
        }));

      const [origin, last] = [await centerOf(page, '#a', 0), await centerOf(page, '#a', 3)];
      const unit = (last[0] - origin[0]) / 3;
      await drag(
        page,
        await centerOf(page, '#a', 2),
        [origin[0] + 5.1 * unit, origin[1] - 1.9 * unit].map(Math.round),
      );
      await page.waitForFunction(() => document.getElementById('a').points[2].join() === '5,2');
      assert.deepEqual(await state(), {
        settings: [0.25, 2, false, null, null],
        points: Array(3).fill('[[0,0],[1,4],[5,2],[3,0]]'),
      });
      assertNear(await centerOf(page, '#a', 0), origin, 0.01);

      await page.evaluate('void setPoints([[0, 0], [1, 1], [2, 0]])');
      await page.waitForFunction(
        () => document.querySelector('curve-table').shadowRoot.querySelectorAll('tbody tr').length === 3,
      );
    });
  }
});

const MANUAL = readFileSync(join(ROOT, 'docs/embedding.md'), 'utf8');
const recipe = (language) => MANUAL.match(RegExp(`\`\`\`${language}\\r?\\n(.*?)\`\`\``, 's'))[1];

async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT, loader: 'tsx' },
    bundle: true,
    write: false,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
    ...options,
  });
  return outputFiles[0].text;
}

describe("the manual's recipe for React", () => {
  const SPATIAL = '0,0,0 1,4,1 2,5,3 3,0,2';
  const app = (source) => `${source}
    import { useState } from 'react';
    export function App() {
      const [points, setPoints] = useState('${SPATIAL}'.split(' ').map((point) => point.split(',').map(Number)));
      return <>
        <Curve points={points} onChange={setPoints} /><output>{points.join(' ')}</output>
        <form id="f" /><deboor-spline id="d" name="p" form="f" /><curve-table htmlFor="d" />
      </>;
    }`;
  const client = (source, start) =>
    bundle(`${app(source)} import * as dom from 'react-dom/client'; ${start}`);

  async function assertWorks(page) {
    await page.waitForSelector('bezier-curve >>> [part=hull]');
    const state = () =>
      page.$eval('bezier-curve', ({ points, nextSibling }) => [points.join(' '), nextSibling.textContent]);
    assert.deepEqual(await state(), [SPATIAL, SPATIAL]);
    const [x, y] = await centerOf(page, 'bezier-curve', 1);
    await drag(page, [x, y], [x + 30, y + 30]);
    await page.waitForFunction(
      (start) => document.querySelector('output').textContent !== start,
      {},
      SPATIAL,
    );
    await page.waitForFunction(
      () =>
        document.querySelector('output').textContent ===
        document.querySelector('bezier-curve').points.join(' '),
    );
    assert.deepEqual(await page.$eval('#d', ({ form, nextSibling }) => [form.id, nextSibling.error]), [
      'f',
      null,
    ]);
  }

  it('holds when it is rendered on a server and hydrated', async () => {
    const server = `${app(recipe('tsx'))} import { renderToString } from 'react-dom/server'; export const html = renderToString(<App />);`;
    const module = { exports: {} };
    new Function('module', 'require', await bundle(server, { platform: 'node' }))(
      module,
      createRequire(import.meta.url),
    );
    site.pages.set('/hydrate.js', {
      body: await client(recipe('tsx'), "dom.hydrateRoot(document.querySelector('main'), <App />);"),
    });
    await assertWorks(
      await site.open(`<main>${module.exports.html}</main><script src="/hydrate.js"></script>`, { head: '' }),
    );
  });

  for (const late of [false, true]) {
    it(`holds when the script is loaded ${late ? 'after' : 'before'} React has rendered`, async () => {
      const source = recipe('tsx').replace("import 'bezier-elements';", '');
      site.pages.set('/render.js', {
        body: await client(source, "dom.createRoot(document.querySelector('main')).render(<App />);"),
      });
      const page = await site.open(
        '<main></main><script src="/render.js"></script>',
        late ? { head: '' } : {},
      );
      await page.waitForSelector('output');
      if (late) await page.addScriptTag({ url: '/dist/bezier-elements.min.js' });
      await assertWorks(page);
    });
  }
});

it("the manual's recipe for Vue gives the default for a number that is undefined", async () => {
  const [, template] = /<template>(.*)<\/template>/s.exec(recipe('vue'));
  const body = await bundle(`import { createApp, ref } from 'vue/dist/vue.esm-bundler.js';
    const app = createApp({ setup: () => ({ points: ref('0,0 1,1'), t: (window.t = ref()) }), template: ${JSON.stringify(template)} });
    app.config.compilerOptions.isCustomElement = (tag) => tag.includes('-');
    app.mount('main');`);
  site.pages.set('/vue.js', { body });
  const page = await site.open('<main></main><script src="/vue.js"></script>');
  const seen = [];
  for (const value of ['undefined', '0.2', 'undefined']) {
    await page.evaluate(`void (t.value = ${value})`);
    seen.push(await page.$eval('bezier-curve', ({ t }) => t));
  }
  assert.deepEqual(seen, [0.5, 0.2, 0.5]);
});
