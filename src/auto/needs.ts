// Tells from markup alone what it needs, so that all of that can be fetched together. An element asks for whatever is
// missed here, which only takes longer.
import { LAYER_NAMES } from '../attributes/layer-names.js';
import { langOf } from '../dom/host/lang-attribute.js';
import { plainNumber, plainNumbers, plainPoints } from '../notation/plain.js';
import { featureOfLayer, FIGURE_TAGS, LANGUAGES, primaryLanguage } from '../tags.js';
import { TAG_FACTS } from './parts.js';

/** The feature that an attribute needs, whatever its value. */
const FEATURE_OF_ATTRIBUTE: Partial<Record<string, string>> = {
  'points-in': 'spellings',
  autoplay: 'layers',
  offset: 'layers',
  sliders: 'controls',
  legend: 'legend',
  derive: 'constructions',
  zoomable: 'zoom',
  pace: 'measures',
  remember: 'remember',
  stage: 'stages',
};

const PLAIN_READERS = { number: plainNumber, numbers: plainNumbers, points: plainPoints };

function isSpelled({ localName }: Element, { name, value }: Attr): boolean {
  const syntaxes = ['number', 'numbers', 'points'] as const;
  const syntax = syntaxes.find((one) => TAG_FACTS[localName][one].includes(name));
  return !!syntax && !!value.trim() && PLAIN_READERS[syntax](value) === undefined;
}

function layersNamedBy(element: Element): string[] {
  const { localName } = element;
  const lists = TAG_FACTS[localName].layers || localName === 'curve-stage' ? ['show', 'repeat'] : ['to'];
  const words = lists.flatMap(
    (name) =>
      element
        .getAttribute(name)
        ?.toLowerCase()
        .split(/[\s,;]+/) ?? [],
  );
  return words.filter((word) => (LAYER_NAMES as readonly string[]).includes(word));
}

const LABELS = [
  'text',
  'legend',
  'symbol',
  'point-labels',
  'level-symbols',
  'row-labels',
  'x-title',
  'y-title',
];

const hasMath = (element: Element): boolean =>
  LABELS.some((name) => /\$.+\$|\\math|\\vec|\u20d7/.test(element.getAttribute(name) ?? ''));

function featuresOf(element: Element): string[] {
  const byAttributes = [...element.attributes].flatMap((attribute) =>
    isSpelled(element, attribute) ? 'spellings' : (FEATURE_OF_ATTRIBUTE[attribute.name] ?? []),
  );
  const hasPlaces = element.hasAttribute('overlay') && element.hasAttribute('at');
  return [
    ...TAG_FACTS[element.localName].features,
    ...byAttributes,
    ...(hasPlaces ? ['constructions'] : []),
    ...(element.closest('.reveal .fragment')?.parentElement?.closest(FIGURE_TAGS.join()) ? ['stages'] : []),
    ...(hasMath(element) ? ['math'] : []),
  ];
}

/** Nothing for English, and for a language that we lack. */
export function languageOf(element: Element): string | undefined {
  const code = primaryLanguage(langOf(element));
  return LANGUAGES.includes(code) ? code : undefined;
}

/**
 * The features and languages that some of our elements need.
 * @param tags All that the page has, each of which brings some layers.
 */
export function needsOf(elements: Element[], tags: Iterable<string>): Set<string> {
  const present = [...tags].flatMap((tag) => TAG_FACTS[tag].layers ?? []);
  const absent = elements.flatMap(layersNamedBy).filter((layer) => !present.includes(layer));
  const languages = elements.flatMap((element) => languageOf(element) ?? []);
  return new Set([...elements.flatMap(featuresOf), ...absent.map(featureOfLayer), ...languages]);
}
