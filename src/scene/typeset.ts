// How much room a text takes, and where its parts go in that room.
import { sum } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import type { MathLine, MathText } from '../notation/math-text.js';
import { TYPE } from './scene.js';
import type { Label, Text } from './scene.js';

export interface Wording extends Text {
  math?: MathText;
  /** Numbers that follow it, such as a point's coordinates. They are small, unless they are `upright` as words are. */
  note?: Pick<Text, 'text' | 'layer' | 'upright'>;
  /** Words that are wider go on in another line, in pixels. */
  maxWidth?: number;
}

const COMBINING_MARK = /\p{M}/u;
const NARROW_LETTER = /[a-ln-vx-z\u2212]/;
const WIDE_LETTER = /[MWm-\uffff]/;
/** In running text, where an estimate for the worst case would add up to far too much. */
const THIN_SIGN = /[ .,:;'()!|fijlrt]/;
const ALPHABETIC = /[\xa0-\u052f]/;

const LINE_HEIGHT = 17;
const NOTE_GAP = 3;

/** In ems: an upper estimate for common serif faces. Measuring would force a layout and need a DOM. */
function widthOfLetter(letter: string): number {
  if (letter < 'A' || NARROW_LETTER.test(letter)) return 0.52;
  if (letter === '′') return 0.3;
  if (COMBINING_MARK.test(letter)) return 0;
  return WIDE_LETTER.test(letter) ? 1 : 0.7;
}

function widthInWords(letter: string): number {
  if (THIN_SIGN.test(letter)) return 0.35;
  return Math.min(widthOfLetter(letter), ALPHABETIC.test(letter) ? 0.6 : letter < '\x7f' ? 0.9 : 1);
}

function widthOf(text: string, size: number, widthOfOne = widthOfLetter): number {
  let ems = 0;
  for (const letter of text) ems += widthOfOne(letter);
  return ems * size;
}

const widthOfWords = (text: string): number => widthOf(text, TYPE.words, widthInWords);

/** Breaks at spaces, and within a word only if that is too wide by itself. */
function wrap(text: string, maxWidth: number): string[] {
  if (widthOfWords(text) <= maxWidth) return [text];
  const pieces = text.split(/(?<= )/).flatMap((word) => (widthOfWords(word) > maxWidth ? [...word] : word));
  const lines = [''];
  for (const piece of pieces) {
    if (widthOfWords((lines.at(-1) + piece).trimEnd()) > maxWidth) lines.push(piece);
    else lines[lines.length - 1] += piece;
  }
  return lines.map((line) => line.trimEnd());
}

export class Typeset {
  readonly width: number;
  readonly height: number;
  readonly #lines: string[];
  readonly #mathLines?: MathLine[];
  /** The width of the text without its scripts, and with them. */
  readonly #body: number;
  readonly #scripted: number;
  readonly #ascent: number;

  constructor(readonly wording: Wording) {
    const { text, sub = '', sup = '', plain, upright, note, math, maxWidth = Infinity } = wording;
    const mathLines = (this.#mathLines = math?.linesWithin(maxWidth));
    this.#lines = upright && !math ? wrap(text, maxWidth) : [text];
    if (mathLines) {
      this.#body = this.#scripted = Math.max(...mathLines.map(({ width }) => width));
      this.#ascent = mathLines[0].ascent;
      this.height = sum(mathLines.map(({ ascent, descent }) => ascent + descent));
    } else {
      this.#body = upright
        ? Math.max(...this.#lines.map(widthOfWords))
        : widthOf(text, plain ? TYPE.plain : TYPE.symbol);
      this.#scripted = this.#body + Math.max(widthOf(sub, TYPE.script), widthOf(sup, TYPE.script));
      this.#ascent = plain ? 10 : sup ? 17 : upright ? 13 : 14;
      this.height =
        this.#ascent + (sub ? 6 : upright || note ? 4 : 2) + (this.#lines.length - 1) * LINE_HEIGHT;
    }
    this.width =
      this.#scripted +
      (note ? NOTE_GAP + widthOf(note.text, note.upright ? TYPE.words : TYPE.plain, widthInWords) : 0) +
      2;
  }

  /** The labels that show it in a box with this top left corner. `flush` starts words at its left side. */
  labelsAt([left, top]: Point, flush = false): Label[] {
    const { sub = '', sup = '', plain, upright, note, ink, layer, opacity } = this.wording;
    const baseline = top + this.#ascent;
    const end = left + 1 + this.#body;
    // An estimated width is too large. Text that ends where its note starts leaves no gap before that.
    const align = upright && note ? 'end' : upright && flush ? 'start' : undefined;
    const x = align === 'start' ? left + 1 : (plain || upright) && !align ? end - this.#body / 2 : end;
    const labels =
      this.#mathLabelsAt(left + 1, top) ??
      this.#lines.filter(Boolean).map((text, i): Label => {
        const label = { text, sub, sup, plain, ink, layer, opacity, at: [x, baseline + i * LINE_HEIGHT] };
        return upright ? { ...label, upright, align } : label;
      });
    if (!note) return labels;
    const at = [left + 1 + this.#scripted + NOTE_GAP, baseline];
    return [...labels, { ...note, sub: '', sup: '', plain: true, align: 'start', ink, opacity, at }];
  }

  #mathLabelsAt(left: number, top: number): Label[] | undefined {
    const { text, ink, layer, opacity } = this.wording;
    return this.#mathLines?.map((line) => {
      top += line.ascent + line.descent;
      return {
        text,
        line,
        upright: true,
        align: 'start',
        ink,
        layer,
        opacity,
        at: [left, top - line.descent],
      };
    });
  }
}
