import { filledMatrix } from '../../../messages/input-errors.js';
import { refuse } from '../../../notation/source.js';
import type { Rule } from '../rule.js';

export const r: Rule[] = [
  {
    name: 'a vector, or rows that are bound together',
    token: 'opener',
    pattern: /(?:c|rbind|data\.frame)\(/,
    example: 'rbind(c(0, 0), c(1, 4), c(2, 5))',
  },
  {
    name: 'columns that are bound together',
    token: 'columns',
    pattern: /cbind\(/,
    example: 'cbind(c(0, 1, 2), c(0, 4, 5))',
  },
  {
    name: 'a matrix that is filled from a vector, by rows or by columns',
    example: 'matrix(c(0, 1, 2, 0, 4, 5), ncol = 2)',
    refusal: 'cbind',
    read(source, next) {
      const at = source.text.indexOf('matrix(c(');
      return at < 0 ? next(source) : refuse(source, { at, end: source.text.length }, filledMatrix);
    },
  },
  {
    name: 'the indices in a printed matrix or vector',
    noise: /\[,\d+\]|(?<=^|\s)\[\d+,?\](?= +[-\d])/,
    example: '     [,1] [,2]\n[1,]    0    0\n[2,]    1    4\n[3,]    2    5',
  },
];
