// Numbers and points in every notation that the rules know.
import { invisibleSign, notAList, passedOver } from '../../messages/input-errors.js';
import { toVector } from '../../notation/grid.js';
import { attempt, InputError } from '../../notation/input-error.js';
import { netOfLayout } from '../../notation/net.js';
import { cellNumbers } from '../../notation/numeral.js';
import { pointRows } from '../../notation/point-rows.js';
import type { PointsAndNet, PointsOptions, Spellings } from '../../notation/read.js';
import { excerpt, refuse, toSource } from '../../notation/source.js';
import type { Source } from '../../notation/source.js';
import { hexOf } from './colors.js';
import { createReader } from './reader.js';
import type { Reader } from './reader.js';
import type { Rule } from './rule.js';

const MOST_WARNINGS = 20;
/** Control characters other than tabs and line ends, and signs of no width. */
const INVISIBLE = /(?![\t\n])[\p{Cc}\p{Cf}]/u;

const withoutLastSeparator = (text: string): string => {
  const { length } = text.trimEnd();
  return /[,;]/.test(text[length - 1] ?? '') ? `${text.slice(0, length - 1)} ${text.slice(length)}` : text;
};

/** A message that quoted such a sign would show nothing wrong. */
function checkVisible(source: Source): void {
  const at = source.text.search(INVISIBLE);
  if (at >= 0) refuse(source, { at, end: at }, () => invisibleSign(source.text.codePointAt(at)!));
}

/** It may be an expression, or have a decimal comma. */
function readNumber({ withoutNoise }: Reader, text: string): number {
  const source = withoutNoise(toSource(text, 'numbers'));
  return cellNumbers(source, [excerpt(source.text, 0)], false, 'any')[0];
}

/** Where the text cannot be read as it is, a last separator changes nothing. Otherwise the first refusal counts. */
function leniently<T>(source: Source, read: (source: Source) => T): T {
  try {
    return read(source);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const text = withoutLastSeparator(source.text);
    const result =
      text === source.text || error.isDoubt ? undefined : attempt(() => read({ ...source, text }));
    if (result) return result;
    checkVisible(source);
    throw error;
  }
}

function readNumbers({ readGrid }: Reader, text: string): number[] {
  return leniently(toSource(text, 'numbers'), (source) => {
    const grid = readGrid(source);
    const longRow = grid.rows.find(({ numbers }) => numbers.length > 1);
    return toVector(grid) ?? refuse(source, longRow!, notAList);
  });
}

function readPoints(
  { readGrid }: Reader,
  text: string,
  { pointsIn, warn, onOther }: PointsOptions = {},
): PointsAndNet {
  const { warnings, others, ...read } = leniently(toSource(text, 'points', pointsIn), (plain) => {
    const [doubts, others] = [new Set<string>(), new Map<string, string>()];
    const source: Source = {
      ...plain,
      warn: warn && ((warning) => doubts.add(warning)),
      passOver: (name, { at, end }) => others.set(name, text.slice(at, end)),
    };
    const grid = readGrid(source);
    const rows = pointRows(source, grid);
    return {
      points: rows.map(({ numbers }) => numbers),
      net: grid.net ?? netOfLayout(source.text, rows),
      others,
      warnings: [...doubts, ...[...others.keys()].slice(0, MOST_WARNINGS).map(passedOver)],
    };
  });
  for (const warning of warnings) warn?.(warning);
  for (const [name, value] of others) onOther?.(name, value);
  return read;
}

export function spellingsOf(rules: readonly Rule[]): Spellings {
  const reader = createReader(rules);
  return {
    number: (text) => readNumber(reader, text),
    numbers: (text) => readNumbers(reader, text),
    points: (text, options) => readPoints(reader, text, options),
    grid: (source) => leniently(source, reader.readGrid),
    color: hexOf,
  };
}
