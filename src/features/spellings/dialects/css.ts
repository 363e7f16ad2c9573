// An easing function is a cubic from (0, 0) to (1, 1), of which CSS gives the two inner points.
import { badEasing } from '../../../messages/input-errors.js';
import { inGroupsOf, toVector } from '../../../notation/grid.js';
import type { Grid } from '../../../notation/grid.js';
import { excerpt, refuse, without } from '../../../notation/source.js';
import type { Span } from '../../../notation/source.js';
import type { Rule } from '../rule.js';

/** What comes before the numbers' bracket: the function's name, perhaps after a property's. */
const FUNCTION = /^(?:[\w-]+: *)?cubic-bezier(?=\()/i;

const KEYWORDS = new Map([
  ['ease', [0.25, 0.1, 0.25, 1]],
  ['ease-in', [0.42, 0, 1, 1]],
  ['ease-out', [0, 0, 0.58, 1]],
  ['ease-in-out', [0.42, 0, 0.58, 1]],
]);

const easing = ({ at, end }: Span, inner: number[]): Grid => ({
  rows: inGroupsOf(2, [0, 0, ...inner, 1, 1]).map((numbers) => ({ at, end, numbers })),
  form: 'points',
});

export const css: Rule[] = [
  {
    name: 'an easing function',
    example: 'transition-timing-function: cubic-bezier(0.25, .1, 0.25, 1);',
    gives: '0,0 0.25,0.1 0.25,1 1,1',
    read(source, next) {
      const all = excerpt(source.text, 0);
      const name = FUNCTION.exec(all.text)?.[0];
      if (!name || source.wanted !== 'points') return next(source);
      const rest = without(source, [{ at: all.at, end: all.at + name.length }]);
      const numbers = toVector(next({ ...rest, wanted: 'numbers' }));
      return numbers?.length === 4 ? easing(all, numbers) : refuse(source, all, badEasing);
    },
  },
  {
    name: 'the name of an easing function',
    example: 'ease-in',
    gives: '0,0 0.42,0 1,1 1,1',
    read(source, next) {
      const all = excerpt(source.text, 0);
      const numbers = source.wanted === 'points' && KEYWORDS.get(all.text);
      return numbers ? easing(all, numbers) : next(source);
    },
  },
];
