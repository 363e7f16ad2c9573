// node scripts/site.mjs [folder]. Writes the course, the gallery, the builder, the scripts and the embed page into one
// folder, with relative links and classic scripts only, so that it works under any path and from disk.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { rollup } from 'rollup';
import terser from '@rollup/plugin-terser';
import { prerender } from '../dist/esm/static.js';
import { LANGUAGES } from '../dist/esm/tags.js';

/** The lecture's copy of reveal.js, by its paths in that package. */
const REVEAL = ['dist/reveal.js', 'dist/reveal.css', 'LICENSE'];
const BUILT = ['bezier-elements.min.js', 'embed.html', 'embed.js', 'lang', 'auto'];

// npm runs a script in the project's folder, wherever it was called.
const folder = process.argv[2] ? resolve(process.env.INIT_CWD ?? '.', process.argv[2]) : resolve('site');

const isFree = () => !existsSync(folder) || (statSync(folder).isDirectory() && !readdirSync(folder).length);
const isEarlierSite = () => ['builder.js', 'embed.html'].every((name) => existsSync(join(folder, name)));

/** The builder's modules as one classic script, with the manifest in it: a page on disk can load neither. */
async function builderScript() {
  const manifest = readFileSync('custom-elements.json', 'utf8');
  const files = `export const FOLDER = new URL('.', document.currentScript.src).href;
    export const manifest = ${manifest};`;
  const ownFolder = {
    name: 'own-folder',
    load: (id) => (id === resolve('demo/builder/files.js') ? files : null),
  };
  const bundle = await rollup({ input: 'demo/builder/main.js', plugins: [ownFolder, terser()] });
  return (await bundle.generate({ format: 'iife' })).output[0].code;
}

const withOwnFiles = (page) =>
  page
    .replaceAll('"../dist/', '"')
    .replaceAll('"../node_modules/reveal.js/dist/', '"reveal/')
    .replace('"builder/builder.css"', '"builder.css"')
    .replace('type="module" src="builder/main.js"', 'src="builder.js" defer');

if (!isFree() && !isEarlierSite()) {
  console.error(
    `${folder} is neither an empty folder nor an earlier site, so nothing was written. Name another.`,
  );
  process.exit(1);
}
await Promise.all(LANGUAGES.map((code) => import(`../dist/esm/lang/${code}.js`)));
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'builder.js'), await builderScript());
cpSync('demo/builder/builder.css', join(folder, 'builder.css'));
cpSync('LICENSE', join(folder, 'LICENSE'));
for (const name of BUILT) cpSync(join('dist', name), join(folder, name), { recursive: true });
for (const path of REVEAL)
  cpSync(join('node_modules/reveal.js', path), join(folder, 'reveal', basename(path)));
for (const { name } of readdirSync('demo', { withFileTypes: true }).filter((entry) => entry.isFile())) {
  const text = readFileSync(join('demo', name), 'utf8');
  writeFileSync(join(folder, name), name.endsWith('.html') ? prerender(withOwnFiles(text)) : text);
}
console.log(`The site is in ${folder}. Open index.html, or copy the folder to any static host.`);
