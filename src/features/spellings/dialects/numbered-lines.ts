// Lines that a program has numbered as it printed them.
import { unevenNumbering } from '../../../messages/input-errors.js';
import { linesOf, refuse, without } from '../../../notation/source.js';
import type { Rule } from '../rule.js';

/** `0:`, `node 0:`, `Point #1 =`, `1)`, or `1.` before a bracket. */
const NUMBERING =
  /^(?:\p{L}{2,20}(?: \p{L}{1,20})? #?(?<named>\d{1,6}) ?[:=]|(?<bare>\d{1,6})(?: ?:(?=[ \t([])|\) |\. +(?=[([])))/u;

export const numberedLines: Rule[] = [
  {
    name: 'numbers before the lines, which count up',
    example: 'node 0: (0, 0)\nnode 1: (1, 4)\nnode 2: (2, 5)',
    read(source, next) {
      const lines = linesOf(source);
      if (!lines.length || !lines.every(({ text }) => NUMBERING.test(text))) return next(source);
      const matches = lines.map(({ text }) => NUMBERING.exec(text)!);
      const numbers = matches.map(({ groups }) => Number(groups!.named ?? groups!.bare));
      const odd = numbers.findIndex((number, i) => number !== numbers[0] + i);
      if (odd >= 0) refuse(source, lines[odd], unevenNumbering);
      return next(
        without(
          source,
          lines.map(({ at }, i) => ({ at, end: at + matches[i][0].length })),
        ),
      );
    },
  },
];
