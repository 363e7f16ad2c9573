import type { Rule } from '../rule.js';

export const julia: Rule[] = [
  {
    name: 'the heading of a printed matrix or vector',
    token: 'label',
    pattern: /(?:\d{1,5}\xd7\d{1,5} Matrix|\d{1,5}-element Vector)\{.{1,80}\}:/,
    example: '2×3 Matrix{Int64}:\n 0  1  2\n 0  4  5',
  },
];
