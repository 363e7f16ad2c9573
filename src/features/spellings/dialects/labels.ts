// Names before values, in any language, and the named values that are no points.
import { axisOf } from '../../../notation/axes.js';
import { anyOf } from '../../../notation/patterns.js';
import type { Rule } from '../rule.js';

const NAME = /(?<name>[\p{L}\\_][\p{L}\p{N}_{}.']{0,40}(?:\[\d{0,5}\]){0,2})/u.source;
const ASSIGNMENT = / *(?::=|[=:]|<-|->)/.source;

const CURVE_DATA = /^(?:weights|knots|knot_?vector)(?:_?[uv])?$/i;
const SETTINGS = {
  /** Also that of one direction of a surface, as in `degree_u`. */
  size: /(?:degree|order|count|size|dimension)(?:_?[uv])?/,
  other: /n|id|name|label|title|version|delta/,
};
const SETTING = new RegExp(`^(?:${anyOf(SETTINGS)})$`, 'i');

const WORDS = /^(?:true|false)$|^["'](?:["'#]|.*\p{L})/iu;
/** Under a name such as `B` or `p1`, words stand for a point that is missing. */
const isPointName = (label: string): boolean => label.length === 1 || /\d$/.test(label);

export const labels: Rule[] = [
  {
    name: 'a name before = or :',
    token: 'label',
    pattern: new RegExp(NAME + ASSIGNMENT, 'u'),
    example: 'b_0 = (0, 0), P₁: (1, 4), P[2] := (2, 5)',
  },
  {
    name: 'the value of a function, as the equations show it',
    token: 'label',
    pattern:
      /(?<name>\p{L}[\p{L}\p{N}_]{0,10}['\u2032\u2033]{0,3}) ?\([^()=\n]{1,40}(?:=[^()=\n]{1,20})?\) *[=\u2248]/u,
    example: 'C(0) = (0, 0), C(1/2) = (1, 4), C(t = 1) ≈ (2, 5)',
  },
  {
    name: 'a name in quotes',
    token: 'label',
    pattern: /(?<quote>["'])(?<name>[^"'\n]{1,40})\k<quote> *(?:[=:]|->)/,
    example: `{"control points": [{'x': 0, 'y': 0}, {'x': 1, 'y': 4}, {'x': 2, 'y': 5}]}`,
  },
  {
    name: 'weights and knots, which have attributes of their own',
    isRemark: (label) => CURVE_DATA.test(label),
    example: 'knots = [0 0 0 1 1 1];\npoints = [0 0; 1 4; 2 5];\nweights = [1 2 1];',
  },
  {
    name: 'a degree, a count or a name',
    isRemark: (label, value) => SETTING.test(label) && /^["']?[\w.-]+["']?$/.test(value),
    example: '{"id": 7, "degree": 2, "points": [[0, 0], [1, 4], [2, 5]]}',
  },
  {
    name: 'words in quotes, true and false',
    isRemark: (label, value) => !isPointName(label) && !axisOf(label) && WORDS.test(value),
    example: '{"note": "Arch no. 2", "closed": false, "points": [[0, 0], [1, 4], [2, 5]]}',
  },
];
