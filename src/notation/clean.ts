import { MAX_TEXT_LENGTH } from '../limits.js';
import { textTooLong } from '../strings.js';
import { refuse } from './refuse.js';

/** In order: each sees the text that those before it have left. */
const REWRITES: [RegExp, string][] = [
  // One spelling for each line end, dash and bracket.
  [/[\r\u2028\u2029]/g, '\n'],
  [/[‐-―−]/g, '-'],
  [/⟨/g, '('],
  [/⟩/g, ')'],
  // Comments. Not `50%`, `1//2`, a column headed `#`, or a spreadsheet's `#N/A` and `#REF!`: those are data.
  [/(^|[\s;])([#%]|\/\/)(?![,;\t]|N\/A|[A-Z/0]+[!?]).+/g, '$1'],
  // Markdown's code fences, and the rule under a table's header.
  [/^(```\w*|\|[-|: ]+\|)$/gm, ''],
  // Julia's heading says that a matrix follows, as MATLAB's `ans =` does.
  [/^\d+×\d+ Matrix\S+:/, 'ans ='],
  // LaTeX's row ends, arrays, and commands that only space or size.
  [/\\\\/g, ';'],
  [/{array}({[lcr]+})?/g, '{matrix}'],
  [/[^\S\n\t]|\$|\\([,; ]|left|right|q?quad|draw(\[[^[\]]*])?)/g, ' '],
  [/\B\\[dt]?frac{([-\d.]+)}{([\d.]+)}\B/g, '$1/$2'],
  // A spreadsheet's `sep=`, NumPy's `dtype=` and scalars, R's `[1,]` and `[,1]`.
  [/sep=.|dtype=[\w.]+|\[,\d+]|\[\d+,?](?= +[-\d])/g, ' '],
  [/\bnp\.(float|int)\d+\(([-+\w.]+)\)\B/g, '$2'],
  // MATLAB's `...` joins two lines. Alone on a line it stands for missing rows, and stays to be refused.
  [/(\S) *\.\.\. *\n+/g, '$1 '],
  // The full stop of a sentence that ends with a point.
  [/\)\.\s*$/, ')'],
];

/** A name such as `P0` or `x` in a line's first cell. `M` starts an SVG path, whose commands are no names. */
const ROW_NAME = /^ *((?!m\b)[a-z][\d₀-₉_]*)[ ,;\t]+(?=[-\d.])/i;

/** Names become labels if every line has one. On some lines only, `S5` is more likely a mistyped number. */
function labelRows(text: string): string {
  const lines = text.split('\n').filter((line) => line.trim());
  if (!lines[1] || !lines.every((line) => ROW_NAME.test(line))) return text;
  return lines.map((line) => line.replace(ROW_NAME, '$1: ')).join('\n');
}

/** The text without what says nothing about its numbers, and with one spelling of everything else. */
export function clean(text: string): string {
  if (text.length > MAX_TEXT_LENGTH) refuse(textTooLong);
  // Normalizing the whole text would turn 2² into 22, and 1½ into 11/2.
  const narrow = text.replace(/[！-～]|\B[¼-¾⅐-⅞]\B/g, (sign) => sign.normalize('NFKC'));
  return labelRows(
    REWRITES.reduce((result, [pattern, spelling]) => result.replace(pattern, spelling), narrow),
  );
}
