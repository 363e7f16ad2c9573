// Each site generator's recipe in docs/embedding.md, as it is written there.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import service from 'vscode-html-languageservice';
import { serve } from '../../scripts/server.mjs';
import { centerOf, drag, read, ROOT, useBrowser } from '../harness.mjs';
import { TAGS } from '../tags.mjs';
import { project, recipe } from './programs.mjs';

const site = useBrowser();

/** The folder that is served, and its pages. */
const HOSTS = {
  Pandoc: { folder: '.', pages: ['notes.html'], math: 'math mfrac' },
  Quarto: { folder: '_site', pages: ['week-1/notes.html'], math: 'math mfrac' },
  MkDocs: { folder: 'site', pages: ['index.html'], math: '.arithmatex' },
  Sphinx: { folder: 'site', pages: ['index.html', 'notes.html'], math: '.math' },
  Jekyll: { folder: '_site', pages: ['index.html'] },
  Hugo: { folder: 'public', pages: ['index.html'] },
  VitePress: { folder: '.vitepress/dist', pages: ['index.html'], math: 'mjx-container', isBare: true },
  Marp: { folder: '.', pages: ['slides.html'], math: 'mjx-container', isBare: true },
};

/** Our script comes late, as on a slow line. Sphinx asks another site for MathJax, which gets nothing. */
async function delayScript(page) {
  await page.setRequestInterception(true);
  page.on('request', (request) => {
    if (!request.url().startsWith('http://127.0.0.1'))
      request.respond({ body: '', contentType: 'text/javascript' });
    else setTimeout(() => request.continue(), request.url().includes('bezier-elements.min') ? 500 : 0);
  });
}

const layoutShift = () => {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'layout-shift', buffered: true });
  return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
};

for (const [host, { folder, pages, math, isBare }] of Object.entries(HOSTS))
  it(host, async (test) => {
    const { files, code } = recipe(host);
    const { cwd, run } = project(files);
    run(code('sh')[0]);
    const server = await serve(join(cwd, folder));
    test.after(server.close);
    for (const path of pages) {
      const page = await site.visit(`${server.origin}/${path}`, { prepare: delayScript });
      await page.waitForSelector('bezier-curve >>> [part=handle]');
      if (!isBare) {
        assert.match(readFileSync(join(cwd, folder, path), 'utf8'), />\(1\.500, 3\.375\)</);
        assert.ok((await page.evaluate(layoutShift)) < 0.01);
      }
      if (math && path === pages.at(-1)) {
        assert.ok(await page.$eval(`bezier-curve > [slot=caption] ${math}`, (one) => one.checkVisibility()));
        assert.equal(await read(page, '[slot=caption] em', 'textContent'), 'cubic');
      }
      assert.deepEqual(await read(page, 'curve-value'), [1.5, 3.375]);
      const [x, y] = await centerOf(page, 'bezier-curve', 1);
      await drag(page, [x, y], [x, y + 30]);
      assert.ok((await read(page, 'curve-value'))[1] < 3.375);
    }
    assert.deepEqual(
      site.takeFaults().filter((fault) => !fault.startsWith('request to')),
      [],
    );
  });

it('VS Code', () => {
  const settings = JSON.parse(recipe('VS Code').files['.vscode/settings.json']);
  const data = JSON.parse(project().read(settings['html.customData'][0]));
  const html = service.getLanguageService({
    customDataProviders: [service.newHTMLDataProvider('ours', data)],
  });
  const offered = (text) => {
    const document = service.TextDocument.create('a.html', 'html', 0, text);
    const { items } = html.doComplete(
      document,
      document.positionAt(text.length),
      html.parseHTMLDocument(document),
    );
    return items.map(({ label }) => label);
  };
  assert.deepEqual(
    TAGS.filter((tag) => !offered('<').includes(tag)),
    [],
  );
  assert.ok(offered('<deboor-spline ').includes('knots') && !offered('<bezier-curve ').includes('knots'));
  assert.deepEqual(offered('<subdivision-surface scheme="'), ['catmull-clark', 'loop', 'doo-sabin']);
});

it("Vue's templates", () => {
  const check = (attributes) => {
    const compilerOptions = { strict: true, noEmit: true, module: 'preserve', skipLibCheck: true, types: ['bezier-elements/vue.js'], paths: { vue: [join(ROOT, 'node_modules/vue')] } }; // prettier-ignore
    const { attempt } = project({
      'tsconfig.json': JSON.stringify({ compilerOptions, vueCompilerOptions: { strictTemplates: true } }),
      'a.vue': `<script setup lang="ts">const take = (points: number[][]) => points;</script>
        <template><deboor-spline ${attributes} /></template>`,
    });
    return attempt(join(ROOT, 'node_modules/.bin/vue-tsc')).stdout;
  };
  const right =
    ':points="[[0, 0], [1, 1]]" closed t="0.5" point-labels="A B" class="a" @point-change="take($event.detail.points)"';
  assert.equal(check(right), '');
  assert.match(check('dot="round" @t-change="take($event.detail.t)"'), /"round"[^]*'number'/);
});
