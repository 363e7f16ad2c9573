// Writes the manual to demo/manual/, from docs/ alone.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { LANGUAGES, TAGS } from '../../dist/esm/tags.js';
import { escaped, renderPage } from './markdown.mjs';
import { referencePages } from './reference.mjs';

const FOLDER = 'demo/manual';

const read = (name) => readFileSync(`docs/${name}.md`, 'utf8').replaceAll('\r\n', '\n');

function contentsOf(names, pages, current) {
  const item = (name) =>
    `<li><a href="${name}.html"${name === current ? ' aria-current="page"' : ''}>${escaped(pages[name].title)}</a></li>`;
  return `<ul>${names.map(item).join('')}</ul>`;
}

function documentOf(name, pages, guides) {
  const { title, html } = pages[name];
  const languages = LANGUAGES.filter((code) => html.includes(` lang="${code}"`)).map(
    (code) => `lang/${code}.js`,
  );
  const scripts = [
    ...[...languages, 'bezier-elements.min.js'].map((file) => `../../dist/${file}`),
    ...['../markup.js', 'search-index.js', '../manual.js'],
  ];
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${escaped(title)} · bezier-elements</title>
    <link rel="stylesheet" href="../style.css">
    <link rel="stylesheet" href="../manual.css">
    ${scripts.map((file) => `<script src="${file}" defer></script>`).join('\n    ')}
  </head>
  <body>
    <header class="site">
      <a href="../index.html">bezier-elements</a>
      <nav aria-label="Site">
        <a href="../index.html#gallery">Gallery</a>
        <a href="../index.html#lessons">Lessons</a>
        <a href="../builder.html">Builder</a>
        <a href="index.html">Manual</a>
      </nav>
    </header>
    <div class="manual">
      <form class="search" role="search">
        <input type="search" id="search" aria-label="Search the manual" placeholder="Search the manual" autocomplete="off">
        <a href="#contents">Contents</a>
        <div id="found" hidden><p role="status"></p><ol></ol></div>
      </form>
      <main>
${html}
      </main>
      <nav id="contents" aria-label="Manual">
        ${contentsOf(guides, pages, name)}
        <p>Tags</p>
        ${contentsOf(TAGS, pages, name)}
      </nav>
    </div>
  </body>
</html>
`;
}

const searchIndexOf = (pages) =>
  Object.entries(pages).flatMap(([file, { title, entries }]) =>
    entries.map(({ id, name, text, under }) => ({
      name,
      place: [...new Set([title, under ?? title])].join(' › '),
      text: text.replace(/\s+/g, ' ').trim(),
      address: `${file}.html#${id}`,
    })),
  );

export function buildManual() {
  const front = read('README');
  const listed = [...front.split('\n## Pages\n')[1].matchAll(/\]\(([\w-]+)\.md\)/g)].map(([, name]) => name);
  const pages = { index: renderPage(front) };
  for (const name of listed)
    Object.assign(
      pages,
      name === 'elements' ? referencePages(read(name)) : { [name]: renderPage(read(name)) },
    );

  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const name of Object.keys(pages))
    writeFileSync(`${FOLDER}/${name}.html`, documentOf(name, pages, ['index', ...listed]));
  // A script, because a page from disk cannot fetch.
  writeFileSync(
    `${FOLDER}/search-index.js`,
    `window.manualIndex = ${JSON.stringify(searchIndexOf(pages))};\n`,
  );
  cpSync('custom-elements.json', `${FOLDER}/custom-elements.json`);
}
