import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));
const RELATIVE_IMPORT = /from '(?<path>\.[^']*)\.js'/g;

const importsOf = (file) =>
  [...readFileSync(join(SOURCE, file), 'utf8').matchAll(RELATIVE_IMPORT)].map(({ groups }) =>
    ['ts', 'd.ts']
      .map((ending) => join(dirname(file), `${groups.path}.${ending}`))
      .find((path) => existsSync(join(SOURCE, path))),
  );

const readJSON = (file) => JSON.parse(readFileSync(join(SOURCE, '..', file), 'utf8'));

it('the manifest refers only to declarations that it holds', () => {
  const { modules } = readJSON('custom-elements.json');
  const references = [];
  JSON.stringify(modules, (_, value) => (value?.module && references.push(value), value));
  const isHeld = ({ module, name }) =>
    modules.find(({ path }) => path === module)?.declarations.some((item) => item.name === name);
  assert.ok(references.length > 30);
  assert.deepEqual(
    references.filter((reference) => !isHeld(reference)),
    [],
  );
});

it('the package exports every file that a page loads', () => {
  const files = readdirSync(join(SOURCE, '../dist'), { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => name.includes('.') && !/^(esm|quarto|vue\.)/.test(name));
  const { exports } = readJSON('package.json');
  assert.ok(files.length >= 3);
  assert.deepEqual(
    files.filter((name) => !exports[`./dist/${name}`] && !exports[`./dist/${dirname(name)}/*`]),
    [],
  );
});

it('no file of the source imports itself through others, not even for a type', () => {
  const checked = new Set();
  function visit(file, importers) {
    assert.ok(!importers.includes(file), [...importers, file].join(' → '));
    if (checked.has(file)) return;
    for (const imported of importsOf(file)) visit(imported, [...importers, file]);
    checked.add(file);
  }
  visit('index.ts', []);
  assert.ok(checked.size > 100, 'the imports were not found');
  const files = readdirSync(SOURCE, { recursive: true }).filter((name) => /(?<!\.test)\.ts$/.test(name));
  for (const file of files) visit(file, []);
});

it('lets each module be imported by the path that the manifest gives', async () => {
  const { modules } = JSON.parse(readFileSync(new URL('../custom-elements.json', import.meta.url), 'utf8'));
  for (const { path, exports } of modules) {
    const module = await import(`bezier-elements/${path}`);
    assert.ok(module[exports[0].name], path);
  }
});
