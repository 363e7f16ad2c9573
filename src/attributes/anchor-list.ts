// Lists of places, as `at` and `to` have them. What each means is left to its figure.
import { MAX_ANCHORS, MAX_EXPRESSION_LENGTH } from '../limits.js';
import { tooManyAnchors } from '../messages/anchor-errors.js';
import { expressionTooLong } from '../messages/expression-errors.js';
import { splitOutsideBrackets } from '../notation/brackets.js';
import { InputError } from '../notation/input-error.js';
import { isNumber } from '../notation/numeral.js';
import type { Reader } from './attribute.js';
import { placesAsText } from './readers.js';

const MOST_CHARACTERS = 100 * MAX_ANCHORS;
/** A space between places, unless an operator stands there with a space on both sides. */
const SPACE = /(?<! [-+*/^\xb7\xd7]) (?![-+*/^\xb7\xd7] )/y;
export const STARTS_WITH_SIGN = /^[-+]/;

/** `1,2`, as opposed to the names `A,B`. */
export function areBareCoordinates(word: string): boolean {
  const parts = splitOutsideBrackets(word, /,/y);
  return parts.length > 1 && parts.every(isNumber);
}

function tightened(text: string): string {
  const aroundCommas = splitOutsideBrackets(text, / ?, ?/y).join(',');
  return splitOutsideBrackets(aroundCommas, / ?= ?/y).join('=');
}

/** Places have spaces or commas between them; or `;`, which lets one have spaces. */
function splitAnchors(text: string): string[] {
  if (text.length > MOST_CHARACTERS) throw new InputError(tooManyAnchors);
  const tight = tightened(text.trim().replace(/\s+/g, ' '));
  const listed = splitOutsideBrackets(tight, /;/y).map((word) => word.trim());
  // Its brackets tell such a place from the `-B` of `A -B`, which has two readings.
  const isSigned = (word: string, i: number) =>
    i > 0 && STARTS_WITH_SIGN.test(word) && !areBareCoordinates(word);
  if (listed.length > 1) return listed.map((word, i) => (isSigned(word, i) ? `(${word})` : word));
  return splitOutsideBrackets(tight, SPACE).flatMap((word) =>
    areBareCoordinates(word) ? word : splitOutsideBrackets(word, /,/y),
  );
}

/** Plain coordinates have one spelling. */
const asWord = (word: string): string => (/^\([-+\d., ]*\)$/.test(word) ? word.replace(/ ?, ?/g, ',') : word);

/** @throws {InputError} */
export function readAnchorList(value: unknown): string[] {
  const words = splitAnchors(placesAsText(value)).filter(Boolean).map(asWord);
  if (words.length > MAX_ANCHORS) throw new InputError(tooManyAnchors);
  const long = words.find(({ length }) => length > MAX_EXPRESSION_LENGTH);
  if (long) throw new InputError(expressionTooLong(long));
  return words;
}

export const anchorList: Reader<string[]> = {
  read: readAnchorList,
  write: (words) =>
    words.some((word) => splitOutsideBrackets(word, / /y).length > 1)
      ? `${words.join('; ')};`
      : words.join(' '),
  fallback: [],
  syntax: 'text',
};
