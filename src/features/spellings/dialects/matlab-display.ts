// A matrix as MATLAB and Octave show it: with a common scale factor, and in blocks of columns that fit the window.
import { MAX_MAGNITUDE } from '../../../limits.js';
import * as errors from '../../../messages/input-errors.js';
import { cutBefore } from '../../../notation/grid.js';
import type { Row } from '../../../notation/grid.js';
import { toNumber } from '../../../notation/numeral.js';
import { linesOf, refuse, spanOf } from '../../../notation/source.js';
import type { Line, Source } from '../../../notation/source.js';
import { cellsOf } from '../cells.js';
import { joinParts } from '../parser/join.js';
import type { Part } from '../parser/join.js';
import type { Rule } from '../rule.js';

const NAME = /^(?<name>[\w.]+) *=$/;
const SCALE = /^(?<factor>1\.0+e[-+]\d+) +\*$/;
const BLOCK = /^Columns? (?<first>\d+)(?: (?:through|and) (?<last>\d+))?:?$/;
/** Leaves out the rounding error of a product with the scale factor. */
const DIGITS = 15;

function readBlock(source: Source, lines: Line[], scale: number): Row[] {
  return lines.map((line) => {
    const scaled = (value: number) => (scale === 1 ? value : Number((value * scale).toPrecision(DIGITS)));
    const numbers = cellsOf(line, ' ').map((cell) => scaled(toNumber(source, cell, 'marked')));
    if (!numbers.every((value) => Math.abs(value) <= MAX_MAGNITUDE))
      refuse(source, line, errors.numberTooLarge);
    return { at: line.at, end: line.end, numbers };
  });
}

/** Each block must go on where the one before it has stopped, with as many rows. */
function joinBlocks(source: Source, lines: Line[], scale: number): Row[] {
  let rows: Row[] = [];
  for (const [heading, ...body] of cutBefore(lines, ({ text }) => BLOCK.test(text))) {
    const { first, last = first } = BLOCK.exec(heading.text)?.groups ?? {};
    const block = readBlock(source, body, scale);
    const goesOn = Number(first) === (rows[0]?.numbers.length ?? 0) + 1;
    const hasItsWidth = block.every(({ numbers }) => numbers.length === Number(last) - Number(first) + 1);
    const hasItsHeight = rows.length ? block.length === rows.length : block.length > 0;
    if (!goesOn || !hasItsWidth || !hasItsHeight) refuse(source, heading, errors.brokenDisplay);
    if (!rows.length) rows = block;
    else block.forEach(({ numbers }, i) => numbers.forEach((value) => rows[i].numbers.push(value)));
  }
  return rows;
}

function readDisplay(source: Source, lines: Line[]): Part {
  const label = NAME.exec(lines[0].text)?.groups!.name ?? '';
  const afterName = lines.slice(label ? 1 : 0);
  const factor = SCALE.exec(afterName[0]?.text ?? '')?.groups!.factor;
  const body = afterName.slice(factor ? 1 : 0);
  if (!body.length) refuse(source, lines[lines.length - 1], errors.emptyLabel);
  const read = body.some(({ text }) => BLOCK.test(text)) ? joinBlocks : readBlock;
  return { ...spanOf(lines), label, grid: { rows: read(source, body, Number(factor ?? 1)), form: 'matrix' } };
}

/** Octave's `save` starts each variable with such a comment. */
const SAVED_NAME = /^# name: (?<name>\w+)/gm;

export const matlabDisplay: Rule[] = [
  {
    name: "several variables in a file from Octave's save",
    example: '# name: x\n# rows: 3\n 0\n 1\n 2\n\n# name: y\n# rows: 3\n 0\n 4\n 5',
    read(source, next) {
      const names = [...source.original.matchAll(SAVED_NAME)];
      if (names.length < 2) return next(source);
      let text = '';
      for (const { index, groups } of names)
        text += `${source.text.slice(text.length, index)}${groups!.name} =`;
      return next({ ...source, text: text + source.text.slice(text.length) });
    },
  },
  {
    name: 'a scaled display, or one in blocks',
    example: 'P =\n 1.0e+03 *\n Columns 1 through 2\n 0 0.0010\n 0 0.0040\n Column 3\n 0.0020\n 0.0050',
    read(source, next) {
      const lines = linesOf(source);
      if (!lines.some(({ text }) => SCALE.test(text) || BLOCK.test(text))) return next(source);
      const displays = cutBefore(lines, ({ text }) => NAME.test(text));
      // The command that was typed stands above the first display: `>> P`.
      const isCommand = displays.length > 1 && displays[0].length === 1 && /^[a-z]\w*$/i.test(lines[0].text);
      const parts = displays.slice(isCommand ? 1 : 0).map((display) => readDisplay(source, display));
      return joinParts(source, parts);
    },
  },
];
