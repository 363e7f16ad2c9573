import { MAX_TEXT_LENGTH } from '../limits.js';
import { textTooLong } from '../strings.js';
import { refuse } from './refuse.js';

/** Not `50%`, `1//2`, a column headed `#`, or a spreadsheet's `#N/A` and `#REF!`: those are data. */
const COMMENT = /(^|[\s;])([#%]|\/\/)(?![,;\t]|N\/A|[A-Z/0]+[!?]).+/g;

/** What says nothing about the numbers: LaTeX spacing, `\draw`, `sep=`, `dtype=`, R's `[1,]` and `[,1]`. */
const DECORATION =
  /[^\S\n\t]|\$|\\([,; ]|left|right|q?quad|draw(\[[^[\]]*])?)|sep=.|dtype=[\w.]+|\[,\d+]|\[\d+,?](?= +[-\d])/g;

/** The text without comments and decoration, and with one spelling of each line end, sign and fraction. */
export function clean(text: string): string {
  if (text.length > MAX_TEXT_LENGTH) refuse(textTooLong);
  return (
    text
      .replace(/[\r\u2028\u2029]/g, '\n')
      // Normalizing the whole text would turn 2² into 22, and 1½ into 11/2.
      .replace(/[！-～]|\B[¼-¾⅐-⅞]\B/g, (sign) => sign.normalize('NFKC'))
      .replace(/[‐-―−]/g, '-')
      .replace(COMMENT, '$1')
      .replace(/\\\\/g, ';')
      .replace(DECORATION, ' ')
      // MATLAB's `...` joins two lines. Alone on a line it stands for missing rows, and stays to be refused.
      .replace(/(\S) *\.\.\. *\n+/g, '$1 ')
      .replace(/\B\\[dt]?frac{([-\d.]+)}{([\d.]+)}\B/g, '$1/$2')
      .replace(/\bnp\.(float|int)\d+\(([-+\w.]+)\)\B/g, '$2')
  );
}
