// The script of embed.html: builds one figure and its companions from the address, and reports to the parent page.
import type { LitElement } from 'lit';
import { EVENT_NAMES } from '../controllers/events.js';
import { InputError } from '../notation/input-error.js';
import { readKeyword } from '../notation/keywords.js';
import * as say from '../strings.js';

const FIGURES = [
  'bezier-curve',
  'decasteljau-steps',
  'deboor-spline',
  'bezier-subdivision',
  'interpolating-spline',
  'piecewise-bezier',
  'bezier-surface',
];
const COMPANIONS = ['basis-functions', 'curve-equations', 'curve-table', 'curve-hodograph'];
/** The one attribute that each companion has for itself. `curve-table:nodes` is short for giving it. */
const OWN = ['forms', 'data', 'order'];

const parameters = new URLSearchParams(location.search);
const main = document.querySelector('main')!;

/** Nothing here is secret: it is all in the address, or what the reader made of it. So any parent may listen. */
const post = (type: string, detail: unknown) =>
  parent.postMessage({ source: 'bezier-elements', type, detail }, '*');

/** An element with those parameters that it declares as attributes, and that `accept` lets through. */
function create(tag: string, accept: (name: string) => boolean): Element {
  const element = document.createElement(tag);
  const { observedAttributes } = element.constructor as typeof LitElement;
  for (const [name, value] of parameters) {
    if (observedAttributes.includes(name) && name !== 'id' && name !== 'for' && accept(name))
      element.setAttribute(name, value);
  }
  return element;
}

function build(): void {
  // `tag` may be repeated, and `companions` lists tags; the first of all is the figure.
  const [first, ...others] = [...parameters.getAll('tag'), ...parameters.getAll('companions')].flatMap(
    (list) => list.match(/[^\s,]+/g) ?? [],
  );
  if (!first) throw new InputError(say.EMBED_USAGE);
  const figure = create(readKeyword(first, [...FIGURES, 'basis-functions']), () => true);
  figure.id = 'figure';
  const companions = others.slice(0, 12).map((name) => {
    const [tag, choice] = name.split(':');
    const companion = create(readKeyword(tag, COMPANIONS), (attribute) => OWN.includes(attribute));
    const own = OWN.find((attribute) => attribute in companion);
    if (choice && own) companion.setAttribute(own, choice);
    companion.setAttribute('for', figure.id);
    return companion;
  });
  const caption = parameters.get('caption');
  if (caption)
    figure.append(Object.assign(document.createElement('span'), { slot: 'caption', textContent: caption }));
  main.append(figure, ...companions);
}

let reported = 0;

/** Posts the height at which nothing is squeezed or stretched, whenever that changes. */
function reportHeight(): void {
  main.classList.add('natural');
  const height = Math.ceil(main.getBoundingClientRect().height);
  main.classList.remove('natural');
  if (height !== reported) post('resize', { height: (reported = height) });
}

try {
  build();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  const message = say.aboutAttribute('tag', error.message);
  main.append(Object.assign(document.createElement('p'), { role: 'alert', textContent: message }));
  post('figure-error', { attribute: 'tag', message });
}

if (parameters.get('theme') === 'dark') document.documentElement.style.colorScheme = 'dark';
for (const name of EVENT_NAMES)
  main.addEventListener(name, (event) => post(name, (event as CustomEvent).detail));

// A message that appears inside a figure which fills the frame changes the size of its plot alone.
const observer = new ResizeObserver(reportHeight);
observer.observe(main);
const figure = main.firstElementChild as Partial<LitElement>;
void figure.updateComplete?.then(() =>
  observer.observe(figure.shadowRoot!.querySelector('[part=plot]')!.parentElement!),
);
