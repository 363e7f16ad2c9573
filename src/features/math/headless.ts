// TeX between dollar signs, in any label.
import { memoizeRecent } from '../../memoize.js';
import { InputError } from '../../notation/input-error.js';
import { MATH, mathematics } from '../../notation/math-text.js';
import type { MathLine, MathText } from '../../notation/math-text.js';
import { TYPE } from '../../scene/scene.js';
import { escapeText } from '../../scene/tex.js';
import { needsDollars, staysText } from './errors.js';
import { layOut, sideBySide, textBox } from './layout.js';
import type { Box } from './layout.js';
import { parseMath } from './parse.js';
import { toTeX, toText } from './write.js';

/** A word, a space, or some mathematics. */
interface Part {
  box: Box;
  text: string;
  tex: string;
}

/** In pixels. A line is at least as tall as one of words. */
const [SIZE, LEAST_ASCENT, LEAST_DESCENT] = [16, 13, 4];
/** A command, or a script on a single letter. */
const LOOKS_LIKE_TEX = /\\[a-zA-Z]{2}|(?<!\p{L})\p{L}[_^](?:[\d{]|\p{L}(?!\p{L}))/u;

/** @throws {InputError} */
function partsOf(label: string): Part[] {
  return label.split(MATH).flatMap((piece, i): Part[] => {
    if (i % 2 === 0)
      return (piece.match(/ |[^ ]+/g) ?? []).map((text) => ({
        box: textBox(text, TYPE.words),
        text,
        tex: escapeText(text),
      }));
    const atom = parseMath(piece);
    return [{ box: layOut(atom, { size: SIZE }), text: toText(atom), tex: `$${toTeX(atom)}$` }];
  });
}

function lineOf(parts: Part[]): MathLine {
  const { runs, width, ascent, descent } = sideBySide(parts.map(({ box }) => box));
  const tex = parts.map((part) => part.tex).join('');
  return {
    runs,
    width,
    tex,
    ascent: Math.max(ascent + 1, LEAST_ASCENT),
    descent: Math.max(descent + 1, LEAST_DESCENT),
  };
}

function wrap(parts: Part[], maxWidth: number): MathLine[] {
  if (lineOf(parts).width <= maxWidth) return [lineOf(parts)];
  const spaces = [...parts.keys()].filter((i) => parts[i].text === ' ' && i > 0);
  const cut = spaces.findLast((i) => lineOf(parts.slice(0, i)).width <= maxWidth) ?? spaces.at(0);
  return cut ? [lineOf(parts.slice(0, cut)), ...wrap(parts.slice(cut + 1), maxWidth)] : [lineOf(parts)];
}

/** A label is read at every drawing. With the same result, its place and its node stay. */
const reading = memoizeRecent(
  1000,
  (label: string): { set?: { text: string; math: MathText }; doubt?: string } => {
    if (!label.match(MATH)) return { doubt: LOOKS_LIKE_TEX.test(label) ? needsDollars(label) : undefined };
    try {
      const parts = partsOf(label);
      const text = parts
        .map((part) => part.text)
        .join('')
        .replace(/ +/g, ' ')
        .trim();
      return {
        set: { text, math: { linesWithin: memoizeRecent(2, (maxWidth: number) => wrap(parts, maxWidth)) } },
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { doubt: staysText(label, error.message) };
    }
  },
);

mathematics.fill({
  withArrow(symbol) {
    const [, letter, primes] = /^(.+)\u20d7(.*)$/u.exec(symbol.text) ?? [];
    if (!letter) return symbol;
    const scripts = (symbol.sub ? `_{${symbol.sub}}` : '') + (symbol.sup ? `^{${symbol.sup}}` : '');
    return { ...symbol, math: this.read(`$\\vec{${letter}}${"'".repeat(primes.length)}${scripts}$`)?.math };
  },
  read: (label) => reading(label).set,
  doubtOf: (label) => reading(label).doubt,
});
