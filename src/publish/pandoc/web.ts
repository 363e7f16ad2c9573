// For HTML and EPUB, the tags stay, and are prerendered.
import { markup } from '../../scene/svg.js';
import { TAGS } from '../../tags.js';
import { ancestorsOf, FRAMED_TAGS, hasAttribute, STAGE } from '../elements.js';
import type { Element } from '../elements.js';
import { pictureOf } from '../figure-blocks.js';
import { writeBlocks } from '../html/blocks.js';
import { fallbacksOf, framed, placeOf } from '../html/fallbacks.js';
import type { Page } from '../page.js';
import { isBlock, rawBlock, rawInline, toBlocks } from './ast.js';
import type { Node, Tag } from './ast.js';
import { isOurs } from './gather.js';
import { withMath } from './raw-text.js';
import { Writer } from './writer.js';

/** What XML allows as an attribute's name. */
const NAME = /^[a-z_][\w.-]*$/;
const NOT_PROSE = ['svg', 'math', 'pre', 'code'];

/** With a value in quotes for each attribute, as XHTML needs. */
function startTagOf({ tagName, attrs }: Element): string {
  const attributes = attrs.filter(({ name }) => NAME.test(name)).map(({ name, value }) => [name, value]);
  return markup(tagName, Object.fromEntries(attributes)).slice(0, -`</${tagName}>`.length);
}

export class WebWriter extends Writer {
  readonly #fallbacks: Map<Element, string>;

  /** @param isBook An EPUB runs no script, and takes no style sheet in its text. */
  constructor(
    page: Page,
    readonly isBook: boolean,
  ) {
    super(page);
    this.#fallbacks = fallbacksOf(page, !isBook, isBook);
  }

  protected text(html: string, holder?: Tag): Node[] {
    const raw = (text: string) => (text ? [rawInline('html', text)] : []);
    const around = holder
      ? [holder.element, ...ancestorsOf(holder.element)].map(({ tagName }) => tagName)
      : [];
    const isCaption =
      around.some((name) => TAGS.includes(name)) && !around.some((name) => NOT_PROSE.includes(name));
    return isCaption ? withMath(html, raw) : raw(html);
  }

  protected tag(tag: Tag, takesBlocks: boolean): Node[] {
    const { element } = tag;
    const { tagName } = element;
    const fallback =
      this.#fallbacks.get(element) ?? (this.isBook && tagName === STAGE ? this.#pictureOfStage(element) : '');
    const [start, end] =
      this.isBook || isOurs(tag) ? [startTagOf(element), `</${tagName}>`] : [tag.start, tag.end!];
    const ends = tagName === 'curve-exercise' ? [start, fallback + end] : [start + fallback, end];
    // In an EPUB, Pandoc would take the quotes from an empty value.
    const [before, after] = ends.map((html) => (this.isBook ? html.replaceAll('=""', '=" "') : html));
    const content = this.flowOf(tag.c, takesBlocks, tag);
    const hasBox = FRAMED_TAGS.includes(tagName) || tagName === STAGE;
    if (!(hasBox && takesBlocks) && !content.some((one) => isBlock(one) || one.t === 'Break'))
      return [rawInline('html', before), ...content, rawInline('html', after)];
    // Only the text of a stage or of a question has paragraphs, and only if it has several.
    const isProse = [STAGE, 'curve-exercise'].includes(tagName) && toBlocks(content).length > 1;
    return [
      rawBlock('html', before),
      ...toBlocks(content, isProse ? undefined : 'Plain'),
      rawBlock('html', after),
    ];
  }

  #pictureOfStage(stage: Element): string {
    const figure = this.page.figureAt(stage);
    const place = placeOf(stage, false);
    if (figure.hidden || ancestorsOf(stage).some((one) => hasAttribute(one, 'hidden'))) return '';
    return framed(place, writeBlocks([pictureOf(figure, place.translator)], place));
  }
}
