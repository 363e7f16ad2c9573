// A console's text, as a student copies it: with prompts and commands, and with x and y printed one after the other.
import { matchAxes } from '../../notation/axes.js';
import { anyOf } from '../../notation/patterns.js';
import { blank } from '../../notation/source.js';

const NO_OUTPUT = [
  // What was typed in MATLAB, Python, Octave, Julia or a notebook.
  /^[ \t]*(?:K?>>>?|octave:\d+>|julia>|In ?\[\d*\]:).*/gm,
  /^Out ?\[\d*\]:/gm,
  // Octave's braces around a cell array.
  /^[{}][ \t]*$/gm,
];

/** With spaces in their place, so that a message still names the right line. */
export const withoutCommands = (text: string): string =>
  NO_OUTPUT.reduce((rest, pattern) => rest.replace(pattern, blank), text);

/** It may have several words, but is not MATLAB's `Columns 1 through 6:`. */
const NAME = /(?!Columns? \d)\p{L}[\p{L}\w .()]{0,40}?/u.source;
const HEADINGS = {
  /** `x =` or `x coordinates:`, or `x` before a bracket. */
  named: new RegExp(NAME + /(?: ?[=:]| (?=\[))/.source, 'u'),
  /** `[1,2] =` */
  cellOfOctave: /\[\d+,\d+\] =/,
};
const HEADING = new RegExp(`^[ \\t]{0,20}(${anyOf(HEADINGS)})`, 'mu');

/** What may part one print from the next. */
const BREAKS = [
  /^(?=.{0,20}Columns 1 (?:through|and))/m,
  /(?<=\]\]\)?)\s+/,
  /(?<=[\])])\s+(?=\[|array)/,
  /\n[ \t\r]*\n/,
];

const hasNumber = (text: string): boolean => /\d/.test(text);

function underHeadings(text: string): string[] {
  const [before, ...rest] = text.split(HEADING);
  const prints = rest.flatMap((name, i) =>
    i % 2 || !hasNumber(rest[i + 1]) ? [] : { name, text: rest[i + 1] },
  );
  const places = matchAxes(prints.map(({ name }) => name));
  if (hasNumber(before) || places === 'several') return [];
  return (places?.length === prints.length ? places.map((i) => prints[i]) : prints).map(
    (print) => print.text,
  );
}

/** Every way to cut the text into `count` prints, one for each coordinate. */
export const printsIn = (text: string, count: number): string[][] =>
  [underHeadings(text), ...BREAKS.map((pattern) => text.split(pattern).filter(hasNumber))].filter(
    ({ length }) => length === count,
  );
