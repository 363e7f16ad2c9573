// Blocks as HTML that is also XHTML.
import type { Words } from '../../companions/common/words.js';
import { stretchesOf } from '../../companions/curve-equations/formula.js';
import type { Formula } from '../../companions/curve-equations/formula.js';
import type { Translator } from '../../messages/message.js';
import { spokenName } from '../../notation/label.js';
import type { Name } from '../../notation/label.js';
import { attributesOfRun } from '../../notation/math-text.js';
import { FONT, isThemed, PALETTE, printColorOf } from '../../scene/scene.js';
import type { Ink, Scene, Size } from '../../scene/scene.js';
import { escapeMarkup, markup, writeSVG } from '../../scene/svg.js';
import { sizeOfPicture } from '../blocks.js';
import type { Block, Control, Picture, Table } from '../blocks.js';

export interface Place {
  translator: Translator;
  /** In pixels, as far as it is known. */
  size: Partial<Size>;
  /** A paragraph would end at any tag that is not for a line of text. */
  isInParagraph: boolean;
  /** Whether our style sheet is there. Without it, no room is kept for controls. */
  isStyled: boolean;
}

const ROLES: Record<string, string> = { table: 'table', caption: 'caption', thead: 'rowgroup', tbody: 'rowgroup', tr: 'row', th: 'columnheader', td: 'cell' }; // prettier-ignore

/** The pixels of a line of mathematics that make one em of the text around it. */
const EM = 15;

const classes = (...names: (string | false | undefined)[]): string =>
  names.flatMap((name) => (name ? `bz-${name}` : [])).join(' ');

export function box(
  { isInParagraph }: Place,
  tag: string,
  attributes: Parameters<typeof markup>[1],
  content = '',
): string {
  if (!isInParagraph) return markup(tag, attributes, content);
  const { scope, ...others } = attributes;
  return markup('span', { ...others, role: scope === 'row' ? 'rowheader' : ROLES[tag] }, content);
}

/** What is black on paper takes the page's text colour, and so suits light and dark pages. */
function inPageColors({ paths, labels, ...size }: Scene): Scene {
  const isOfText = (ink: Ink) => isThemed(ink) && !(ink in PALETTE);
  return {
    ...size,
    paths: paths.map((path) => {
      const { ink, form, width, fill, tint } = path;
      const theme = {
        ...(form !== 'dots' && width > 0 && { stroke: 'currentColor' }),
        ...((form === 'dots' || fill) && { fill: 'currentColor' }),
      };
      return { ...path, layer: undefined, theme: isOfText(ink) && tint === undefined ? theme : undefined };
    }),
    labels: labels.map((label) => ({
      ...label,
      layer: 'bz-label',
      theme: { fill: isOfText(label.ink) ? 'currentColor' : printColorOf(label.ink) },
    })),
  };
}

function writePicture(picture: Picture, place: Place): string {
  const size = sizeOfPicture(picture, place.size.width ?? 640);
  const scene = picture.sceneAt({ ...size, height: place.size.height ?? size.height });
  const svg = writeSVG(inPageColors(scene), picture.title).replaceAll('\n', '');
  const fitted = place.isStyled ? svg : svg.replace(/width="[\d.]+"/, 'width="100%" display="block"');
  return box(place, 'div', { class: classes('picture', picture.isLow && 'low') }, fitted);
}

function writeName(name: Name): string {
  const { text, sub, sup, upright, math } = name;
  if (math) {
    const [{ runs, width, ascent, descent }] = math.linesWithin(Infinity);
    const content = runs.map((run) => markup('tspan', attributesOfRun(run), escapeMarkup(run.text))).join('');
    const size = {
      width: `${width / EM}em`,
      height: `${ascent / EM}em`,
      viewBox: `0 ${-ascent} ${width} ${ascent}`,
    };
    const look = { fill: 'currentColor', 'font-family': FONT, overflow: descent ? 'visible' : undefined };
    const svg = {
      xmlns: 'http://www.w3.org/2000/svg',
      role: 'img',
      'aria-label': spokenName(name),
      ...size,
      ...look,
    };
    return markup('svg', svg, markup('text', {}, content));
  }
  const scripts = Object.entries({ sub, sup }).map(([tag, script]) =>
    script ? markup(tag, {}, escapeMarkup(script)) : '',
  );
  return (
    (upright ? escapeMarkup(text) : markup('i', {}, escapeMarkup(text))) +
    (sub && sup ? markup('span', { class: classes('scripts') }, scripts.join('')) : scripts.join(''))
  );
}

const contentOf = ({ content }: Words): string =>
  typeof content === 'string' ? escapeMarkup(content) : writeName(content);

function writeTable({ title, head, rows, keys, isBlank }: Table, place: Place): string {
  const cell = (words: Words, scope?: string) =>
    box(
      place,
      scope && words.content ? 'th' : 'td',
      { scope: words.content ? scope : undefined, 'data-ink': words.ink },
      contentOf(words),
    );
  const row = (cells: string[]) => box(place, 'tr', {}, cells.join(''));
  const parts = [
    box(place, 'caption', { class: classes('title') }, escapeMarkup(title)),
    box(place, 'thead', { class: classes('head') }, row(head.map((words) => cell(words, 'col')))),
    box(
      place,
      'tbody',
      {},
      rows.map((cells) => row(cells.map((words, k) => cell(words, k < keys ? 'row' : undefined)))).join(''),
    ),
  ];
  return box(place, 'table', { class: classes('table', isBlank && 'blank') }, parts.join(''));
}

/** Without our styles, a matrix needs signs for its brackets, and a letter the browser's own italics. */
function writeFormula(formula: Formula, place: Place): string {
  const { translator, isStyled } = place;
  if ('parts' in formula) {
    const whole = markup(formula.tag, {}, formula.parts.map((part) => writeFormula(part, place)).join(''));
    return formula.tag === 'mtable' && !isStyled ? `<mrow><mo>(</mo>${whole}<mo>)</mo></mrow>` : whole;
  }
  const { tag, text } = formula;
  const attributes = {
    mathvariant: tag === 'mi' && isStyled && 'normal',
    stretchy: tag === 'fence' && 'false',
    form: (tag === 'infix' || tag === 'prefix') && tag,
  };
  const shown = tag === 'mn' || text === ',' ? translator.numerals(text) : text;
  return markup(tag.startsWith('m') ? tag : 'mo', attributes, escapeMarkup(shown));
}

function writeLine(line: Formula, place: Place): string {
  const content = stretchesOf(line).map((stretch) => writeFormula(stretch, place));
  const math = markup('math', { xmlns: 'http://www.w3.org/1998/Math/MathML' }, content.join(''));
  return box(place, 'div', { class: classes('line') }, math);
}

/** Its words are drawn by the style sheet, and so are no part of the page's text. */
function writeControl(control: Control): string {
  if (control === 'slider') return markup('span', { class: classes('slider') });
  if ('text' in control) return markup('span', { 'data-text': control.text });
  if ('button' in control)
    return markup('span', { class: classes('button'), 'data-text': control.button || undefined });
  return markup(
    'span',
    { class: classes('group', control.isTail && 'tail') },
    control.group.map(writeControl).join(''),
  );
}

function writeBlock(block: Block, place: Place): string {
  const div = (names: string, content: string) => box(place, 'div', { class: names }, content);
  switch (block.type) {
    case 'picture':
      return writePicture(block, place);
    case 'note': {
      const parts = block.words.map((words) =>
        words.ink ? markup('span', { 'data-ink': words.ink }, contentOf(words)) : contentOf(words),
      );
      return div(classes('note', block.look), parts.join(block.look === 'values' ? ' ' : ''));
    }
    case 'table':
      return div(classes('scroller'), writeTable(block, place));
    case 'formulas':
      return div(classes('scroller'), block.lines.map((line) => writeLine(line, place)).join(''));
    case 'row':
      return place.isStyled ? div(classes('row', block.look), block.controls.map(writeControl).join('')) : '';
    case 'textbox':
      return place.isStyled
        ? box(place, 'div', { class: classes('note', 'textbox'), 'data-text': block.label })
        : '';
  }
}

export const writeBlocks = (blocks: Block[], place: Place): string =>
  blocks.map((block) => writeBlock(block, place)).join('');
