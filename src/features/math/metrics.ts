// The widths of Times, and of the faces that share its metrics. Measuring would force a layout and need a DOM.
import { lettersOf } from '../../scene/tex.js';

/** In thousandths of an em, from the space to the tilde. */
// prettier-ignore
const UPRIGHT = [
  250, 333, 408, 500, 500, 833, 778, 180, 333, 333, 500, 564, 250, 333, 250, 278, 500, 500, 500, 500, 500, 500, 500, 500,
  500, 500, 278, 278, 564, 564, 564, 444, 921, 722, 667, 667, 722, 611, 556, 722, 722, 333, 389, 722, 611, 889, 722, 722,
  556, 722, 667, 556, 611, 722, 722, 944, 722, 722, 611, 333, 278, 333, 469, 500, 333, 444, 500, 444, 500, 444, 333, 500,
  500, 278, 278, 500, 278, 778, 500, 500, 500, 500, 333, 389, 278, 500, 500, 722, 500, 500, 444, 480, 200, 480, 541,
];
/** From A to Z, and from a to z. Each has a little more, for its slant. */
// prettier-ignore
const ITALIC = [
  640, 640, 700, 750, 660, 660, 750, 780, 400, 510, 730, 590, 890, 740, 750, 640, 750, 640, 540, 640, 780, 690, 910, 680, 640, 620,
  520, 520, 460, 540, 460, 440, 520, 520, 300, 340, 490, 300, 740, 520, 520, 520, 520, 430, 410, 320, 520, 470, 690, 480, 470, 410,
];
const BOLD = 1.1;
const OTHERS: Record<string, number> = { '′': 0.25, '·': 0.3, '−': 0.564, '×': 0.564, '±': 0.56, '≤': 0.56, '≥': 0.56, '≠': 0.56, '≈': 0.56, '∂': 0.52, '∫': 0.4, '∞': 0.72, '∑': 0.72, '‖': 0.5, '∘': 0.6, '⟨': 0.4, '⟩': 0.4 }; // prettier-ignore

function widthOfLetter(letter: string, isItalic: boolean): number {
  const base = letter.normalize('NFD')[0];
  const code = base.charCodeAt(0);
  if (letter in OTHERS) return OTHERS[letter];
  if (isItalic && /[a-z]/i.test(base)) return ITALIC[base < 'a' ? code - 65 : code - 71] / 1000;
  if (code >= 32 && code < 127) return UPRIGHT[code - 32] / 1000;
  if ('ωψφϕ'.includes(base)) return 0.7;
  return /[\p{Script=Greek}\p{Script=Cyrillic}]/u.test(base)
    ? base === base.toLowerCase()
      ? 0.54
      : 0.74
    : 0.95;
}

/** In ems. */
export const widthOf = (text: string, isItalic = false, isBold = false): number =>
  lettersOf(text).reduce((width, letter) => width + widthOfLetter(letter, isItalic), 0) * (isBold ? BOLD : 1);

const SHORT_SIGNS = 'acegmnopqrsuvwxyzαγεηικμνπρστυχω.,';
const SIGNS_ON_THE_LINE = 'abcdehiklmnorstuvwxzABCDEFGHIJKLMNOPRSTUVWXYZ0123456789+−=.';

/** How far a text reaches above and below its baseline, in ems. */
export const ascentOf = (text: string): number =>
  [...text].every((sign) => SHORT_SIGNS.includes(sign)) ? 0.46 : 0.69;
export const descentOf = (text: string): number =>
  [...text].every((sign) => SIGNS_ON_THE_LINE.includes(sign)) ? 0 : 0.21;
