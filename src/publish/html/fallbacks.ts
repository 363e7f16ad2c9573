// What is written into each element of a page, for where no script runs and until one has.
import { times } from '../../geometry/vector.js';
import type { Figure } from '../../model/figure.js';
import { stageOf } from '../../model/tree.js';
import { escapeMarkup, markup } from '../../scene/svg.js';
import { COMPANIONS } from '../companions/index.js';
import {
  ancestorsOf,
  attributeOf,
  hasAttribute,
  hasClass,
  hasContent,
  outermost,
  PLOT_TAGS,
} from '../elements.js';
import type { Element } from '../elements.js';
import { blocksUnder, navigationOf, pictureOf } from '../figure-blocks.js';
import { isPassage } from '../outline.js';
import { atStage, translatorOf } from '../page.js';
import type { Page } from '../page.js';
import { sizeInStyle } from '../style-size.js';
import { box, writeBlocks } from './blocks.js';
import type { Place } from './blocks.js';
import { MARK, styleSheet } from './styles.js';

const UNSEEN = ['script', 'style', 'template', 'br'];

/** It then reads the same in every encoding. */
const inASCII = (html: string): string => html.replace(/[^ -~]/gu, (sign) => `&#${sign.codePointAt(0)};`);

/** Whether the author has written what it is to show without a script. An exercise's content is its question. */
export function hasOwnFallback({ tagName, childNodes }: Element): boolean {
  const isFallback = (node: Element['childNodes'][number]): boolean => {
    if (!('tagName' in node)) return 'value' in node && !!node.value.trim();
    if (
      hasAttribute(node, MARK) ||
      attributeOf(node, 'slot') ||
      [...PLOT_TAGS, ...UNSEEN].includes(node.tagName)
    )
      return false;
    // A Markdown puts paragraphs around children, and may leave empty ones.
    const isWrapper = node.tagName === 'p' || outermost(node, PLOT_TAGS).length > 0;
    return isWrapper ? node.childNodes.some(isFallback) : true;
  };
  return tagName !== 'curve-exercise' && childNodes.some(isFallback);
}

export const placeOf = (element: Element, isStyled: boolean): Place => ({
  translator: translatorOf(element),
  size: sizeInStyle(element),
  isInParagraph: ancestorsOf(element).some(({ tagName }) => tagName === 'p'),
  isStyled,
});

/** The slot is none that an element has, so once alive it shows nothing of this. */
export const framed = (place: Place, content: string, caption?: number): string =>
  box(
    place,
    'div',
    { slot: 'prerendered', [MARK]: '', 'data-caption': caption, lang: place.translator.lang },
    content,
  );

function hasNavigation(element: Element, stages: Element[], twins: Figure[]): boolean {
  const isInDeck = ancestorsOf(element).some((one) => hasClass(one, 'reveal'));
  const isUsual =
    !stages.every(isPassage) && !(isInDeck && stages.some((stage) => hasClass(stage, 'fragment')));
  return twins.some(
    ({ settings: { show, hide } }) => (isUsual || show.includes('stages')) && !hide.includes('stages'),
  );
}

class Writer {
  /** Those that `styleSheet` needs. */
  readonly captions = new Set<number>();

  constructor(
    readonly page: Page,
    readonly isStyled: boolean,
    readonly isOnPaper: boolean,
  ) {}

  /** @throws {InputError} */
  fallbackOf(element: Element): string | undefined {
    const { page, isStyled, isOnPaper } = this;
    if (element.tagName === 'curve-value') {
      const { text, widest } = page.textOf(element, isOnPaper);
      return markup(
        'span',
        { [MARK]: '', 'data-widest': isStyled && widest() },
        markup('span', {}, escapeMarkup(text)),
      );
    }
    const place = placeOf(element, isStyled);
    if (element.tagName in COMPANIONS)
      return framed(place, writeBlocks(page.blocksOf(element, isOnPaper), place));
    return page.outline.figures.includes(element) ? this.#ofFigure(element, place) : undefined;
  }

  #ofFigure(element: Element, place: Place): string {
    const [figure, { translator }] = [this.page.figureOf(element), place];
    const stages = this.page.stagesOf(figure);
    const under = (one: Figure) => writeBlocks(blocksUnder(one, translator), place);
    const picture = writeBlocks([pictureOf(this.isOnPaper ? atStage(figure, 0) : figure, translator)], place);
    if (!stages.length || !this.isStyled) return framed(place, picture + under(figure));
    // It keeps room for the tallest controls and the longest caption of any stage.
    const twins = times(stages.length + 1, (number) => atStage(figure, number));
    const rows = [...new Set([figure, ...twins].map(under))].map((row) => box(place, 'div', {}, row));
    const navigation = hasNavigation(element, stages, twins) ? [navigationOf(figure, translator)] : [];
    const children = stages.filter((stage) => !isPassage(stage));
    const shown = stages
      .slice(0, stageOf(figure))
      .findLast((stage) => !isPassage(stage) && hasContent(stage));
    const caption = shown ? children.indexOf(shown) + 1 : 0;
    if (caption) this.captions.add(caption);
    const content =
      picture + box(place, 'div', { class: 'bz-under' }, rows.join('')) + writeBlocks(navigation, place);
    return framed(place, content, caption);
  }
}

/** By element, and with nothing for one that needs none. The first that has a box also holds the page's style sheet. */
export function fallbacksOf(page: Page, isStyled: boolean, isOnPaper = false): Map<Element, string> {
  const writer = new Writer(page, isStyled, isOnPaper);
  const fallbacks = new Map<Element, string>();
  for (const element of page.outline.all) {
    const fallback = page.attempt(element, () => writer.fallbackOf(element));
    if (fallback && !hasAttribute(element, 'hidden') && !hasOwnFallback(element))
      fallbacks.set(element, inASCII(fallback));
  }
  const elements = [...fallbacks.keys()];
  const first = elements.find(({ tagName }) => tagName !== 'curve-value') ?? elements[0];
  if (first && isStyled) {
    const style = `<style>${styleSheet([...writer.captions])}</style>`;
    fallbacks.set(
      first,
      fallbacks.get(first)!.replace(/<\/\w+>$/, (end) => style + end),
    );
  }
  return fallbacks;
}
