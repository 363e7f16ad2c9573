// Tells points that wider gaps set apart, as in `0 0   1 2`, from the columns of a matrix that has been lined up.
import { ambiguousGaps, unevenRow } from '../../../messages/input-errors.js';
import { cutBefore, isPointSize } from '../../../notation/grid.js';
import { doubt, refuse, spanOf } from '../../../notation/source.js';
import type { Excerpt, Source } from '../../../notation/source.js';

const TAB_WIDTH = 8;
/** A gap that is wider by this much is no slip of the hand. */
const CLEARLY_WIDER = 2;

/** The places at which a program or a person lines numbers up. */
const EDGES: ((word: Excerpt) => number)[] = [
  ({ at }) => at,
  ({ end }) => end,
  ({ at, end, text }) => (text.includes('.') ? at + text.indexOf('.') : end),
];

function gapWidths({ text }: Source, line: Excerpt[]): number[] {
  return line.slice(1).map(({ at }, i) => {
    let width = 0;
    for (let offset = line[i].end; offset < at; offset++) width += text[offset] === '\t' ? TAB_WIDTH : 1;
    return width;
  });
}

/** By how much the narrowest gap between groups of this size is wider than the widest within one. */
function margin(widths: number[], size: number): number {
  if (widths.length < size || (widths.length + 1) % size) return 0;
  let [between, inside] = [Infinity, 0];
  widths.forEach((width, i) => {
    if ((i + 1) % size) inside = Math.max(inside, width);
    else between = Math.min(between, width);
  });
  return between - inside;
}

const hasTab = ({ text }: Source, line: Excerpt[]): boolean =>
  text.slice(line[0].at, line[line.length - 1].end).includes('\t');

const isEvenlySpaced = (source: Source, line: Excerpt[]): boolean =>
  !hasTab(source, line) &&
  EDGES.some((edge) => {
    const step = edge(line[1]) - edge(line[0]);
    return line.every((word, i) => edge(word) === edge(line[0]) + i * step);
  });

function areLinedUp({ text }: Source, lines: Excerpt[][]): boolean {
  const starts = lines.map(([first]) => text.lastIndexOf('\n', first.at));
  return EDGES.some((edge) => {
    const column = (row: number, i: number) => edge(lines[row][i]) - starts[row];
    return lines.every((line, row) => line.every((_, i) => i === 0 || column(row, i) === column(0, i)));
  });
}

/** The widths of the white stripes that run down between columns. */
function guttersOf({ text }: Source, lines: Excerpt[][]): number[] {
  const starts = lines.map(([first]) => text.lastIndexOf('\n', first.at));
  const offsets = (column: number, edge: 'at' | 'end') =>
    lines.map((line, row) => line[column][edge] - starts[row]);
  return lines[0].slice(1).map((_, i) => Math.min(...offsets(i + 1, 'at')) - Math.max(...offsets(i, 'end')));
}

/** Refuses a line whose wide gaps set apart both pairs and triples. */
function checkAlike(source: Source, line: Excerpt[], widths: number[]): void {
  const narrowest = widths.reduce((a, b) => Math.min(a, b));
  const groups = cutBefore(line, (_, i) => widths[i - 1] >= narrowest + CLEARLY_WIDER);
  const pair = groups.find(({ length }) => length === 2);
  const isMixed =
    groups.every(({ length }) => isPointSize(length)) && groups.some(({ length }) => length === 3);
  if (pair && isMixed) refuse(source, spanOf(pair), (written) => unevenRow(written, 2, 3));
}

/**
 * How many numbers make a point, if the gaps of every line that is too long for one point say so. Four make none, but
 * lines of such groups are no matrix either.
 */
export function sizeByGaps(source: Source, lines: Excerpt[][]): number | undefined {
  const long = lines.filter((line) => line.length > 3);
  if (!long.length || source.pointsIn === 'columns') return;
  const widths = long.map((line) => gapWidths(source, line));
  const mayBeMatrix = lines.length <= 3 && lines.every((line) => line.length === lines[0].length);
  const isEven = long.map((line) => isEvenlySpaced(source, line));
  for (const size of lines.length > 1 ? [2, 3, 4] : [2, 3]) {
    const margins = widths.map((line) => margin(line, size));
    if (margins.every((width) => width > 0)) {
      const hasEvenGutters =
        mayBeMatrix &&
        lines.length > 1 &&
        !hasTab(source, long[0]) &&
        areLinedUp(source, long) &&
        margin(guttersOf(source, long), size) <= 0;
      return mayBeMatrix && (isEven.every(Boolean) || hasEvenGutters) ? undefined : size;
    }
    const grouped = long.find((_, i) => margins[i] >= CLEARLY_WIDER && !isEven[i]);
    if (grouped && mayBeMatrix && !areLinedUp(source, lines)) doubt(source, spanOf(grouped), ambiguousGaps);
  }
  if (lines.length === 1 && !isEven[0]) checkAlike(source, long[0], widths[0]);
}
