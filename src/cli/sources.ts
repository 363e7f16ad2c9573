// Where an element stands in the author's files. Pandoc tells a filter neither those nor any line.
import { readFileSync, statSync } from 'node:fs';
import type { Complaint } from '../publish/pandoc/filter.js';

const LONGEST_QUOTE = 70;
const LARGEST_SOURCE = 50e6;

/** Linux lets us see the words that Pandoc was started with. */
export function wordsOfPandoc(): string[] {
  try {
    const words = readFileSync(`/proc/${process.ppid}/cmdline`, 'utf8').split('\0').slice(1);
    return words.filter((word, i) => word && !['-o', '--output'].includes(words[i - 1]));
  } catch {
    return [];
  }
}

function textOf(path: string): string {
  try {
    return statSync(path).isFile() && statSync(path).size < LARGEST_SOURCE ? readFileSync(path, 'utf8') : '';
  } catch {
    return '';
  }
}

/** The line of each place where a start tag stands. In a list or a quotation, Pandoc has taken off what its lines began with. */
function linesOf(start: string, text: string): number[] {
  const words = start
    .slice(0, 2000)
    .split(/\s+/)
    .map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return Array.from(
    text.matchAll(new RegExp(words.join('[\\s>]+'), 'g')),
    ({ index }) => text.slice(0, index).split('\n').length,
  );
}

/** As `file:line: <tag> message`; or, where the place is not known, with enough of the tag to find it by. */
export function locate({ start, repeat, message }: Complaint, paths: string[]): string {
  const places = paths.flatMap((path) => linesOf(start, textOf(path)).map((line) => `${path}:${line}: `));
  const place = places[repeat] ?? places.at(-1);
  const tag = start.replace(/\s+/g, ' ');
  const quoted = tag.length > LONGEST_QUOTE ? `${tag.slice(0, LONGEST_QUOTE)}…>` : tag;
  return place ? `${place}${tag.replace(/[ /].*/, '>')} ${message}` : `${quoted} ${message}`;
}
