// LaTeX, and Desmos, which copies as LaTeX. Fractions and roots are expressions.
import type { Rule } from '../rule.js';

const tex = String.raw;

export const latex: Rule[] = [
  {
    name: 'the signs around a formula',
    noise: /\$+|(?<!\\)\\[()[\]]/,
    example: tex`$(0,0)$, \((1,4)\), \[(2,5)\]`,
  },
  {
    name: 'a command that only spaces or sizes',
    noise: /(?<!\\)\\(?:[,;:! ]|left|right|q?quad)/,
    example: tex`\left(0,\,0\right),\quad (1,\;4),\ (2,5)`,
  },
  {
    name: 'the start of a matrix or a set',
    token: 'opener',
    pattern: /\\begin\{.?matrix\}|\\begin\{array\}(?:\{[lcr]+\})?|\\\{/,
    example: tex`\left(\begin{array}{ccc} 0 & 1 & 2 \\ 0 & 4 & 5 \end{array}\right)`,
  },
  {
    name: 'the end of a matrix or a set',
    token: 'closer',
    pattern: /\\end\{(?:.?matrix|array)\}|\\\}/,
    example: tex`\{(0,0), (1,4), (2,5)\}`,
  },
  {
    name: 'the end of a row',
    token: 'row end',
    pattern: /\\\\/,
    example: tex`\begin{bmatrix} 0 & 0 \\ 1 & \dfrac{8}{2} \\ 2 & 5 \\ \end{bmatrix}`,
  },
  {
    name: 'a raised T',
    token: 'transpose',
    pattern: /\^(?:T|\\top|\{T\}|\{\\top\})/,
    example: tex`(0,0)^T, (1,4)^\top, (2,5)^{T}`,
  },
];
