// docs/elements.md, cut into a page for each tag and one for what they share.
import { slug } from 'github-slugger';
import { TAGS } from '../../dist/esm/tags.js';
import { addressOf, renderPage } from './markdown.mjs';

const SHARED_LINKS = /^It also has: .*$/m;

const FILTER = `<p class="filter" hidden>
  <label>Filter this page <input type="search" id="filter" autocomplete="off"></label> <output for="filter"></output>
</p>`;

/** Gives each page by its name. That of a tag has in full the shared sections that the reference only links to. */
export function referencePages(markdown) {
  const [introduction, ...list] = markdown.split(/^(?=## )/m);
  const sections = new Map(list.map((text) => [slug(/^## (.*)/.exec(text)[1]), text]));
  const linkTo = (link) => addressOf(link.startsWith('#') ? `elements.md${link}` : link);

  function pageOf(tag) {
    const section = sections.get(tag).slice(1);
    const shared = [...SHARED_LINKS.exec(section)[0].matchAll(/\(#(.*?)\)/g)].map(([, id]) =>
      sections.get(id),
    );
    const own = section.replace(SHARED_LINKS, '');
    const { title, html } = renderPage([own, ...shared].join('\n'), { linkTo });
    // A search finds what is shared once, on the page that has it all.
    return { title, html: html.replace('<table>', `${FILTER}\n<table>`), entries: renderPage(own).entries };
  }

  const others = [...sections].filter(([id]) => !TAGS.includes(id)).map(([, text]) => text);
  const overview = renderPage([introduction, ...others].join('\n'), { linkTo });
  return {
    elements: { ...overview, entries: overview.entries.filter(({ name }) => !TAGS.includes(name)) },
    ...Object.fromEntries(TAGS.map((tag) => [tag, pageOf(tag)])),
  };
}
