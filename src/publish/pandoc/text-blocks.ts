// Notes, tables and formulas as Pandoc's own.
import type { Words } from '../../companions/common/words.js';
import { times } from '../../geometry/vector.js';
import type { Translator } from '../../messages/message.js';
import { spokenName } from '../../notation/label.js';
import { escapeText } from '../../scene/tex.js';
import type { Block, Table } from '../blocks.js';
import { inlinesOf, NO_ATTR, node, rawInline } from './ast.js';
import type { Node } from './ast.js';
import { texOf } from './formulas.js';
import { withMath } from './raw-text.js';

export interface Style {
  translator: Translator;
  /** pdfLaTeX knows few signs as they are. */
  isTeX: boolean;
  isOnSlide: boolean;
}

/** In letters: about what a line of a page holds. */
const WIDEST_TABLE = 68;
const ROWS_ON_SLIDE = 10;
const BLANK = '\u00a0'.repeat(14);

export const wordsOf = (text: string, isTeX: boolean): Node[] =>
  isTeX && /[^ -\u017f]/.test(text) ? [rawInline('latex', escapeText(text))] : inlinesOf(text);

function inlinesOfWords({ content }: Words, { isTeX }: Style): Node[] {
  if (typeof content === 'string') return wordsOf(content, isTeX);
  const { text, sub, sup, upright, math } = content;
  if (math) {
    const [{ tex }] = math.linesWithin(Infinity);
    // Words beside the mathematics are escaped for TeX alone.
    const isAllMath = /^\$[^$]+\$$/.test(tex);
    return isTeX
      ? [rawInline('latex', tex)]
      : isAllMath
        ? withMath(tex, () => [])
        : inlinesOf(spokenName(content));
  }
  return [
    ...(upright ? wordsOf(text, isTeX) : [node('Emph', wordsOf(text, isTeX))]),
    ...(sub ? [node('Subscript', wordsOf(sub, isTeX))] : []),
    ...(sup ? [node('Superscript', wordsOf(sup, isTeX))] : []),
  ];
}

const lengthOf = ({ content }: Words): number =>
  (typeof content === 'string' ? content : spokenName(content)).length;

/** The columns of each part of a table that is too wide. Every part starts with the keys. */
function partsOf({ head, rows, keys }: Table): number[][] {
  const widths = head.map(
    (words, k) => 2 + Math.max(lengthOf(words), ...rows.map((row) => lengthOf(row[k]))),
  );
  const parts: number[][] = [];
  for (let k = keys; k < head.length; k++) {
    const width = parts.at(-1)?.reduce((sum, column) => sum + widths[column], widths[k]) ?? Infinity;
    if (width > WIDEST_TABLE) parts.push(times(keys, (key) => key));
    parts.at(-1)!.push(k);
  }
  return parts;
}

type Cells = Node[][];

function tableOf([head, ...rows]: Cells[], sides: string[]): Node {
  const row = (cells: Cells) => [
    NO_ATTR,
    cells.map((inlines) => [NO_ATTR, node('AlignDefault'), 1, 1, [node('Plain', inlines)]]),
  ];
  const columns = sides.map((side) => [
    node(side === 'l' ? 'AlignLeft' : 'AlignRight'),
    node('ColWidthDefault'),
  ]);
  return node('Table', [
    NO_ATTR,
    [null, []],
    columns,
    [NO_ATTR, [row(head)]],
    [[NO_ATTR, 0, [], rows.map(row)]],
    [NO_ATTR, []],
  ]);
}

/** Pandoc's own is a `longtable`, with which a frame of Beamer's cannot shrink. */
function tabularOf(rows: Cells[], sides: string[]): Node {
  const tex = (text: string) => rawInline('latex', text);
  const lines = rows.flatMap((cells, i) => [
    ...cells.flatMap((inlines, k) => [tex(k ? ' & ' : '{}'), ...inlines]),
    tex(i ? '\\\\\n' : '\\\\\\hline\n'),
  ]);
  return node('Para', [tex(`\\begin{tabular}{${sides.join('')}}\n`), ...lines, tex('\\end{tabular}')]);
}

function tablesOf(table: Table, style: Style): Node[] {
  const { head, rows, keys, isBlank } = table;
  const cell = (words: Words) =>
    isBlank && !words.content ? [node('Str', BLANK)] : inlinesOfWords(words, style);
  const most = style.isOnSlide ? ROWS_ON_SLIDE : rows.length;
  const pages = times(Math.ceil(rows.length / most), (i) => [head, ...rows.slice(i * most, (i + 1) * most)]);
  const write = style.isOnSlide && style.isTeX ? tabularOf : tableOf;
  return partsOf(table).flatMap((columns) => {
    const sides = columns.map((k) => (k < keys || isBlank ? 'l' : 'r'));
    return pages.map((some) =>
      write(
        some.map((row) => columns.map((k) => cell(row[k]))),
        sides,
      ),
    );
  });
}

/** Nothing for a picture, or for what only works on a page. */
export function textBlocksOf(block: Block, style: Style): Node[] {
  const title = (inlines: Node[]) => node('Para', [node('Strong', inlines)]);
  if (block.type === 'table') return [title(wordsOf(block.title, style.isTeX)), ...tablesOf(block, style)];
  // Within a line of text, a long formula can break.
  if (block.type === 'formulas')
    return block.lines.map((line) =>
      node('Para', [node('Math', [node('InlineMath'), texOf(line, style.translator)])]),
    );
  if (block.type !== 'note') return [];
  const gap = block.look === 'values' ? inlinesOf('; ') : [];
  const inlines = block.words.flatMap((words, i) => [...(i ? gap : []), ...inlinesOfWords(words, style)]);
  return inlines.length ? [block.look === 'title' ? title(inlines) : node('Para', inlines)] : [];
}
