// For the formats that have no HTML, each element gives way to what it shows.
import { CHILD_TAGS, FIGURE_TAGS } from '../../tags.js';
import type { Block } from '../blocks.js';
import { COMPANIONS } from '../companions/index.js';
import { attributeOf, hasAttribute } from '../elements.js';
import type { Element } from '../elements.js';
import { blocksUnder, pictureOf } from '../figure-blocks.js';
import { isPassage } from '../outline.js';
import { atStage, translatorOf } from '../page.js';
import type { Page } from '../page.js';
import { sizeInStyle } from '../style-size.js';
import { breakOf, inlinesOf, isTag, mapLists, NO_ATTR, node, rawHTMLOf, toBlocks } from './ast.js';
import type { Attr, Node, Tag } from './ast.js';
import { isOurs } from './gather.js';
import type { Captioned, PictureWriter } from './pictures.js';
import { decoded, withMath } from './raw-text.js';
import { textBlocksOf, wordsOf } from './text-blocks.js';
import { toInlines, Writer } from './writer.js';

export interface PaperFormat {
  pictures: PictureWriter;
  isTeX: boolean;
  isOnSlide: boolean;
}

const INLINES: Partial<Record<string, string>> = { em: 'Emph', i: 'Emph', var: 'Emph', dfn: 'Emph', cite: 'Emph', strong: 'Strong', b: 'Strong', sub: 'Subscript', sup: 'Superscript', u: 'Underline', s: 'Strikeout', del: 'Strikeout' }; // prettier-ignore
const PARAGRAPHS = /^(p|div|li|dt|dd|tr|h[1-6]|blockquote|section|figure|figcaption|summary|pre)$/;

const slotOf = (one: Node): string | undefined =>
  isTag(one)
    ? attributeOf(one.element, 'slot')
    : one.t === 'Span' || one.t === 'Div'
      ? (one.c as [Attr])[0][2].find(([key]) => key === 'slot')?.[1]
      : undefined;

/** Pandoc reads `<p slot="caption">` in a paragraph of its own, and so a caption may be anywhere but in a child. */
function captionsIn(flow: Node[]): Node[] {
  return flow.flatMap((one) => {
    if (slotOf(one) === 'caption') return one;
    const found: Node[] = [];
    if (!isTag(one) || !isOurs(one)) mapLists(one, (list) => (found.push(...captionsIn(list)), list));
    return found;
  });
}

export class PaperWriter extends Writer {
  constructor(
    page: Page,
    readonly tags: Map<Element, Tag>,
    readonly format: PaperFormat,
  ) {
    super(page);
  }

  protected text(html: string): Node[] {
    return withMath(html, (words) => inlinesOf(decoded(words)));
  }

  protected override other(one: Node): Node[] {
    return one.t === 'RawInline' && /^<br\b/i.test(rawHTMLOf(one) ?? '')
      ? [node('LineBreak')]
      : super.other(one);
  }

  protected tag(tag: Tag, takesBlocks: boolean): Node[] {
    const { element } = tag;
    const { tagName } = element;
    if (hasAttribute(element, 'hidden') || tagName === 'svg' || tagName === 'annotation') return [];
    if (tagName === 'curve-value') return wordsOf(this.page.textOf(element, true).text, this.format.isTeX);
    if (FIGURE_TAGS.includes(tagName)) return this.#figure(tag);
    if (tagName in COMPANIONS) return this.#companion(tag);
    if (isPassage(element)) return this.#passage(tag);
    if (CHILD_TAGS.includes(tagName)) return [];
    const content = this.flowOf(tag.c, takesBlocks);
    const href = tagName === 'a' && attributeOf(element, 'href');
    if (href) return [node('Link', [NO_ATTR, toInlines(content), [href, '']])];
    if (INLINES[tagName]) return [node(INLINES[tagName], toInlines(content))];
    return PARAGRAPHS.test(tagName) ? [breakOf('Para'), ...content, breakOf('Para')] : content;
  }

  #blocksOf(flow: Node[]): Node[] {
    return toBlocks(this.flowOf(flow, true), 'Para');
  }

  #captionOf({ c }: Tag): Node[] {
    return captionsIn(c).flatMap((one) =>
      this.#blocksOf(one.t === 'Div' ? (one.c as [Attr, Node[]])[1] : [one]),
    );
  }

  #textOf(blocks: Block[], element: Element): Node[] {
    return blocks.flatMap((block) =>
      textBlocksOf(block, { ...this.format, translator: translatorOf(element) }),
    );
  }

  #stage(element: Element, number: number, caption: Node[]): Captioned {
    const [figure, translator] = [this.page.figureOf(element).top, translatorOf(element)];
    const twin = this.page.stagesOf(figure).length ? atStage(figure, number) : figure;
    return {
      picture: pictureOf(twin, translator),
      caption: [...this.#textOf(blocksUnder(twin, translator), element), ...caption],
    };
  }

  #figure(tag: Tag): Node[] {
    const { element } = tag;
    const stages = this.page.stagesOf(this.page.figureOf(element));
    const later = stages.flatMap((stage, i) =>
      isPassage(stage) ? [] : this.#stage(element, i + 1, this.#blocksOf(this.tags.get(stage)!.c)),
    );
    return this.format.pictures(
      [this.#stage(element, 0, this.#captionOf(tag)), ...later],
      sizeInStyle(element),
    );
  }

  #passage({ element, c }: Tag): Node[] {
    const figure = this.page.figureOf(element).top;
    const pictures = figure.hidden
      ? []
      : [this.#stage(element, this.page.stagesOf(figure).indexOf(element) + 1, [])];
    const size = sizeInStyle(this.page.outline.targetOf(element)!);
    return [...this.#blocksOf(c), ...(pictures.length ? this.format.pictures(pictures, size) : [])];
  }

  #companion(tag: Tag): Node[] {
    const { element } = tag;
    const [first, ...others] = this.page.blocksOf(element, true);
    const question =
      element.tagName === 'curve-exercise' ? this.#blocksOf(tag.c.filter((one) => !slotOf(one))) : [];
    if (first?.type !== 'picture')
      return [
        ...question,
        ...this.#textOf(first ? [first, ...others] : [], element),
        ...this.#captionOf(tag),
      ];
    const caption = [...this.#textOf(others, element), ...this.#captionOf(tag)];
    return this.format.pictures([{ picture: first, caption }], sizeInStyle(element));
  }
}
