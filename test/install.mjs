// The package as a user gets it, from a tarball and from git. It needs the npm registry, so only CI runs it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { CUBIC, ROOT, useBrowser } from './harness.mjs';
import { FIGURES, TAGS } from './tags.mjs';

const site = useBrowser();
const scratch = mkdtempSync(join(tmpdir(), 'bezier-elements-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

function run(cwd, command, ...words) {
  try {
    return execFileSync(command, words, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

function tarball() {
  const name = run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1);
  return join(scratch, name);
}

/** A repository of the files as they are now, so that both sources hold the same, committed or not. */
function repository() {
  const folder = join(scratch, 'repository');
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(folder, file));
  const git = (...words) =>
    run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', ...words);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '--message', 'Snapshot');
  return `git+${pathToFileURL(folder)}`;
}

const figure = (tag) => `<${tag} points="${CUBIC}"></${tag}>`;
const registered = (page) => page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), TAGS);

async function assertDrawn(page, tag) {
  const drawn = await page.$eval(tag, async (element) => {
    await element.updateComplete;
    const { width } = element.shadowRoot.querySelector('[part=curve]').getBoundingClientRect();
    return { middle: element.pointAt(0.5), wide: width > 100, error: element.error };
  });
  assert.deepEqual(drawn, { middle: [1.5, 3.375], wide: true, error: null });
}

for (const source of [tarball, repository]) {
  describe(`installed from a ${source.name}`, () => {
    const project = join(scratch, `from-${source.name}`);
    const installed = join(project, 'node_modules/bezier-elements');
    const readJSON = (file) => JSON.parse(readFileSync(join(installed, file), 'utf8'));

    before(() => {
      mkdirSync(project);
      writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
      run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source());
    });

    /** Opens a page whose only script is `contents`, bundled and shaken. */
    async function bundled(contents, body) {
      const { outputFiles, warnings } = await build({
        stdin: { contents, resolveDir: project },
        bundle: true,
        minify: true,
        format: 'esm',
        write: false,
      });
      assert.deepEqual(warnings, []);
      site.pages.set('/bundle.js', { body: outputFiles[0].text });
      return site.open(body, { head: '<script type="module" src="/bundle.js"></script>' });
    }

    test('a bundle of the whole package registers every tag and draws', async () => {
      const page = await bundled("import 'bezier-elements';", figure('decasteljau-steps'));
      assert.deepEqual(await registered(page), TAGS);
      await assertDrawn(page, 'decasteljau-steps');
    });

    test('a bundle of one tag registers that tag alone and draws', async () => {
      const page = await bundled("import 'bezier-elements/bezier-curve.js';", figure('bezier-curve'));
      assert.deepEqual(await registered(page), ['bezier-curve']);
      await assertDrawn(page, 'bezier-curve');
    });

    test('a bundle of a core tag has just the features that it imports', async () => {
      const script =
        "import 'bezier-elements/core/bezier-curve.js'; import 'bezier-elements/features/measures.js';";
      const page = await bundled(script, figure('bezier-curve'));
      await assertDrawn(page, 'bezier-curve');
      assert.deepEqual(await page.$eval('bezier-curve', ({ bounds }) => bounds[0]), [0, 0]);
      await assert.rejects(
        page.$eval('bezier-curve', (curve) => curve.toSVG()),
        /features\/export\.js/,
      );
    });

    test('a bundle of auto draws', async () => {
      const page = await bundled("import 'bezier-elements/auto.js';", figure('deboor-spline'));
      await page.$eval('deboor-spline', async (spline) => {
        await customElements.whenDefined(spline.localName);
        await spline.updateComplete;
      });
      await assertDrawn(page, 'deboor-spline');
    });

    test('a class draws under another name, and registers nothing by itself', async () => {
      const script = `import { BezierCurve } from 'bezier-elements/classes.js';
        customElements.define('my-curve', BezierCurve);`;
      const page = await bundled(script, figure('my-curve'));
      assert.deepEqual(await registered(page), []);
      await assertDrawn(page, 'my-curve');
    });

    test('the classic script and the embed page draw from file:', async () => {
      const file = join(project, 'lesson.html');
      const script = '<script src="node_modules/bezier-elements/dist/bezier-elements.min.js"></script>';
      writeFileSync(file, `<!doctype html>${script}${figure('deboor-spline')}`);
      await assertDrawn(await site.visit(pathToFileURL(file)), 'deboor-spline');
      const query = new URLSearchParams({ tag: 'bezier-curve', points: CUBIC });
      const embed = `${pathToFileURL(join(installed, 'dist/embed.html'))}?${query}`;
      await assertDrawn(await site.visit(embed), 'bezier-curve');
    });

    test('every module that it exports can be imported in Node', () => {
      const entries = [
        '',
        '/classes.js',
        '/static.js',
        '/auto.js',
        ...TAGS.flatMap((tag) => [`/${tag}.js`, `/core/${tag}.js`]),
      ];
      const script = `for (const entry of ${JSON.stringify(entries)})
        if (!Object.keys(await import('bezier-elements' + entry)).length) throw new Error(entry);
        console.log((await import('bezier-elements/static.js')).renderSVG('bezier-curve'));`;
      assert.match(run(project, process.execPath, '--input-type=module', '--eval', script), /<svg/);
    });

    test('it holds every file that package.json and the manifest name', () => {
      const { exports, bin, customElements } = readJSON('package.json');
      const named = JSON.stringify([exports, bin, readJSON(customElements)]);
      for (const path of new Set(named.match(/dist\/[\w./-]+/g)))
        assert.ok(existsSync(join(installed, path)), path);
    });

    test('the command renders every figure', () => {
      const command = join(project, 'node_modules/.bin/bezier-elements');
      for (const tag of FIGURES) {
        assert.match(run(project, command, tag, '--format', 'svg'), /<svg[^]*<path[^]*<\/svg>/);
        assert.match(run(project, command, tag, '--format', 'tikz'), /\\path[^]*\\end\{tikzpicture\}/);
      }
    });

    test('its types check, in a strict project that checks its libraries', () => {
      cpSync(join(ROOT, 'test/fixtures/consumer.ts'), join(project, 'consumer.ts'));
      for (const module of ['nodenext', 'preserve']) {
        const compilerOptions = { module, target: 'es2022', strict: true, noEmit: true, types: [] };
        writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
        run(project, join(ROOT, 'node_modules/.bin/tsc'));
      }
    });

    test("the manual's recipe for React checks as TSX", () => {
      const manual = readFileSync(join(ROOT, 'docs/embedding.md'), 'utf8');
      const wrong =
        '// @ts-expect-error A flag is no parameter.\nexport const wrong = <bezier-curve t={true} />;';
      const right =
        'export const right = <curve-table key="a" className="b" htmlFor="c" data="nodes" style={{ width: 9 }} />;';
      writeFileSync(
        join(project, 'recipe.tsx'),
        [/```tsx\r?\n(.*?)```/s.exec(manual)[1], wrong, right].join('\n'),
      );
      for (const name of ['@types/react', 'csstype']) {
        cpSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name), { recursive: true });
      }
      const compilerOptions = {
        module: 'preserve',
        target: 'es2022',
        strict: true,
        noEmit: true,
        jsx: 'react-jsx',
        types: [],
      };
      writeFileSync(
        join(project, 'tsconfig.json'),
        JSON.stringify({ compilerOptions, files: ['recipe.tsx'] }),
      );
      run(project, join(ROOT, 'node_modules/.bin/tsc'));
    });
  });
}
