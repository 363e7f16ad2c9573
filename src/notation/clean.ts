import { MAX_TEXT_LENGTH } from '../limits.js';
import { textTooLong } from './messages.js';
import { refuse } from './refuse.js';

/** Not `50%`, `1//2`, a column headed `#`, or a spreadsheet's `#N/A` and `#REF!`: those are data. */
const COMMENT = /(^|[\s;])([#%]|\/\/)(?![,;\t]|N\/A|[A-Z/0]+[!?]).+/g;

/** The text without its comments, and with one spelling of each line end, space, sign and fraction. */
export function clean(text: string): string {
  if (text.length > MAX_TEXT_LENGTH) refuse(textTooLong);
  return (
    text
      .replace(/[\r\x85\u2028\u2029]/g, '\n')
      .replace(/[^\S\n\t]/g, ' ')
      // Normalizing the whole text would turn 2² into 22, and 1½ into 11/2.
      .replace(/[！-～]|\B[¼-¾⅐-⅞](?!\d)/g, (sign) => sign.normalize('NFKC'))
      .replace(/[‐-―−]/g, '-')
      .replace(COMMENT, '$1')
      .replace(/\B\\[dt]?frac{([-\d.]+)}{([\d.]+)}\B/g, '$1/$2')
      // NumPy's scalars, which wrap a number and not a list.
      .replace(/\bnp\.\w+\d\(([^(),[]+)\)\B/g, '$1')
  );
}
