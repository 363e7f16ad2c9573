// MATLAB and Octave, as they are typed.
import type { Rule } from '../rule.js';

export const matlab: Rule[] = [
  {
    // Alone on a line, the dots stand for rows that are left out, and are refused.
    name: 'a line that goes on after three dots',
    noise: /(?<=\S) *\.\.\. *(?:%.*)?\n+/,
    becomes: (found) => ' '.repeat(found.length),
    example: '[0 1 ... % x\n 2; 0 4 5]',
  },
  {
    name: 'an apostrophe',
    token: 'transpose',
    pattern: /(?<=[)\]}])\.?'/,
    example: "[0 1 2; 0 4 5]'",
  },
  {
    name: 'the size and the type that are shown above a matrix',
    noise: /(?<== )\d+\xd7\d+(?: double)? *(?=\n)|^ {0,8}\d+\xd7\d+ [a-z][\w ]{0,30}$/,
    example: 'P = 2×3\n  0  1  2\n  0  4  5',
  },
];
