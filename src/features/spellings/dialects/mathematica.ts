// Its lists are the core's, and its `Sqrt[2]` and `1.5*^-3` are expressions.
import type { Rule } from '../rule.js';

export const mathematica: Rule[] = [
  {
    name: 'a graphics primitive',
    token: 'opener',
    pattern: /(?:Graphics(?:3D)?|Line|Polygon|Bezier(?:Curve|Function)|BSpline(?:Curve|Surface|Function))\[/,
    example: 'Graphics[BezierCurve[{{0, 0}, {1, 4}, {2, 5}}]]',
  },
  {
    name: 'the option that gives a degree',
    isRemark: (label) => label === 'SplineDegree',
    example: 'BSplineCurve[{{0, 0}, {1, 4}, {2, 5}}, SplineDegree -> 2]',
  },
  {
    name: 'a comment between (* and *)',
    noise: /\(\*(?:(?!\(\*)[^])*?\*\)/,
    example: '{{0, 0}, (* 1st handle *) {1, 4}, {2, 5}}',
  },
];
