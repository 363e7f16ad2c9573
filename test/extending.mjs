// The steps of docs/architecture.md for a new figure and a new feature, in a copy of the project. Only CI runs it.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT } from './harness.mjs';

const STEP = /Write `(src\/\S+)`.*\n\n {3}```ts\n([^]*?) {3}```/g;

test('the new figure and the new feature check, build and draw', async (t) => {
  const cwd = mkdtempSync(join(tmpdir(), 'bezier-extending-'));
  t.after(() => rmSync(cwd, { recursive: true }));
  cpSync(ROOT, cwd, { recursive: true, filter: (path) => !/(node_modules|\.git|dist)$/.test(path) });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');

  const manual = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8');
  const steps = [...manual.matchAll(STEP)];
  assert.equal(steps.length, manual.match(/```ts/g).length);
  for (const [, file, code] of steps) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), code);
  }
  let tags = readFileSync(join(cwd, 'src/tags.ts'), 'utf8');
  for (const [, name, list] of manual.matchAll(/Add `('[\w-]+')` to `(\w+)` in `src\/tags\.ts`/g))
    tags = tags.replace(RegExp(`(const ${list} = \\[[^\\]]*?),?\\s*\\]`), `$1, ${name}]`);
  writeFileSync(join(cwd, 'src/tags.ts'), tags);
  execSync('npm run manifest && npx tsc --noEmit && npm run build', { cwd, stdio: 'inherit' });

  const { figureOf } = await import(pathToFileURL(join(cwd, 'dist/esm/standalone.js')));
  const { renderSVG } = await import(pathToFileURL(join(cwd, 'dist/esm/static.js')));
  const points = '0,0 3,3 6,0';
  assert.deepEqual(
    figureOf('elevated-curve', { points, rounds: 1 }).shape.nodes().join(' '),
    '0,0 2,2 4,2 6,0',
  );
  assert.match(renderSVG('elevated-curve', { points, show: 'centroid' }), /class="centroid"/);
});
