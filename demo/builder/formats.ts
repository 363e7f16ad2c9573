// The work as text to take away.
import type { FigureElement } from 'bezier-elements';
import { writeQuery } from './address.js';
import { EXERCISE } from './catalog.js';
import type { Settings } from './editor.js';
import { isAside } from './edits/retag.js';
import { arrange, oursIn } from './elements.js';
import { attributesOf, isElement, textOf, writeTag } from './markup.js';
import type { Markup, SourceNode } from './markup.js';
import { LANGUAGES, nameOfTag } from './words.js';

export interface Source extends Settings {
  markup: Markup;
  /** The one that a picture is of. */
  figure?: FigureElement;
}

interface Format {
  name: string;
  ending: string;
  hint: string;
  /** Whether it loads files from the folder. */
  isLive?: boolean;
  write(source: Source): string | Promise<string>;
}

/** In pixels: the iframe's width, that on a narrow phone, and the room for what an exercise says. */
const [WIDTH, NARROWEST, FEEDBACK] = [640, 288, 110];

export const withoutAside = (markup: Markup): Markup =>
  markup.tags.reduce(
    (rest, tag) =>
      rest.set(
        tag,
        Object.fromEntries(
          Object.keys(tag.attributes)
            .filter(isAside)
            .map((name) => [name, undefined]),
        ),
      ),
    markup,
  );

/** Those of the markup that have a file of their own. */
export function languagesIn({ nodes }: Markup): string[] {
  const within = (some: SourceNode[]): string[] =>
    some.filter(isElement).flatMap((node) => [attributesOf(node).lang ?? '', ...within(node.childNodes)]);
  const used = within(nodes).map((lang) => lang.toLowerCase().split('-')[0]);
  return LANGUAGES.slice(1).filter((code) => used.includes(code));
}

function writeHTML({ markup, folder }: Source): string {
  const files = ['bezier-elements.min.js', ...languagesIn(markup).map((code) => `lang/${code}.js`)];
  return [...files.map((file) => writeTag('script', { src: folder + file })), withoutAside(markup).text].join(
    '\n',
  );
}

/** The most that it needs at any width, measured in a copy that is laid out as embed.html is. */
async function heightOf(markup: Markup): Promise<number> {
  const host = document.body.appendChild(document.createElement('div'));
  host.className = 'unseen';
  const boxes = [WIDTH, (WIDTH + NARROWEST) / 2, NARROWEST].map((width) => {
    const box = document.createElement('div');
    box.style.cssText = `all: initial; display: grid; gap: 12px; padding: 4px 8px; width: ${width - 16}px; font-family: system-ui, sans-serif; visibility: hidden`;
    host.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' }).append(box);
    arrange(box, markup.nodes);
    return box;
  });
  await Promise.all(boxes.flatMap(oursIn).map(({ updateComplete }) => updateComplete));
  const height = Math.max(...boxes.map(({ offsetHeight }) => offsetHeight));
  host.remove();
  return height + 4 + FEEDBACK * markup.tags.filter(({ name }) => name === EXERCISE).length;
}

async function writeIframe({ markup, folder, theme }: Source): Promise<string> {
  const [[first], [lang]] = [markup.tags, languagesIn(markup)];
  const caption = markup.wordsOf(first);
  return writeTag('iframe', {
    src: `${folder}embed.html${writeQuery({ html: withoutAside(markup).text, ...(lang && { lang }), ...(theme === 'dark' && { theme }) })}`,
    title: first.attributes.label || (caption && textOf(caption).trim()) || nameOfTag(first.name),
    width: String(WIDTH),
    height: String(await heightOf(markup)),
    style: `border: 0; max-width: 100%${theme === 'dark' ? '; color-scheme: dark' : ''}`,
    allow: 'fullscreen',
  });
}

/** A copy that is on no page, so that neither the window's size nor its colours matter. A curve that is turned cannot be copied. */
function stillOf({ figure }: Source): FigureElement | undefined {
  if (!figure || (figure.for && figure.matches('revolved-surface'))) return figure;
  const box = document.createElement('div');
  box.innerHTML = figure.toHTML();
  return box.firstElementChild as FigureElement;
}

export const FORMATS: Record<string, Format> = {
  html: {
    name: 'HTML',
    ending: 'html',
    hint: 'A live figure, for a page whose HTML you can edit. The script line is needed once a page.',
    isLive: true,
    write: writeHTML,
  },
  iframe: {
    name: 'Iframe',
    ending: 'html',
    hint: 'A live figure, for sites that remove scripts, such as Canvas and Moodle. Paste it in their HTML view.',
    isLive: true,
    write: writeIframe,
  },
  svg: {
    name: 'SVG',
    ending: 'svg',
    hint: 'A still picture of the figure alone, in colours for white paper.',
    write: (source) => stillOf(source)?.toSVG() ?? '',
  },
  tikz: {
    name: 'TikZ',
    ending: 'tex',
    hint: 'A still picture of the figure alone, for a LaTeX document with \\usepackage{tikz}.',
    write: (source) => stillOf(source)?.toTikZ() ?? '',
  },
};
