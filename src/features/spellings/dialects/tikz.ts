import type { Rule } from '../rule.js';

export const tikz: Rule[] = [
  {
    name: 'the command that draws, with its options',
    noise: /\\draw(?: *\[[^[\]]*\])?/,
    example: '\\draw[thick, line width=2pt] (0,0) -- (1,4) -- (2,5);',
  },
  {
    name: 'a line or a curve between points',
    token: 'joint',
    pattern: /--|\.\.(?!\.)/,
    example: '(0,0) -- (1,4) .. (2,5)',
  },
  {
    name: 'the word before the handles',
    token: 'space',
    pattern: /controls\b/,
    example: '(0,0) .. controls (1,4) .. (2,5)',
  },
];
