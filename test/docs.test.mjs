import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import * as limits from '../dist/esm/limits.js';
import { centerOf, drag, read, ROOT, SCRIPT, settle, useBrowser, IMPORT_MAP } from './harness.mjs';
import { TAGS } from './tags.mjs';

const site = useBrowser();
const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** An example's addresses are those of the reader's own site; here they lead to the build. */
const withOurFiles = (example) =>
  example.replace(/(src=")[^"]*?(bezier-elements\.min\.js|embed\.html|lang\/|auto\/)/g, '$1/dist/$2');

const stateOfElements = (frame) =>
  frame.$$eval(TAGS.join(), async (elements) => {
    await Promise.all(elements.map(({ localName }) => customElements.whenDefined(localName)));
    await Promise.all(elements.map(({ updateComplete }) => updateComplete));
    return elements.map(({ localName, error, shadowRoot, overlay }) => ({
      localName,
      error,
      drawn:
        overlay ||
        ['curve-mark', 'curve-formula', 'curve-point', 'curve-variable', 'curve-stage'].includes(localName) ||
        !!shadowRoot.querySelector(
          '[part=plot] path, .drawable, math, td, [part=words], [part=value], [part=feedback]',
        ),
    }));
  });

const examplesIn = (text, languages) =>
  [...text.matchAll(RegExp(`^ *\`{3}(?:${languages})\\n(.*?)^ *\`{3}`, 'gms'))].map(([, example]) => example);

const COMMAND = join(ROOT, 'dist/esm/cli/main.js');

/** Does some work in a new project that has the package and these files. */
function inProject(files, work) {
  const cwd = mkdtempSync(join(tmpdir(), 'bezier-docs-'));
  try {
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules/bezier-elements'), 'junction');
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, file)), { recursive: true });
      writeFileSync(join(cwd, file), text);
    }
    return work(cwd);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Runs Node beside a file of points. Gives what it printed, or else what it wrote. */
const outputOf = (words) =>
  inProject({ 'points.csv': 'x,y\n0,0\n1,4\n4,3\n3,0\n' }, (cwd) => {
    const printed = execFileSync(process.execPath, words, { cwd, encoding: 'utf8' });
    const written = readdirSync(cwd).filter((file) => /\.(svg|tex)$/.test(file));
    return printed ? [printed] : written.map((file) => readFileSync(join(cwd, file), 'utf8'));
  });

function assertPictures(outputs) {
  assert.ok(outputs.length > 0);
  for (const output of outputs) assert.match(output, /<path |\\path\[/);
}

for (const name of pages) {
  describe(name, () => {
    const text = readFileSync(join(ROOT, name), 'utf8');

    it('links only to files that exist', () => {
      const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
      assert.deepEqual(
        targets.filter((target) => !existsSync(join(ROOT, dirname(name), target))),
        [],
      );
    });

    for (const [, command, printed] of text.matchAll(
      /^(?:npx --no -- )?bezier-elements (?!prerender)(.*)(?:\n# (.*))?/gm,
    )) {
      it(`runs the command with ${command}`, () => {
        const words = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
        const outputs = outputOf([COMMAND, ...words]);
        if (printed) assert.equal(outputs[0].trim(), printed);
        else assertPictures(outputs);
      });
    }

    for (const program of examplesIn(text, 'js').filter((example) => example.includes('/static.js')))
      it('runs its program', () => assertPictures(outputOf(['--input-type=module', '--eval', program])));

    // A host's recipe has the tags among its own syntax, which a browser takes for text.
    examplesIn(text, 'html|xml|rst|\\{=html\\}').forEach((example, i) => {
      it(`draws its HTML example ${i + 1}`, async () => {
        const page = await site.open(withOurFiles(example));
        const elements = (await Promise.all(page.frames().map(stateOfElements))).flat();
        const written = example.match(RegExp(`<(${TAGS.join('|')})\\b|embed\\.html\\?`, 'g')) ?? [];
        assert.ok(written.length > 0 && elements.length >= written.length, example);
        assert.deepEqual(
          elements.filter(({ error, drawn }) => error || !drawn),
          [],
        );
      });
    });
  });
}

/** The one example of a page, in that language, that has these words. */
function exampleWith(name, language, words) {
  const found = examplesIn(readFileSync(join(ROOT, 'docs', name), 'utf8'), language).filter((one) =>
    one.includes(words),
  );
  assert.equal(found.length, 1, words);
  return found[0];
}

const CURVE = '<bezier-curve points="0,0 3,0"></bezier-curve>';

/** Runs a module in a page, and gives what it has logged. */
async function logOf(page, program) {
  await page.evaluate('window.logged = []; console.log = (value) => logged.push(value)');
  await page.addScriptTag({ type: 'module', content: `${program}\nwindow.hasRun = true;` });
  await page.waitForFunction('window.hasRun');
  return page.evaluate('logged');
}

async function dragSecondPoint(page) {
  const [x, y] = await centerOf(page, 'bezier-curve', 1);
  await drag(page, [x, y], [x + 37, y + 23]);
}

/** The examples that need a page of their own: the file, the language, words to know it by, and its test. */
const SCRIPTS = [
  [
    'editing.md',
    'js',
    'pointAt',
    async (program) => {
      const page = await site.open(CURVE, { head: IMPORT_MAP });
      assert.deepEqual(await logOf(page, program.replace("'bezier-elements'", "'/dist/esm/index.js'")), [
        [1.5, 3.375],
      ]);
      await settle(page);
      await dragSecondPoint(page);
      assert.deepEqual(await page.evaluate('logged.at(-1)'), await read(page, 'bezier-curve', 'points'));
    },
  ],
  [
    'editing.md',
    'js',
    'Math.round',
    async (program) => {
      const page = await site.open('<bezier-curve points="0,0 1,4 2,5 3,0"></bezier-curve>');
      await logOf(page, program);
      await dragSecondPoint(page);
      assert.deepEqual((await read(page, 'bezier-curve', 'points'))[1], [2, 4]);
      assert.deepEqual(await page.$eval('bezier-curve', (curve) => (curve.undo(), curve.points[1])), [1, 4]);
    },
  ],
  [
    'embedding.md',
    'js',
    'ready(',
    async (program) => {
      const page = await site.open(CURVE, { head: '' });
      const [length] = await logOf(page, program.replace('./auto/', '/dist/auto/'));
      assert.ok(Math.abs(length - 3) < 1e-9);
    },
  ],
  [
    'embedding.md',
    'js',
    "'resize'",
    async (program) => {
      const frame = '<iframe height="10" width="600" src="/dist/embed.html?tag=bezier-curve"></iframe>';
      const page = await site.open(frame, { head: `<script>${program}</script>` });
      await page.waitForFunction(() => document.querySelector('iframe').height > 200);
    },
  ],
  [
    'exercises.md',
    'js',
    'bezierLanguages',
    async (program) => {
      const page = await site.open('<decasteljau-steps lang="it"></decasteljau-steps>', {
        head: `<script>${program}</script>${SCRIPT}`,
      });
      assert.match(
        await read(page, 'decasteljau-steps >>> [part=controls]', 'textContent'),
        /Livello 3 di 3/,
      );
    },
  ],
  [
    'theming.md',
    'css',
    ':not(:defined)',
    async (rule) => {
      const body = `<style>${rule}</style><decasteljau-steps></decasteljau-steps>`;
      const heightWith = async (head) =>
        read(await site.open(body, { head }), 'decasteljau-steps', 'offsetHeight');
      assert.ok(Math.abs((await heightWith('')) - (await heightWith(SCRIPT))) <= 1);
    },
  ],
  [
    'publishing.md',
    'sh',
    'prerender',
    (commands) => {
      const files = { 'site/index.html': CURVE, 'notes.html': CURVE };
      inProject(files, (cwd) => {
        for (const line of commands.trim().split('\n'))
          execFileSync(process.execPath, [COMMAND, ...line.split(' ').slice(1)], { cwd, stdio: 'pipe' });
        assertPictures(
          ['site/index.html', 'public/notes.html'].map((file) => readFileSync(join(cwd, file), 'utf8')),
        );
      });
    },
  ],
];

for (const [name, language, words, check] of SCRIPTS)
  it(`runs the example of docs/${name} with ${words}`, () => check(exampleWith(name, language, words)));

it("serves the site with the README's command", async (t) => {
  const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const [, script] = scripts.start.split(' ');
  const server = spawn(process.execPath, [script], { cwd: ROOT, env: { ...process.env, PORT: '0' } });
  t.after(() => server.kill());
  const [address] = String(await once(server.stdout, 'data')).match(/http\S+/);
  for (const page of ['', 'builder.html', 'manual/'])
    assert.ok((await fetch(address.replace('localhost', '127.0.0.1') + page)).ok, page);
});

it('has a test for every example', () => {
  /** The files of `hosts/` and `hosts.test.mjs` run these. */
  const RECIPES = /^## Recipes$[^]*?^## /m;
  /** `programs.mjs` compiles the first and `extending.mjs` follows the second. */
  const ELSEWHERE = ['latex', 'ts'];
  for (const name of pages) {
    const text = readFileSync(join(ROOT, name), 'utf8').replace(RECIPES, '');
    const untested = [...text.matchAll(/^ *`{3}(\S+).*\n([^]*?)^ *`{3}/gm)].filter(
      ([, language, example]) =>
        !['html', 'xml', 'text', ...ELSEWHERE].includes(language) &&
        !(language === 'sh' && /^bezier-elements (?!prerender)/.test(example)) &&
        !example.includes('/static.js') &&
        !SCRIPTS.some(([file, , words]) => name === `docs/${file}` && example.includes(words)) &&
        !example.startsWith('npm start'),
    );
    assert.deepEqual(
      untested.map(([example]) => example),
      [],
      name,
    );
  }
});

it('states only limits that the source has', () => {
  const [, table] = readFileSync(join(ROOT, 'docs/input.md'), 'utf8').split('## Limits');
  const stated = table
    .match(/\d[\d,]*(e\d+)?(?![\d,]| MB)/g)
    .map((number) => Number(number.replaceAll(',', '')));
  assert.ok(stated.length > 20);
  assert.deepEqual(
    stated.filter((number) => !Object.values(limits).includes(number)),
    [],
  );
});
