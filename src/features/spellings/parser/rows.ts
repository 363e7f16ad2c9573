// Makes rows of a run of numbers, by what separates them.
import * as errors from '../../../messages/input-errors.js';
import { cutBefore, inGroupsOf, isPointSize } from '../../../notation/grid.js';
import type { Grid } from '../../../notation/grid.js';
import { toNumber } from '../../../notation/numeral.js';
import type { Sums } from '../../../notation/numeral.js';
import { refuse, spanOf } from '../../../notation/source.js';
import type { Source } from '../../../notation/source.js';
import type { List, Word } from './tree.js';
import { sizeByGaps } from './wide-gaps.js';

export interface Place {
  /** How many brackets are around the numbers. */
  depth: number;
  /** Whether they are known to be values of one coordinate, whatever their gaps suggest. */
  isAxis?: boolean;
}

/** Tells `,` from `, ` and from a comma at the end of a line. White space alone gives nothing. */
function separatorOf({ gap }: Word): string {
  if (gap.length === 1) return gap === ',' || gap === '&' ? gap : '';
  const comma = gap.indexOf(',');
  if (comma < 0) return gap.includes('&') ? '&' : '';
  if (gap.includes('\n', comma)) return ',\n';
  return gap[comma + 1] === ' ' ? ', ' : ',';
}

const hasComma = ({ gap }: Word) => gap.includes(',');

const wraps = (line: Word[]) => line.some(({ gap }, i) => i > 0 && gap.includes('\n'));

/** In `0,0 1,4` and in `0 0, 1 4`, the first separator is the one within a point. */
function byPunctuation(source: Source, line: Word[], mayHoldPoints: boolean): Word[][] {
  if (line.length < 3) return [line];
  const inner = separatorOf(line[1]);
  const runs = cutBefore(line, (word) => separatorOf(word) !== inner);
  if (mayHoldPoints && runs.every(({ length }) => isPointSize(length))) return runs;
  // Commas may be spaced carelessly, but in `0 0,5 1` one of them may be a decimal sign.
  if (runs.length === 1 || line.slice(1).every(hasComma)) return [line];
  // What is no number at all is the likelier cause.
  for (const word of line) toNumber(source, word, 'marked');
  if (mayHoldPoints && runs.every(({ length }) => length === 4))
    refuse(source, spanOf(runs[0]), errors.fourCoordinates);
  const odd = runs.find(({ length }) => !isPointSize(length));
  const isSlip =
    mayHoldPoints && odd && runs.filter(({ length }) => isPointSize(length)).length > runs.length / 2;
  return refuse(source, spanOf(isSlip ? odd : line), isSlip ? errors.notPoints : errors.mixedSeparators);
}

/** In `{2 Pi, 0}`, Mathematica means a product and MATLAB would mean two numbers. */
function checkProducts(source: Source, words: Word[]): void {
  const i = words.findIndex(({ gap, text }, i) => i > 0 && /^ +$/.test(gap) && /^[^-+.\d]/.test(text));
  if (i > 0 && words.some(({ gap }) => gap.includes(', '))) {
    for (const word of words) toNumber(source, word, 'any');
    refuse(source, spanOf([words[i - 1], words[i]]), errors.ambiguousProduct);
  }
}

function sumsIn(words: Word[], depth: number): Sums {
  if (depth === 0) return 'marked';
  return words.slice(1).every(({ gap }) => /[,;&]/.test(gap)) ? 'any' : 'unspaced';
}

export function readRows(source: Source, list: List, words: Word[], { depth, isAxis }: Place): Grid {
  const wantsPoints = source.wanted === 'points';
  const isMatrix = list.within === 'brackets' || list.within === 'label';
  if (depth > 0) checkProducts(source, words);

  // A line end ends no row after a comma, in an inner list, or where one list of numbers is wanted.
  const isOuter = wantsPoints && depth < 2;
  const endsRow = (word: Word) =>
    word.gap.includes(';') || (isOuter && word.gap.includes('\n') && !separatorOf(word));
  const lines = cutBefore(words, endsRow);

  const mayHoldPoints = wantsPoints && !isAxis && (!isMatrix || lines.length === 1);
  let rows = lines.flatMap((line) => byPunctuation(source, line, mayHoldPoints));
  const size =
    mayHoldPoints &&
    isOuter &&
    rows.length === lines.length &&
    !lines.some(wraps) &&
    sizeByGaps(source, lines);
  if (size === 4)
    refuse(source, spanOf(lines.find(({ length }) => length > 3)!.slice(0, 4)), errors.fourCoordinates);
  if (size) rows = lines.flatMap((line) => (line.length > 3 ? inGroupsOf(size, line) : [line]));

  const sums = sumsIn(words, depth);
  return {
    rows: rows.map((row) => ({
      at: row[0].at,
      end: row[row.length - 1].end,
      numbers: row.map((word) => toNumber(source, word, sums)),
    })),
    form: isMatrix && rows.length === lines.length ? 'matrix' : 'points',
  };
}
