// node scripts/site.mjs [folder]. Writes the course, the gallery, the builder, the manual, the scripts and the embed
// page into one folder, with relative links and classic scripts only, so that it works under any path and from disk.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { prerender } from '../dist/esm/static.js';
import { LANGUAGES } from '../dist/esm/tags.js';

/** The lecture's copy of reveal.js, by its paths in that package. */
const REVEAL = ['dist/reveal.js', 'dist/reveal.css', 'LICENSE'];
const BUILT = ['bezier-elements.min.js', 'embed.html', 'embed.js', 'lang', 'auto'];

// npm runs a script in the project's folder, wherever it was called.
const folder = process.argv[2] ? resolve(process.env.INIT_CWD ?? '.', process.argv[2]) : resolve('site');

const isFree = () => !existsSync(folder) || (statSync(folder).isDirectory() && !readdirSync(folder).length);
const isEarlierSite = () => ['builder.js', 'embed.html'].every((name) => existsSync(join(folder, name)));

const withOwnFiles = (page) =>
  page
    .replaceAll('"../dist/', '"')
    .replaceAll('"../../dist/', '"../')
    .replaceAll('"../node_modules/reveal.js/dist/', '"reveal/')
    .replace('"builder/builder.css"', '"builder.css"')
    .replace('"built/builder.js"', '"builder.js"');

if (!isFree() && !isEarlierSite()) {
  console.error(
    `${folder} is neither an empty folder nor an earlier site, so nothing was written. Name another.`,
  );
  process.exit(1);
}
await Promise.all(LANGUAGES.map((code) => import(`../dist/esm/lang/${code}.js`)));
mkdirSync(folder, { recursive: true });
cpSync('demo/built/builder.js', join(folder, 'builder.js'));
cpSync('demo/builder/builder.css', join(folder, 'builder.css'));
cpSync('LICENSE', join(folder, 'LICENSE'));
for (const name of BUILT) cpSync(join('dist', name), join(folder, name), { recursive: true });
for (const path of REVEAL)
  cpSync(join('node_modules/reveal.js', path), join(folder, 'reveal', basename(path)));
for (const part of ['.', 'manual']) {
  mkdirSync(join(folder, part), { recursive: true });
  for (const { name } of readdirSync(join('demo', part), { withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  )) {
    const text = readFileSync(join('demo', part, name), 'utf8');
    writeFileSync(join(folder, part, name), name.endsWith('.html') ? prerender(withOwnFiles(text)) : text);
  }
}
console.log(`The site is in ${folder}. Open index.html, or copy the folder to any static host.`);
