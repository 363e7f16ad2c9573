import { anyOf } from '../../../notation/patterns.js';
import type { Rule } from '../rule.js';

/** Cells that start with `#`. */
const CELLS = {
  heading: /[,;\t]/,
  notAvailable: /N\/A|N\/?[A-Z](?:[,;\t]| *$)/,
  error: /[A-Z\xa1\u0410-\u042f/0]+[!?]/,
  tooNarrow: /#{2,30}[,;\t] *[-\d]/,
  color: /[\da-fA-F]{6}[,;\t]/,
};
const NOT_A_CELL = `(?!${anyOf(CELLS)})`;

const ENDINGS = {
  exit: /(?:Process|Program|Done\]) (?:finished|exited|ended|returned)/,
  others: /Finished in \d|Code Execution Successful|Press (?:any key|ENTER)/,
};

export const comments: Rule[] = [
  {
    // A space comes before it, unlike in `50%`, and something after it, unlike in `50 %`.
    name: 'a comment after # or %',
    noise: new RegExp(`(?<=^|[\\s;\\])}])[#%]${NOT_A_CELL} *[^ \\n].*`),
    example: '0,0 # first\n1,4 % second\n2,5',
  },
  {
    // Not Python's `1//2`.
    name: 'a comment after //',
    noise: /(?<=^|[\s;,\])}])\/\/.*/,
    example: '[[0, 0], // start\n [1, 4], [2, 5]]',
  },
  {
    name: 'a comment between /* and */',
    noise: /\/\*(?:(?!\/\*)[^])*?\*\//,
    example: '[[0, 0], /* was\n [1, 3] */ [1, 4], [2, 5]]',
  },
  {
    name: 'a line of comment signs or of empty cells',
    noise: /^[ \t]*[,;"#%][ \t,;"#%]*$/,
    example: '0,0\n#\n1,4\n,,\n2,5',
  },
  {
    name: 'what an editor says when a program has ended',
    noise: new RegExp(`^[ .=[]{0,5}(?:${anyOf(ENDINGS)}).*`),
    example: '0,0 1,4 2,5\n\nProcess finished with exit code 0',
  },
  {
    name: 'a prompt',
    noise: /^(?:>>+|>|julia>|octave:\d+>) /,
    example: '>> P = [0 1 2; 0 4 5]',
  },
];
