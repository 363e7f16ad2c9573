import type { Rule } from '../rule.js';

export const markdown: Rule[] = [
  {
    name: 'a code fence',
    noise: /^```\w* *$/,
    example: '```matlab\n[0 1 2; 0 4 5]\n```',
  },
  {
    name: 'the rule under a header',
    noise: /^(?=.*(?:\||---|===|_))[-=+|:_ \t]+$/,
    example: '| x | y |\n|---|--:|\n| 0 | 0 |\n| 1 | 4 |\n| 2 | 5 |',
  },
];
