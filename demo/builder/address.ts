// The work in an address: `html`, and the settings of the output. It also reads the parameters of embed.html, which
// released builders wrote.
import { COMPANIONS, EXERCISE, FIGURES, optionOf, optionsOf } from './catalog.js';
import type { Settings, State } from './editor.js';
import { Markup, writeTag } from './markup.js';
import type { Changes } from './markup.js';

export const USUAL: State = {
  html: '<bezier-curve points="0,0 1,3 5,3 6,0"></bezier-curve>',
  format: 'html',
  folder: '',
  theme: 'light',
};
export const SETTINGS = ['format', 'folder', 'theme'] as const;

/** Many servers refuse a longer request. */
const LONGEST_QUERY = 8000;
/** `curve-table:nodes` is short for giving this attribute. */
const OWN_ATTRIBUTES: Changes = { 'curve-equations': 'forms', 'curve-table': 'data', 'curve-hodograph': 'order', 'curve-plot': 'of', [EXERCISE]: 'ask' }; // prettier-ignore
/** These tie a figure to a page, and no address has set them. */
const OF_A_PAGE = ['for', 'disabled', 'form', 'overlay'];

/** A long one goes in the fragment, which is never sent to the server. */
export function writeQuery(parameters: Record<string, string>): string {
  const query = String(new URLSearchParams(parameters)).replaceAll('%2C', ',');
  return (query.length > LONGEST_QUERY ? '#' : '?') + query;
}

export function queryOf(state: State): string {
  const settings = SETTINGS.filter((name) => state[name] !== USUAL[name]).map((name) => [name, state[name]]);
  return writeQuery({ html: state.html, ...Object.fromEntries(settings) });
}

/** One that was copied out of HTML still has its ampersands escaped. A fragment with parameters is the newer of the two. */
export const parametersOf = ({ search, hash }: Pick<URL, 'search' | 'hash'>): URLSearchParams =>
  new URLSearchParams((/^#.*\b(html|tag)=/.test(hash) ? hash.slice(1) : search).replaceAll('&amp;', '&'));

function attributesFor(tag: string, parameters: URLSearchParams): Changes {
  const isOfFigure = (name: string) =>
    !FIGURES.includes(tag) && FIGURES.some((figure) => optionOf(figure, name));
  const names = optionsOf(tag)
    .map(({ name }) => name)
    .filter((name) => !OF_A_PAGE.includes(name) && !isOfFigure(name));
  return Object.fromEntries([...parameters].filter(([name]) => [...names, 'lang'].includes(name)));
}

function withCompanions(markup: Markup, named: string[][], parameters: URLSearchParams): Markup {
  const [figure] = markup.figures;
  const wanted = COMPANIONS.flatMap((tag) => named.filter(([name]) => name === tag));
  if (!figure || !wanted.length) return markup;
  const { id: own } = figure.attributes;
  const isInUse =
    own && (markup.text.includes(`${own}.`) || markup.tags.some(({ attributes }) => attributes.for === own));
  const id = isInUse ? own : 'figure';
  const companions = wanted.map(([tag, ...choices]) => {
    const chosen = choices.length && OWN_ATTRIBUTES[tag] ? { [OWN_ATTRIBUTES[tag]]: choices.join(' ') } : {};
    const question = tag === EXERCISE ? (parameters.get('question') ?? '') : '';
    return writeTag(tag, { for: id, ...attributesFor(tag, parameters), ...chosen }, question);
  });
  return new Markup([markup.set(figure, { id }).text, ...companions].join('\n'));
}

/** Nothing of what the address does not give. `unknown` is a tag that it names, and that does not exist. */
export function readAddress(parameters: URLSearchParams): Partial<State> & { unknown?: string } {
  const settings: Partial<Settings> = Object.fromEntries(
    [...parameters].filter(([name]) => (SETTINGS as readonly string[]).includes(name)),
  );
  const words = ['tag', 'companions'].flatMap(
    (name) =>
      parameters
        .getAll(name)
        .join(' ')
        .match(/[^\s,]+/g) ?? [],
  );
  const named = words
    .map((word) => word.split(':'))
    .map(([tag, ...choices]) => [tag.toLowerCase(), ...choices]);
  const [tag = FIGURES[0]] = named.find(([name]) => FIGURES.includes(name)) ?? [];
  const attributes = attributesFor(tag, parameters);
  if (!parameters.has('html') && !named.length && !Object.keys(attributes).length) return settings;
  const isAlone = !parameters.has('html') && named[0]?.[0] === 'basis-functions' && parameters.has('tag');
  const own = isAlone
    ? writeTag(
        named[0][0],
        Object.fromEntries([...parameters].filter(([name]) => optionOf(named[0][0], name))),
      )
    : writeTag(tag, attributes);
  let markup = new Markup((parameters.get('html') ?? own).replace(/\r\n?/g, '\n'));
  const [[figure], caption, lang] = [markup.tags, parameters.get('caption'), parameters.get('lang')];
  if (figure && lang) markup = markup.set(figure, { lang });
  if (figure && caption) markup = markup.setWords(figure, caption);
  const [unknown] = named.find(([name]) => !FIGURES.includes(name) && !COMPANIONS.includes(name)) ?? [];
  return { ...settings, html: withCompanions(markup, named, parameters).text, unknown };
}
