// Builds dist/auto/ from the modules that `tsc` has written: first the files of every tag, feature and language, and
// then the script that knows which of those each needs.
import { createHash } from 'node:crypto';
import { basename, dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { rollup } from 'rollup';
import { minified, OURS, WITH_LIBRARIES } from '../rollup.config.mjs';
import { folderOf } from './manifest/library.mjs';

const built = (path) => resolve('dist/esm', `${path}.js`);
const load = (path) => import(pathToFileURL(built(path)));

/** A module and all that it imports, however indirectly. */
function reachedFrom(starts, importsOf) {
  const reached = new Set(starts);
  for (const one of reached) for (const imported of importsOf(one)) reached.add(imported);
  return [...reached];
}

const stampOf = (modules) =>
  createHash('sha256')
    .update(
      modules
        .map(({ code }) => code)
        .sort()
        .join(),
    )
    .digest('hex')
    .slice(0, 8);

/** Writes the parts, and gives for each its file, the other files that it needs, and its modules. */
async function buildParts(inputs) {
  let core;
  const manualChunks = (id, { getModuleInfo }) => {
    // What the plainest figure needs is one file, since that compresses best.
    core ??= reachedFrom([inputs.runtime, inputs['bezier-curve']], (one) => getModuleInfo(one).importedIds);
    return core.includes(id) && !Object.values(inputs).includes(id) ? 'core' : undefined;
  };
  const bundle = await rollup({
    input: inputs,
    plugins: minified(WITH_LIBRARIES, ({ name }) => name === 'core'),
  });
  // With the build's stamp in its name, a file can be cached for good, and files of two builds never mix.
  const names = `[name].${stampOf(bundle.cache.modules)}.js`;
  const { output } = await bundle.write({
    dir: 'dist/auto',
    manualChunks,
    entryFileNames: names,
    chunkFileNames: names,
  });
  const chunkOf = (file) => output.find(({ fileName }) => fileName === file);
  const parts = output
    .filter(({ isEntry }) => isEntry)
    .map(({ name, fileName }) => {
      const files = reachedFrom([fileName], (file) => chunkOf(file).imports);
      return [name, { files, modules: files.flatMap((file) => chunkOf(file).moduleIds) }];
    });
  return Object.fromEntries(parts);
}

async function factsOf(tag, { modules }) {
  const [{ FIGURE_TAGS }, { attributeName }, { LAYER_NAMES }, module] = await Promise.all(
    ['tags', 'attributes/attribute', 'attributes/layer-names', `${folderOf(tag)}/element`].map(load),
  );
  const [{ features, declared }] = Object.values(module);
  const withSyntax = (syntax) =>
    Object.keys(declared)
      .filter((name) => declared[name].syntax === syntax)
      .map(attributeName);
  const layerFiles = modules
    .filter((id) => basename(dirname(id)) === 'layers')
    .map((id) => basename(id, '.js'));
  return {
    features,
    layers: FIGURE_TAGS.includes(tag) ? LAYER_NAMES.filter((name) => layerFiles.includes(name)) : undefined,
    ...Object.fromEntries(['number', 'numbers', 'points'].map((syntax) => [syntax, withSyntax(syntax)])),
  };
}

/** The module that src/auto/parts.d.ts declares. */
async function partsModule({ runtime, ...parts }, tags) {
  // Each file is named once, and in an `import()` of its own, which a bundler can follow.
  const all = [...new Set([runtime, ...Object.values(parts)].flatMap(({ files }) => files))];
  const fetcher = ({ files }) => `fetcherOf(${files.map((file) => all.indexOf(file))})`;
  const facts = await Promise.all(tags.map(async (tag) => [tag, await factsOf(tag, parts[tag])]));
  return `const FILES = [${all.map((file) => `() => import('./${file}')`)}];
    const fetcherOf = (...files) => () => Promise.all(files.map((i) => FILES[i]())).then(([module]) => module);
    export const TAG_FACTS = ${JSON.stringify(Object.fromEntries(facts))};
    export const FETCHERS = {${Object.entries(parts).map(([name, part]) => `'${name}': ${fetcher(part)}`)}};
    export const fetchRuntime = ${fetcher(runtime)};`;
}

export async function buildAuto() {
  const { TAGS, FEATURES, LANGUAGES } = await load('tags');
  const parts = await buildParts({
    runtime: built('auto/runtime'),
    ...Object.fromEntries([
      ...TAGS.map((tag) => [tag, built(`${folderOf(tag)}/element`)]),
      ...FEATURES.map((name) => [name, built(`features/${name}/index`)]),
      ...LANGUAGES.map((code) => [code, built(`lang/${code}`)]),
    ]),
  });
  const files = Object.values(parts).flatMap((part) => part.files.map((file) => `./${file}`));
  const withParts = {
    name: 'parts',
    resolveId: (id) => (id === './parts.js' ? 'parts' : files.includes(id) ? { id, external: true } : null),
    load: (id) => (id === 'parts' ? partsModule(parts, TAGS) : null),
  };
  const bundle = await rollup({ input: built('auto/index'), plugins: [withParts, ...minified(OURS)] });
  await bundle.write({ file: 'dist/auto/index.js' });
}
