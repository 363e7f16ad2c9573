// What other programs take of the package: the Quarto extension, the notebook widget, and the data for editors.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { RASTER_FILES } from '../dist/esm/cli/raster-files.js';
import { FIGURE_TAGS, LANGUAGES, TAGS } from '../dist/esm/tags.js';
import { WITH_LIBRARIES } from '../rollup.config.mjs';
import { htmlData, vueModule, vueTypes } from './editors.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const pathOf = createRequire(import.meta.url).resolve;

const EXTENSION = 'dist/quarto/_extensions/bezier-elements';
/** Deno, which Quarto brings, has these only as modules. */
const NODE_GLOBALS = "import { Buffer } from 'node:buffer'; import process from 'node:process';";
const NOTICE = `${WITH_LIBRARIES}
Includes parse5 | Copyright 2013-2019 Ivan Nikulin | MIT License
Includes entities | Copyright Felix Böhm | BSD 2-Clause License
Includes @resvg/resvg-wasm | Mozilla Public License 2.0 | Source: https://github.com/thx/resvg-js
The Tinos fonts are under the SIL Open Font License, which is in LICENSE_FONT.
`;

async function bundle(contents, options) {
  const stdin = { contents, resolveDir: resolve('dist/esm') };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    ...options,
  });
  return outputFiles[0].text;
}

/** A file of hosts/, with a text in place of each word in capitals. */
const filled = (path, texts) =>
  readFileSync(join('hosts', path), 'utf8').replace(
    new RegExp(Object.keys(texts).join('|'), 'g'),
    (word) => texts[word],
  );

async function buildExtension() {
  const inLua = (list) => list.map((name) => `'${name}'`).join(', ');
  const texts = { VERSION: version, TAG_NAMES: inLua(TAGS), LANGUAGE_CODES: inLua(LANGUAGES) };
  mkdirSync(EXTENSION, { recursive: true });
  for (const name of ['_extension.yml', 'bezier-elements.lua'])
    writeFileSync(join(EXTENSION, name), filled(`quarto/${name}`, texts));
  const filter = await bundle("import './cli/pandoc.js';", {
    platform: 'node',
    banner: { js: NODE_GLOBALS },
  });
  writeFileSync(join(EXTENSION, 'filter.js'), filter);
  writeFileSync(join(EXTENSION, 'NOTICE'), NOTICE);
  for (const path of [...RASTER_FILES, '@expo-google-fonts/tinos/LICENSE_FONT'])
    cpSync(pathOf(path), join(EXTENSION, basename(path)));
  for (const name of ['bezier-elements.min.js', 'lang'])
    cpSync(join('dist', name), join(EXTENSION, name), { recursive: true });
}

async function buildWidget() {
  const drawing = await bundle(
    `${LANGUAGES.map((code) => `import './lang/${code}.js';`).join('')}
    import { drawForNotebook } from './publish/notebook.js';
    process.stdout.write(JSON.stringify(drawForNotebook(job)));`,
    { format: 'iife' },
  );
  const texts = {
    '"WIDGET_PROGRAM"': JSON.stringify(await bundle("export { default } from './embed/widget.js';")),
    '"FIGURE_TAGS"': FIGURE_TAGS.map((tag) => `"${tag}"`).join(', '),
    '"DRAWING_PROGRAM"': `"${gzipSync(drawing).toString('base64')}"`,
  };
  writeFileSync('dist/bezier_elements.py', filled('notebook/bezier_elements.py', texts));
}

export async function buildForHosts() {
  const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
  const elements = manifest.modules.flatMap(({ declarations }) => declarations);
  writeFileSync('dist/html-data.json', JSON.stringify(htmlData(elements)));
  writeFileSync('dist/vue.js', vueModule(elements));
  writeFileSync('dist/vue.d.ts', vueTypes(elements));
  await Promise.all([buildExtension(), buildWidget()]);
}
