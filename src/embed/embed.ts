// The script of embed.html: builds one figure and its companions from the address, and reports to the parent page.
import type { LitElement } from 'lit';
import { toProblem } from '../attributes/problem.js';
import { EVENT_NAMES } from '../dom/events.js';
import { MAX_EMBED_COMPANIONS } from '../limits.js';
import type { Translator } from '../messages/message.js';
import * as say from '../messages/tools.js';
import { InputError } from '../notation/input-error.js';
import { readKeyword } from '../notation/keywords.js';
import { COMPANION_TAGS, FIGURE_TAGS } from '../tags.js';
import { OWN_ATTRIBUTES, readAddress } from './address.js';
import type { Address, NamedTag } from './address.js';
import { speak } from './language.js';
import { create, elementsIn, STANDING_ALONE, standsAlone } from './markup.js';

/** The attributes that tie the elements together, which an address may not set. */
const LINKING = ['id', 'hidden', 'for', 'htmlfor'];
/** The share by which the wanted height must fall before the parent hears of it. */
const SLACK = 0.05;

type Speaker = Element & { translator: Translator };

const main = document.querySelector('main')!;

/** Nothing here is secret: it is all in the address, or what the reader made of it. So any parent may listen. */
const post = (type: string, detail: unknown, more = {}) =>
  parent.postMessage({ source: 'bezier-elements', type, detail, ...more }, '*');

/** An element with those parameters that it declares as attributes, and that `accept` lets through. */
const createFrom = (tag: string, parameters: URLSearchParams, accept: (name: string) => boolean): Element =>
  create(
    tag,
    [...parameters].filter(([name]) => !LINKING.includes(name) && accept(name)),
  );

/** `text` as one of `options`; else an error about `parameter`. */
function choose(parameter: string, text: string, options: string[]): string {
  try {
    return readKeyword(text, options);
  } catch (error) {
    throw new InputError((error as InputError).message, parameter);
  }
}

function createCompanion({ tag: name, choice }: NamedTag, parameters: URLSearchParams, id: string): Element {
  const tag = choose('companions', name, COMPANION_TAGS);
  const own = OWN_ATTRIBUTES[tag];
  const isExercise = tag === 'curve-exercise';
  const accepted = isExercise ? [own, 'tolerance', 'target'] : [own];
  const companion = createFrom(tag, parameters, (attribute) => accepted.includes(attribute));
  if (isExercise) companion.textContent = parameters.get('question');
  if (choice && own) companion.setAttribute(own, choice);
  companion.setAttribute('for', id);
  return companion;
}

function build({ parameters, tags }: Address): Element[] {
  if (!customElements.get(FIGURE_TAGS[0])) throw new InputError(say.EMBED_NEEDS_SCRIPT);
  const theme = choose('theme', parameters.get('theme') || 'light', ['light', 'dark']);
  document.documentElement.style.colorScheme = theme;
  const html = parameters.get('html');
  const others = html ? tags.filter(({ tag }) => !FIGURE_TAGS.includes(tag)) : tags.slice(1);
  if (!html && !tags.length) throw new InputError(say.EMBED_USAGE);
  if (others.length > MAX_EMBED_COMPANIONS)
    throw new InputError(say.tooManyCompanions(others.length, MAX_EMBED_COMPANIONS), 'companions');
  const elements = html
    ? elementsIn(html)
    : [createFrom(choose('tag', tags[0].tag, STANDING_ALONE), parameters, () => true)];
  const figure = elements.find(standsAlone)!;
  figure.id ||= 'figure';
  const caption = parameters.get('caption');
  if (caption)
    figure.append(Object.assign(document.createElement('span'), { slot: 'caption', textContent: caption }));
  return [...elements, ...others.map((other) => createCompanion(other, parameters, figure.id))];
}

function entitle({ parameters }: Address): void {
  const figure = [...main.children].find(standsAlone) as Speaker;
  document.title =
    figure.getAttribute('label') || parameters.get('caption') || figure.translator.say('frameTitle');
}

let reported = 0;

/**
 * Posts the height at which nothing is squeezed or stretched, whenever that changes. A small fall is kept back:
 * a scroll bar, here or in the parent, narrows the figure and so lowers it, which would take the bar away again.
 */
function reportHeight(): void {
  if (!innerWidth) return;
  main.classList.add('natural');
  const height = Math.ceil(main.getBoundingClientRect().height);
  main.classList.remove('natural');
  if (height <= reported && height >= reported * (1 - SLACK)) return;
  reported = height;
  // Canvas reads the same message by other keys.
  post('resize', { height }, { subject: 'lti.frameResize', height });
}

const observer = new ResizeObserver(reportHeight);

async function followHeight(): Promise<void> {
  observer.disconnect();
  const elements = [...main.children] as Partial<LitElement>[];
  for (const element of elements) await element.updateComplete;
  // A browser holds back the observers of a frame that is out of sight.
  reportHeight();
  observer.observe(main);
  // A message that appears inside a figure which fills the frame changes the size of its plot alone.
  const viewport = elements[0].shadowRoot?.querySelector('[part=plot]')?.parentElement;
  if (viewport) observer.observe(viewport);
}

let shown: string | undefined;

async function show(): Promise<void> {
  const address = readAddress(location);
  if (String(address.parameters) === shown) return;
  const showing = (shown = String(address.parameters));
  const loading = speak(address.parameters);
  if (loading) await loading;
  if (shown !== showing) return;
  try {
    main.replaceChildren(...build(address));
    entitle(address);
  } catch (error) {
    const problem = toProblem(error, 'tag');
    main.replaceChildren(
      Object.assign(document.createElement('p'), { role: 'alert', textContent: problem.message }),
    );
    post('figure-error', problem);
  }
  void followHeight();
}

for (const name of EVENT_NAMES)
  main.addEventListener(name, (event) => post(name, (event as CustomEvent).detail));

addEventListener('hashchange', () => void show());
void show();
