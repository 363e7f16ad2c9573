// The text that is being read. No step changes its length, so an offset means the same place from first to last.
import { MAX_TEXT_LENGTH } from '../limits.js';
import { memoize } from '../memoize.js';
import { atLine, textTooLong } from '../messages/input-errors.js';
import { InputError } from './input-error.js';

export type PointsIn = 'rows' | 'columns';

export type Warn = (warning: string) => void;

export interface Source {
  /** As it was written. Messages quote from this. */
  readonly original: string;
  /** With one spelling for each sign, and with spaces in place of what has been dealt with. */
  readonly text: string;
  readonly wanted: 'points' | 'numbers';
  readonly pointsIn?: PointsIn;
  /** Whether several lists of points, such as levels or pieces, are read as one. */
  readonly joinsLists?: boolean;
  /** Markup has it. There, what a release has drawn is drawn still, with a warning where it may mean something else. */
  readonly warn?: Warn;
  /** Is told of each named value or column that is no part of the points. */
  readonly passOver?: (name: string, value: Span) => void;
}

/** From the offset `at` up to, but without, `end`. */
export interface Span {
  at: number;
  end: number;
}

/** A line or a cell, without the white space around it. */
export interface Excerpt extends Span {
  text: string;
}

const FULL_WIDTH_OFFSET = 0xfee0;

/** No pattern here matches what another one writes, and each keeps the length of what it matches. */
const SPELLINGS: Record<string, [RegExp, (found: string) => string]> = {
  lineEnds: [/\r\n?|[\x85\u2028\u2029]/g, (end) => '\n'.padStart(end.length)],
  oddSpaces: [/[\v\f\xa0\u1680\u2000-\u200a\u202f\u205f\u3000\ufeff]/g, () => ' '],
  // eslint-disable-next-line no-control-regex -- Old programs end a file with these.
  endOfFile: [/\x1a|\0(?=\0{0,4096}\s?$)/g, () => ' '],
  chineseStops: [/[\u3001\u3002]/g, (stop) => (stop === '\u3001' ? ',' : '.')],
  dashes: [/[\u2010-\u2015\u2212]/g, () => '-'],
  fractionSlash: [/\u2044/g, () => '/'],
  apostrophe: [/\u2019/g, () => "'"],
  angleBrackets: [/[\u27e8\u27e9]/g, (bracket) => (bracket === '\u27e8' ? '(' : ')')],
  fullWidth: [/[\uff01-\uff5e]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) - FULL_WIDTH_OFFSET)],
};

export function normalize(text: string): string {
  if (!/[^ -~\n\t]/.test(text)) return text;
  return Object.values(SPELLINGS).reduce((result, [pattern, spell]) => result.replace(pattern, spell), text);
}

export function toSource(original: string, wanted: Source['wanted'], pointsIn?: PointsIn): Source {
  if (original.length > MAX_TEXT_LENGTH) throw new InputError(textTooLong);
  return { original, text: normalize(original), wanted, pointsIn };
}

/** Spaces of the same length, with the line ends kept. */
export const blank = (text: string): string =>
  text.includes('\n') ? text.replace(/[^\n]+/g, blank) : ' '.repeat(text.length);

/** The source with spaces in place of the spans, which must be in order. */
export function without(source: Source, spans: Span[]): Source {
  let text = '';
  for (const { at, end } of spans)
    text += source.text.slice(text.length, at) + blank(source.text.slice(at, end));
  return { ...source, text: text + source.text.slice(text.length) };
}

/** The source with spaces in place of all but a stretch. */
export const only = (source: Source, at: number, end: number): Source =>
  without(source, [
    { at: 0, end: at },
    { at: end, end: source.text.length },
  ]);

export const spanOf = (spans: Span[]): Span => ({ at: spans[0].at, end: spans.at(-1)!.end });

export function excerpt(text: string, at: number): Excerpt {
  const trimmed = text.trim();
  const start = at + text.length - text.trimStart().length;
  return { text: trimmed, at: start, end: start + trimmed.length };
}

export interface Line extends Excerpt {
  /** With its outer white space, in which a tab may stand for an empty cell. */
  whole: string;
  /** The offset of `whole`. */
  start: number;
}

/** The lines that are not blank. */
export const linesOf = memoize((source: Source): Line[] => {
  const lines: Line[] = [];
  let start = 0;
  for (const whole of source.text.split('\n')) {
    const { text, at, end } = excerpt(whole, start);
    if (text) lines.push({ text, at, end, whole, start });
    start += whole.length + 1;
  }
  return lines;
});

type Describe = (written: string) => string;

/** The message gets what was written at the span and, in a text of several lines, its line. */
function messageAt({ original }: Source, { at, end }: Span, describe: Describe): string {
  const written = original.slice(at, end).trim();
  const message = describe(written.replace(/[\r\n]\s*/g, ' '));
  const text = normalize(original);
  return text.trim().includes('\n') ? atLine(text.slice(0, at).split('\n').length, message) : message;
}

export function refuse(source: Source, span: Span, describe: Describe): never {
  throw new InputError(messageAt(source, span, describe));
}

/** For a text with two readings, of which one is taken wherever it stands. */
export const mention = (source: Source, span: Span, describe: Describe): void =>
  source.warn?.(messageAt(source, span, describe));

/** For a text with two readings, of which a release took one. Markup goes on with that, and any other text is refused. */
export function doubt(source: Source, span: Span, describe: Describe): void {
  const message = messageAt(source, span, describe);
  if (!source.warn) throw Object.assign(new InputError(message), { isDoubt: true });
  source.warn(message);
}

/** Runs a reader that knows nothing of lines, and adds the span's line to what it refuses. */
export function within<T>(source: Source, span: Span, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refuse(source, span, () => error.message);
  }
}
