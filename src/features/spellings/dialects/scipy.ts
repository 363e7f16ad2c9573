// A spline as SciPy prints it: its knots, its coefficients and its degree.
import { sum } from '../../../geometry/vector.js';
import { columnsOf, toVector } from '../../../notation/grid.js';
import type { Grid } from '../../../notation/grid.js';
import { only } from '../../../notation/source.js';
import type { Rule } from '../rule.js';

const START = /^\s*(?:\w+ *= *)?[[(]\s*(?<knots>array\([^()]*\))\s*,/;
const END = /, *(?:np\.int\d+\()?(?<degree>\d\d?)\)? *[\])]$/;

/** The graph of a function has its control points over the means of the knots. Its coefficients end in zeros. */
function ofFunction({ rows: [row] }: Grid, knots: number[], degree: number): Grid {
  const rows = row.numbers.slice(0, knots.length - degree - 1).map((y, i) => ({
    ...row,
    numbers: [sum(knots.slice(i + 1, i + 1 + degree)) / degree, y],
  }));
  return { rows, form: 'points' };
}

export const scipy: Rule[] = [
  {
    name: 'a tck',
    example: '[array([0., 0., 0., 1., 1., 1.]), [array([0., 1., 2.]), array([0., 4., 5.])], 2]',
    read(source, next) {
      const { text } = source;
      const start = source.wanted === 'points' && START.exec(text);
      const { length } = text.trimEnd();
      const end = start && END.exec(text.slice(0, length).slice(-30));
      if (!start || !end) return next(source);
      const knotsAt = text.indexOf('array');
      const knotSpan = { at: knotsAt, end: knotsAt + start.groups!.knots.length };
      const degreeAt = text.lastIndexOf(end.groups!.degree);
      const degree = Number(end.groups!.degree);
      const knots = toVector(next({ ...only(source, knotSpan.at, knotSpan.end), wanted: 'numbers' }));
      if (!knots || !degree) return next(source);
      source.passOver?.('knots', knotSpan);
      source.passOver?.('degree', { at: degreeAt, end: degreeAt + end.groups!.degree.length });

      const coefficients = only(source, start[0].length, length - end[0].length);
      if (/^\s*array\(\[[^[]*$/.test(coefficients.text))
        return ofFunction(next({ ...coefficients, wanted: 'numbers' }), knots, degree);
      // A list of arrays has one for each coordinate, and one array has a row for each point.
      const grid = next(coefficients);
      return coefficients.text.trimStart().startsWith('array')
        ? grid
        : { rows: columnsOf(grid.rows), form: 'points' };
    },
  },
];
