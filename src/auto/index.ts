// A module script that fetches just the tags, features and languages that a page's markup needs, all at once.
import type { LitElement } from 'lit';
import type { Problem } from '../attributes/problem.js';
import { once } from '../memoize.js';
import * as errors from '../messages/errors.js';
import { FEATURES, FIGURE_TAGS, TAGS } from '../tags.js';
import { notFetched } from './errors.js';
import { showFailure } from './failure.js';
import { languageOf, needsOf } from './needs.js';
import { FETCHERS, fetchRuntime } from './parts.js';
import { watchPage } from './watch.js';

export type * from '../index.js';

const fetches = new Map<string, Promise<CustomElementConstructor | undefined>>();
/** For each tag, feature or language that did not come, the message about that. */
const failures = new Map<string, string>();
const tagsOfPage = new Set<string>();
/** Settles when all that has been found so far is defined. */
let defined: Promise<unknown> = Promise.resolve();

const runtime = once(async () => {
  const core = await fetchRuntime();
  core.loader.fill({
    fetch: async (feature) => void (await fetchPart(feature)),
    failureOf: (name) => failures.get(name),
    problemsOf,
  });
  return core;
});

/** Where the core itself did not come, neither did any tag, and each says so. */
const withRuntime = (use: (core: Awaited<ReturnType<typeof runtime>>) => void) =>
  runtime().then(use, () => {});

const kindOfPart = (name: string): string =>
  TAGS.includes(name) ? 'tag' : FEATURES.includes(name) ? 'feature' : 'language';

/** Gives a tag's class. It never rejects. */
function fetchPart(name: string): Promise<CustomElementConstructor | undefined> {
  if (!fetches.has(name)) {
    const onFailure = async () => {
      failures.set(name, notFetched(kindOfPart(name), name));
      await withRuntime(({ registryListeners }) => registryListeners.forEach((listener) => listener()));
      return undefined;
    };
    fetches.set(
      name,
      FETCHERS[name]().then((module) => Object.values(module)[0], onFailure),
    );
  }
  return fetches.get(name)!;
}

/** A figure speaks for its children, and for the language. */
function problemsOf(element: Element): Problem[] {
  if (!failures.size || !FIGURE_TAGS.includes(element.localName) || element.hasAttribute('overlay'))
    return [];
  return [...failures].flatMap(([name, failure]) => {
    const attribute =
      name === languageOf(element) ? 'lang' : TAGS.includes(name) && element.querySelector(name) && name;
    return attribute ? { attribute, message: errors.aboutAttribute(attribute, failure) } : [];
  });
}

/** A tag is defined only once all has come, so that its first drawing is whole and in its language. */
async function load(elements: Element[]): Promise<void> {
  const tags = [...new Set(elements.map(({ localName }) => localName))];
  for (const tag of tags) tagsOfPage.add(tag);
  const missing = tags.filter((tag) => !customElements.get(tag));
  const [classes] = await Promise.all([
    Promise.all(missing.map(fetchPart)),
    withRuntime(() => {}),
    ...[...needsOf(elements, tagsOfPage)].map(fetchPart),
  ]);
  await withRuntime(({ define }) => missing.forEach((tag, i) => classes[i] && define(tag, classes[i])));
  for (const element of elements) {
    const { localName: tag } = element;
    if (!customElements.get(tag)) showFailure(element, errors.aboutAttribute(tag, failures.get(tag)!));
  }
}

const lookNow =
  typeof document === 'undefined'
    ? undefined
    : watchPage((elements) => (defined = Promise.all([defined, load(elements)]).then(() => {})));

/**
 * Fetches an element's tag and every feature, so that all its members work, and waits until it is drawn if it is on the
 * page. It also takes an element with ours in it.
 * @throws {Error} If something could not be fetched.
 */
export async function ready<T extends Element>(element: T): Promise<T> {
  lookNow?.(element);
  await Promise.all([defined, ...FEATURES.map(fetchPart)]);
  const failure = [element.localName, ...FEATURES].map((name) => failures.get(name)).find(Boolean);
  if (failure) throw new Error(`ready(): ${failure}`);
  customElements.upgrade(element);
  const ours = [element, ...element.querySelectorAll(TAGS.join())].filter(({ localName }) =>
    TAGS.includes(localName),
  );
  await withRuntime(({ adoptEarlyProperties }) =>
    ours.forEach((one) => adoptEarlyProperties(one as HTMLElement)),
  );
  await Promise.all(ours.map((one) => one.isConnected && (one as Partial<LitElement>).updateComplete));
  return element;
}
