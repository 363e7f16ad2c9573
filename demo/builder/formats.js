// A draft as text. It is written from elements that are on no page, so neither the window's size nor its colours matter.
import { LANGUAGES } from '../../dist/esm/tags.js';
import { withSign, writeQuery } from './address.js';
import { currentAttributes, make, withAttributes, withChildren } from './dom.js';

export const figureOf = (draft) =>
  withChildren(draft.tag, { ...draft.attributesOf(), ...draft.language }, draft.children);

export const companionOf = (draft, tag, id = 'figure') =>
  withAttributes(make(tag, {}, draft.contentOf(tag)), {
    for: id,
    ...draft.attributesOf(tag),
    ...draft.language,
  });

const plainAttributes = (draft) => currentAttributes(figureOf(draft));

/** Different figures get different ids, so that several snippets can share a page. */
function idOf(draft) {
  const hash = [...writeQuery(draft)].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) >>> 0, 0);
  return `figure-${hash.toString(36)}`;
}

function writeHTML(draft, { folder }) {
  const { lang } = draft.values;
  const files = ['bezier-elements.min.js', ...(LANGUAGES.includes(lang) ? [`lang/${lang}.js`] : [])];
  const scripts = files.map((file) => withAttributes(make('script'), { src: folder + file }));
  const id = draft.followers.length || 'remember' in draft.values ? { id: idOf(draft) } : {};
  const figure = withChildren(draft.tag, { ...id, ...plainAttributes(draft) }, draft.children);
  for (const child of [...figure.children]) child.before('\n  ');
  if (draft.children.length) figure.append('\n');
  if (draft.values.caption) figure.append(make('span', { slot: 'caption' }, draft.values.caption));
  const companions = draft.followers.map((tag) => companionOf(draft, tag, figure.id));
  return [...scripts, figure, ...companions].map(({ outerHTML }) => outerHTML).join('\n');
}

function writeIframe(draft, { folder, height, title }) {
  const query = writeQuery(draft, plainAttributes(draft));
  const attributes = {
    src: `${folder}embed.html${withSign(query)}`,
    title,
    width: '100%',
    height,
    frameborder: 0,
    allow: 'fullscreen',
  };
  return withAttributes(make('iframe'), attributes).outerHTML;
}

export const FORMATS = {
  html: {
    name: 'HTML',
    ending: 'html',
    hint: 'A live figure, for a page whose HTML you can edit. The script line is needed once a page.',
    write: writeHTML,
  },
  iframe: {
    name: 'Iframe',
    ending: 'html',
    hint: 'A live figure, for sites that remove scripts, such as Canvas and Moodle. Paste it in their HTML view.',
    write: writeIframe,
  },
  svg: {
    name: 'SVG',
    ending: 'svg',
    hint: 'A still picture of the figure alone, in colours for white paper: for slides, handouts and READMEs.',
    write: (draft) => figureOf(draft).toSVG(),
  },
  tikz: {
    name: 'TikZ',
    ending: 'tex',
    hint: 'A still picture of the figure alone, for a LaTeX document with \\usepackage{tikz}.',
    write: (draft) => figureOf(draft).toTikZ(),
  },
};
