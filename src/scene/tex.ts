// An author's text for TeX. Whatever is not a letter or a digit is printed, never run.
import { GREEK } from '../notation/greek.js';

/** Signs that pdfLaTeX knows only by a command. */
// prettier-ignore
const SIGNS: Record<string, string> = {
  '≈': '\\approx', '≤': '\\le', '≥': '\\ge', '≠': '\\ne', '→': '\\to', '←': '\\gets', '∞': '\\infty', '±': '\\pm',
  '×': '\\times', '·': '\\cdot', '√': '\\surd', '∈': '\\in', '∂': '\\partial', '∑': '\\Sigma', '°': '{}^\\circ', '⁄': '/',
};

/** Greek letters that TeX writes with the Latin one of the same look. */
const [GREEK_LOOKALIKES, LATIN_LOOKALIKES] = ['ΑΒΕΖΗΙΚΜΝΟΡΤΧο', 'ABEZHIKMNOPTXo'];

/** By the combining mark. */
const ACCENTS: Record<string, string> = {
  '\u0300': 'grave',
  '\u0301': 'acute',
  '\u0302': 'hat',
  '\u0303': 'tilde',
  '\u0304': 'bar',
  '\u0305': 'overline',
  '\u0306': 'breve',
  '\u0307': 'dot',
  '\u0308': 'ddot',
  '\u030a': 'mathring',
  '\u030c': 'check',
  '\u0332': 'underline',
  '\u20d7': 'vec',
};

/** Unicode's styled alphabets that TeX has without a package. */
const ALPHABETS: [RegExp, string][] = [
  [/[\u{1d400}-\u{1d433}\u{1d468}-\u{1d49b}]/u, 'mathbf'],
  [/[\u{1d49c}-\u{1d4b5}\u212c\u2130\u2131\u210b\u2110\u2112\u2133\u211b]/u, 'mathcal'],
];

const SUPERSCRIPT = /[\xb2\xb3\xb9\u2070-\u207f]/;
const SUBSCRIPT = /[\u2080-\u209c]/;
const LETTER_AND_MARKS = /\P{M}\p{M}*/gu;

export const lettersOf = (text: string): string[] => text.match(LETTER_AND_MARKS) ?? [];

function escapeSign(sign: string): string {
  if (/[a-zA-Z\d.]/.test(sign)) return sign;
  if (GREEK[sign]) return `\\${GREEK[sign]} `;
  if (GREEK_LOOKALIKES.includes(sign)) return LATIN_LOOKALIKES[GREEK_LOOKALIKES.indexOf(sign)];
  if (SIGNS[sign]) return `{${SIGNS[sign]}}`;
  if (sign === '−') return '{-}';
  if (sign === '′') return "{'}";
  // In braces, a sign gets no operator's spacing, and a prime can be followed by a superscript.
  if (",;+'()=|-".includes(sign)) return `{${sign}}`;
  // Quarto would take `{{<` for the start of a shortcode.
  if ('<>'.includes(sign)) return `\\mathord{${sign}}`;
  if ('#$%&_{}'.includes(sign)) return `\\${sign}`;
  if (/[\s\p{C}]/u.test(sign)) return '\\ ';
  if (sign < '\x7f') return `\\texttt{\\symbol{${sign.charCodeAt(0)}}}`;

  const plain = sign.normalize('NFKC');
  if (plain === sign) return `\\textit{${sign}}`;
  const inner = escapeMath(plain);
  if (SUPERSCRIPT.test(sign)) return `{{}^{${inner}}}`;
  if (SUBSCRIPT.test(sign)) return `{{}_{${inner}}}`;
  const [, alphabet] = ALPHABETS.find(([letters]) => letters.test(sign)) ?? [];
  return alphabet ? `\\${alphabet}{${inner}}` : inner;
}

function escapeLetter(letter: string): string {
  if (SIGNS[letter]) return escapeSign(letter);
  const [base, ...marks] = letter.normalize('NFD');
  // Text mode has more accents, such as the cedilla, on letters that Unicode composes.
  if (!marks.every((mark) => ACCENTS[mark]))
    return `\\textit{${letter.normalize('NFC').replace(/[^\p{L}]/gu, '')}}`;
  return marks.reduce((inner, mark) => `\\${ACCENTS[mark]}{${inner}}`, escapeSign(base));
}

export const escapeMath = (text: string): string => lettersOf(text).map(escapeLetter).join('');

/** What text mode sets as it is, in any font encoding. */
const PLAIN_TEXT = /^[a-zA-Z\d .,:;()[\]/*@'\u2018\u2019\u201c\u201d\u2013\u2014\u2026]$/;
/** Alone they are plain too, but two in a row make a ligature. */
const LIGATURE_SIGN = /^[-!?]$/;

/** An author's words for TeX's text mode. */
export const escapeText = (text: string): string =>
  lettersOf(text.normalize('NFC'))
    .map((letter) => {
      if (PLAIN_TEXT.test(letter)) return letter;
      if (LIGATURE_SIGN.test(letter)) return `${letter}{}`;
      return /^\p{Script=Latin}$/u.test(letter) && letter < '\u0180'
        ? letter
        : `\\ensuremath{${escapeLetter(letter)}}`;
    })
    .join('');
