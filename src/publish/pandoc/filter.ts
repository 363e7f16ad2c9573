// The Pandoc filter: a document with our tags in, and one for a format out.
import { unclosed } from '../markup.js';
import { Page } from '../page.js';
import type { Remark } from '../page.js';
import { node, rawBlock } from './ast.js';
import type { Document, Node } from './ast.js';
import { fitFrames, headingsOverTags } from './frames.js';
import { gather } from './gather.js';
import { PaperWriter } from './paper.js';
import type { PaperFormat } from './paper.js';
import { asImages, inBeamer, inLaTeX } from './pictures.js';
import type { Imager } from './pictures.js';
import { WebWriter } from './web.js';
import { toInlines } from './writer.js';

/** About the element with this start tag, as the author wrote it. */
export interface Complaint {
  start: string;
  /** How many of the same came before it. */
  repeat: number;
  message: string;
}

export interface Imagers {
  svg: Imager;
  png: Imager;
}

const WEB = /^(html|chunkedhtml|epub|revealjs|slid|s5|dzslides|markdown|gfm|commonmark)/;

export const needsRasters = (format: string): boolean =>
  !WEB.test(format) && !['latex', 'beamer', 'typst'].includes(format);

function paperFormat(format: string, { svg, png }: Imagers): PaperFormat {
  const isOnSlide = format === 'pptx' || format === 'beamer';
  if (format === 'latex' || format === 'beamer')
    return { pictures: format === 'latex' ? inLaTeX : inBeamer, isTeX: true, isOnSlide };
  const pictures =
    format === 'typst' ? asImages(svg) : asImages(png, format === 'pptx' ? toInlines : undefined);
  return { pictures, isTeX: false, isOnSlide };
}

function textOf(value: Node | undefined): string {
  if (typeof value?.c === 'string') return value.c;
  return Array.isArray(value?.c) ? value.c.map(textOf).join('') : '';
}

function addTikZ({ meta }: Document): void {
  const present = meta['header-includes'];
  const others = present?.t === 'MetaList' ? (present.c as Node[]) : present ? [present] : [];
  meta['header-includes'] = node('MetaList', [
    ...others,
    node('MetaBlocks', [rawBlock('latex', '\\usepackage{tikz}')]),
  ]);
}

/** Changes the document. With any error, it is of no use. */
export function filter(
  document: Document,
  format: string,
  imagers: Imagers,
): { errors: Complaint[]; warnings: Complaint[] } {
  const around: [string, string][] = [
    ['lang', textOf(document.meta.lang)],
    ['class', format === 'revealjs' ? 'reveal' : ''],
  ];
  const { root, tags } = gather(document, around);
  const page = new Page(root);
  const { all } = page.outline;
  const complaints = (remarks: Remark[]): Complaint[] =>
    remarks.map(({ element, message }) => {
      const { start } = tags.get(element)!;
      const repeat = all
        .slice(0, all.indexOf(element))
        .filter((one) => tags.get(one)!.start === start).length;
      return { start, repeat, message };
    });
  const open = all.filter((element) => !tags.get(element)!.end);
  if (open.length)
    return {
      errors: complaints(open.map((element) => ({ element, message: unclosed(element.tagName).message }))),
      warnings: [],
    };
  const headings = format === 'beamer' ? headingsOverTags(document.blocks) : [];
  const writer = WEB.test(format)
    ? new WebWriter(page, format.startsWith('epub'))
    : new PaperWriter(page, tags, paperFormat(format, imagers));
  writer.write(document);
  fitFrames(document.blocks, headings);
  if (['latex', 'beamer'].includes(format) && all.length) addTikZ(document);
  return { errors: complaints(page.errors), warnings: complaints(page.warnings) };
}
