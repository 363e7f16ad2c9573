// Points as a textbook, a worksheet or GeoGebra writes them.
import type { Rule } from '../rule.js';

/** `P`, `b_0`, `P₁`, `A'` or `b_{12}`. A longer word would be a function. */
const POINT_NAME = /[a-z][\d\u2080-\u2089_']{0,9}(?:\{\d{1,5}\})? ?/.source;
/** A separator within the brackets tells the point `f(1, 2)` from the value `f(2)`. */
const SEVERAL_VALUES = /(?=(?:[^()]|\([^()]{0,99}\)){0,999}?[, ])/.source;

const INNERMOST_PARENTHESES = /\((?<inside>[^()]*)\)/g;
const ONE_NUMBER = /^[^\s,]+$|^[^\s,]*,\d[^\s,]*$/;

/** `0,5; 1` as `0.5, 1`. Anything else stays as it is, such as the list `0,0; 1,4; 2,5; 3,0` where points are wanted. */
function withDecimalPoints(inside: string, wantsPoints: boolean): string {
  const cells = inside.split(/[;|]/);
  if (
    cells.length < 2 ||
    /^[^|]*\[[^|]*$/.test(inside) ||
    !cells.every((cell) => ONE_NUMBER.test(cell.trim()))
  )
    return inside;
  if (wantsPoints && cells.length > 3 && cells.every((cell) => cell.includes(','))) return inside;
  return cells.map((cell) => cell.replace(',', '.')).join(',');
}

export const textbook: Rule[] = [
  {
    name: 'a name before a point',
    token: 'opener',
    pattern: new RegExp(`${POINT_NAME}\\(${SEVERAL_VALUES}`, 'i'),
    example: 'A(0, 0), P₁ (1, 4), b_{2}(2, 5)',
  },
  {
    name: 'the word and',
    token: 'space',
    pattern: /and\b/,
    example: '(0, 0), (1, 4) and (2, 5)',
  },
  {
    name: 'the full stop of a sentence that ends with a point',
    noise: /(?<=[)\]]\$?)\.(?= *$)/,
    example: '(0, 0), (1, 4), (2, 5).',
  },
  {
    name: 'a point with ; or | between its coordinates, which may have decimal commas',
    example: 'A(0|0) B(1,0|4) (2; 5,0)',
    read(source, next) {
      if (!/[;|]/.test(source.text)) return next(source);
      const respell = (_: string, inside: string) =>
        `(${withDecimalPoints(inside, source.wanted === 'points')})`;
      return next({ ...source, text: source.text.replace(INNERMOST_PARENTHESES, respell) });
    },
  },
];
