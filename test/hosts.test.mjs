import assert from 'node:assert/strict';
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

  it('a drag is exact, and keys on the figure do not turn the slide', async () => {
    const [page, slide] = await openDeck({ width: 700, height: 600 });
    const [x, y] = (await centerOf(page, '#a', 1)).map(Math.round);
    await drag(page, [x, y], [x - 60, y + 30]);
    assertNear(await centerOf(page, '#a', 1), [x - 60, y + 30]);
    for (const key of ['ArrowRight', ' ', 'PageDown', 'End']) await page.keyboard.press(key);
    for (const [control, key] of [
      ['input', 'ArrowRight'],
      ['button', ' '],
    ]) {
      await page.mouse.click(...(await centerOf(page, '#a', 0, control)));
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
