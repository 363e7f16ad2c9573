// Which series a plot is asked for, and what they are called.
import { attribute } from '../../attributes/attribute.js';
import type { Reader } from '../../attributes/attribute.js';
import { problemWith } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import * as read from '../../attributes/readers.js';
import type { Key, Translator } from '../../messages/message.js';
import { fixed } from '../../notation/format.js';
import { readLabel, spokenName } from '../../notation/label.js';
import type { Name } from '../../notation/label.js';
import { isInSpace } from '../../shapes/points.js';
import type { Shape } from '../../shapes/shape.js';
import { noZ } from './errors.js';
import { isMeasure, SERIES } from './plot.js';

const keywords = read.keywords(['x', 'y'], SERIES);
/** A prime may be typed as one, or as a curly apostrophe. */
const series: Reader<string[]> = {
  read: (value) => [
    ...new Set(
      keywords.read(
        String(value)
          .normalize('NFKC')
          .replace(/[\u2019\u2032]/g, "'"),
      ),
    ),
  ],
  fallback: keywords.fallback,
  syntax: 'text',
};

export const plotAttributes = { of: attribute(series, 'drawing') };

export const plottedOf = (asked: string[], shape: Shape | undefined): string[] =>
  shape?.type === 'curve' && !isInSpace(shape) ? asked.filter((name) => name[0] !== 'z') : asked;

export function missingSeries(asked: string[], plotted: string[]): Problem[] {
  const missing = asked.find((name) => !plotted.includes(name));
  return missing ? [problemWith('of', noZ(missing))] : [];
}

export const nameOfSeries = (name: string, translator: Translator): Name =>
  readLabel(isMeasure(name) ? translator.translate({ key: `${name}Series` as Key, args: [] }) : name);

export const readingOf = (name: Name, value: number, precision: number, translator: Translator): string =>
  `${spokenName(name)} = ${translator.numerals(fixed(value, precision))}`;
