// A page of docs/ as HTML, with its examples live, and what a search can find in it.
import Slugger from 'github-slugger';
import { Marked } from 'marked';
import { TAGS } from '../../dist/esm/tags.js';

export const escaped = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

const textOf = (token) => (token.tokens ? token.tokens.map(textOf).join('') : (token.text ?? ''));

/** Where a link of docs/ leads in the manual's folder, which lies beside the course. */
export function addressOf(link) {
  const [path, hash] = link.split('#');
  if (path === 'elements.md' && TAGS.includes(hash)) return `${hash}.html`;
  return link
    .replace(/^README\.md/, 'index.html')
    .replace(/^([\w-]+)\.md/, '$1.html')
    .replace(/^\.\.\/demo\//, '../')
    .replace(/^\.\.\/custom-elements/, 'custom-elements');
}

const SCRIPT = /<script[^>]*><\/script>\n?/g;
const OTHER_SITE = 'https://example.edu/figures/';

function listing(text, title) {
  const caption = title ? `<p class="file">${escaped(title)}</p>` : '';
  return `${caption}<pre><code>${escaped(text)}</code></pre>`;
}

/** The page has loaded the scripts already. */
const liveExample = (text) =>
  `<div class="live">\n${text.replace(SCRIPT, '').replace(OTHER_SITE, '../../dist/')}\n</div>
<div class="markup">${listing(text)}</div>`;

/** Gives `{ title, html, entries }`. An entry is a heading or a row of a table: its `id`, its `name` and its `text`. */
export function renderPage(markdown, { linkTo = addressOf } = {}) {
  const ids = new Slugger();
  const entries = [];
  let section;

  function renderRow(parser, cells, heads) {
    const [name, ...others] = cells.map(textOf);
    const id = ids.slug(`row ${name}`);
    entries.push({ id, name, text: others.join(' · '), under: section.name });
    const html = cells.map(({ tokens }) => parser.parseInline(tokens));
    // On a phone, a row is a stack of its cells, each after the name of its column.
    return `<tr id="${id}">${html.map((cell, i) => `<td data-column="${escaped(heads[i])}">${cell}</td>`).join('')}</tr>`;
  }

  const renderer = {
    heading({ depth, tokens }) {
      const name = textOf({ tokens });
      section = { id: ids.slug(name), name, text: '' };
      entries.push(section);
      return `<h${depth} id="${section.id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    paragraph(token) {
      section.text += `${textOf(token)} `;
      return false;
    },
    listitem(token) {
      section.text += `${textOf(token)} `;
      return false;
    },
    link({ href, tokens }) {
      return `<a href="${escaped(linkTo(href))}">${this.parser.parseInline(tokens)}</a>`;
    },
    code({ text, lang = '' }) {
      const [, language, title] = /^(\S*)(?: title="(.*)")?/.exec(lang);
      return `${['html', 'xml'].includes(language) ? liveExample(text) : listing(text, title)}\n`;
    },
    table({ header, rows }) {
      const heads = header.map(textOf);
      const head = header.map(({ tokens }, i) =>
        heads[i] ? `<th scope="col">${this.parser.parseInline(tokens)}</th>` : '<td></td>',
      );
      const body = rows.map((cells) => renderRow(this.parser, cells, heads));
      return `<table>\n<thead><tr>${head.join('')}</tr></thead>\n<tbody>\n${body.join('\n')}\n</tbody>\n</table>\n`;
    },
    html: ({ text }) => (text.startsWith('<!--') ? '' : text),
  };
  const html = new Marked({ renderer }).parse(markdown);
  return { title: entries[0].name, html, entries };
}
