// Lines of words above the numbers: the name of an airfoil, or a header that does not name x and y.
import * as errors from '../../../messages/input-errors.js';
import { matchAxes } from '../../../notation/axes.js';
import { toVector } from '../../../notation/grid.js';
import type { Grid } from '../../../notation/grid.js';
import { InputError } from '../../../notation/input-error.js';
import { isNumber } from '../../../notation/numeral.js';
import { linesOf, refuse, spanOf, without } from '../../../notation/source.js';
import type { Line, Source } from '../../../notation/source.js';
import { cellsOf, delimiterOf, fieldsOf, isFilled } from '../cells.js';
import type { Rule } from '../rule.js';

/** Signs that a line is data, perhaps mistyped, and so must not be passed over. */
const SIGNS_OF_DATA = {
  noLetterFirst: /^"?[^"\p{L}]/u,
  assignment: /=/,
  bracketOfValues: /[([{](?!\p{L})|^[\w.]+[([](?:[\w.]+[([]|pi\b)/iu,
  twoNumbers: /\d +"?[-\d.]/,
  numberInCell: /[,;|\t] *"?[-\d.]/,
  missingValue: /\b(?:nan?|inf|none|pi)\b/i,
  // `S5 0` and `O 0`, but not `QX 4410`.
  mistypedNumber: /^(?:\S|[OoIl]{2,3}|(?=\S{0,2}[\d:])\S{2,3}) +"?[-\d.]/,
};

/** A line that starts with a letter or has a word, and assigns nothing. */
const WORDY = /^(?!.*=)(?:\p{L}|.* \p{L}{3})/u;
const COLUMN_BREAK = /(?:[,;\t]|\w {2}) *\w/;
const ONLY_AXIS = /^[xyz](?: *[([].*)?$/i;

function isData(line: Line): boolean {
  if (Object.values(SIGNS_OF_DATA).some((sign) => sign.test(line.text))) return true;
  return fieldsOf(line).every(isNumber);
}

/** Reads a text whose first line starts with a word but counts as data. If that line is refused, it may be a title. */
function withHint(source: Source, first: Line, read: () => Grid): Grid {
  try {
    return read();
  } catch (error) {
    const number = source.text.slice(0, first.at).split('\n').length;
    const isAboutIt = error instanceof InputError && error.message.startsWith(errors.atLine(number, ''));
    throw isAboutIt ? new InputError(errors.maybeTitle(error.message)) : error;
  }
}

export const titles: Rule[] = [
  {
    name: 'a title',
    example: 'NACA 2412\n0 0\n1 4\n2 5',
    read(source, next) {
      const lines = linesOf(source);
      if (lines.length < 2) return next(source);
      const start = lines.findIndex((line, i) => i === lines.length - 1 || isData(line));
      const first = lines[start];
      const rest = start ? without(source, [spanOf(lines.slice(0, start))]) : source;
      const mayBeTitle = WORDY.test(first.text) && /^[-+.\d]/.test(lines[start + 1]?.text ?? '');
      const grid = mayBeTitle ? withHint(source, first, () => next(rest)) : next(rest);
      if (!start) return grid;

      const header = lines[start - 1];
      // Under a header without x and y, a third column may as well be an index or a weight as z.
      const width = cellsOf(first, delimiterOf(lines[lines.length - 1])).filter(isFilled).length;
      if (width > 2 && COLUMN_BREAK.test(header.text)) refuse(source, header, errors.unclearColumns);
      const [name] = fieldsOf(header);
      if (
        source.wanted === 'points' &&
        ONLY_AXIS.test(name) &&
        !matchAxes(fieldsOf(header)) &&
        grid.rows.length > 1 &&
        toVector(grid)
      ) {
        refuse(source, header, errors.loneAxis);
      }
      return grid;
    },
  },
];
