import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { spelledPoints } from '../../../test/spelled-points.js';
import { readPoints, readPointsAndNet } from '../../notation/read.js';
import './index.js';

const readJSON = (path) => JSON.parse(readFileSync(path, 'utf8'));

function inMarkup(text) {
  const warnings = [];
  const { points } = readPointsAndNet(text, { warn: (warning) => warnings.push(warning) });
  return { points, drawn: points.join(' '), warnings };
}

describe('what a release read rightly', () => {
  it('is read in the reference cases', () => {
    for (const { text, points } of readJSON('test/reference/released-spellings.json'))
      expect(inMarkup(text).points, text).to.eql(points);
  });

  for (const [release, wasRight] of Object.entries(readJSON('test/release/spellings.json'))) {
    it(`is never refused after ${release}, and read alike unless a warning names two readings`, () => {
      const cases = [...spelledPoints(wasRight.length)].filter((_, i) => wasRight[i] === '1');
      const changed = cases.filter(({ text, points }) => !isDeepStrictEqual(inMarkup(text).points, points));
      expect(cases.length).to.be.above(4000);
      // The two releases differ on these: several lines that each end in a comma.
      for (const { text } of changed)
        expect(inMarkup(text).warnings.join(), text).to.contain('may be a list');
      expect(changed.length).to.be.below(5);
    });
  }
});

describe('a text with two readings', () => {
  const CASES = {
    '0,0; 1,2;\n3,2; 4,0;': ['0,0 1,2 3,2 4,0', 'one number or a point'],
    'x y\n0,5 1,5\n2,5 3,5': ['0,5 1,5 2,5 3,5', 'one number or a point'],
    '0,\n1,\n2,\n3,': ['0,1 2,3', 'a column that has no y'],
    'x = [0 0 1 4]': ['0,0 1,4', 'the only coordinate'],
    '0 1   2 3\n0 4 5 0': ['0,0 1,4 2,5 3,0', 'points-in'],
  };
  for (const [text, [drawn, fragment]] of Object.entries(CASES)) {
    it(`${JSON.stringify(text)} is drawn with a warning, and refused as an answer`, () => {
      expect(inMarkup(text).drawn).to.equal(drawn);
      expect(inMarkup(text).warnings.join()).to.contain(fragment);
      expect(() => readPoints(text)).to.throw(fragment);
    });
  }

  it('may have weights in its rows', () => {
    const { drawn, warnings } = inMarkup('[[0,0,0,1],[1,1,0,0.5],[2,0,0,1]]');
    expect(drawn).to.equal('0,1,2 0,1,0 0,0,0 1,0.5,1');
    expect(warnings.join()).to.match(/x, y, z and a weight.*points-in/);
    expect(inMarkup('[0 1 2 3; 0 4 5 1]').warnings).to.eql([]);
  });
});

describe('what stands beside the points', () => {
  const NAMES = {
    '{"degree": 2, "knots": [0,0,0,1,1,1], "weights": [1,0.5,1], "points": [[0,0],[1,4],[2,5]]}': [
      'degree',
      'knots',
      'weights',
    ],
    '{"name": "Arch", "closed": true, "points": [[0,0],[1,4],[2,5]]}': ['name', 'closed'],
    '[{x: 0, y: 0, w: 1}, {x: 1, y: 4, w: 2}, {x: 2, y: 5, w: 1}]': ['w'],
    'x,y,weight\n0,0,1\n1,4,2\n2,5,1': ['weight'],
    '(array([0., 0., 0., 1., 1., 1.]), array([[0., 0.],\n [1., 4.],\n [2., 5.]]), 2)': ['knots', 'degree'],
    '(array([0., 0., 0., 2., 2., 2.]), array([0., 4., 5., 0., 0., 0.]), 2)': ['knots', 'degree'],
    'x,y\n-,-\n0,0\n1,4\n2,5\0': [],
    '0: (0, 0)\n1: (1, 4)\n2: (2, 5)。': [],
    '[Vector (0.0, 0.0), Vector (1.0, 4.0), Vector (2.0, 5.0)]': [],
  };
  for (const [text, names] of Object.entries(NAMES)) {
    it(`is named in ${JSON.stringify(text)}`, () => {
      const { drawn, warnings } = inMarkup(text);
      expect(drawn).to.equal('0,0 1,4 2,5');
      expect(warnings.map((warning) => warning.split('"')[1])).to.eql(names);
    });
  }
});

describe('what is still refused', () => {
  const CAUSES = {
    'x,y\n0,\n1,\n3,\n4,': 'has no y',
    '0\t\n1\t\n2\t\n3\t': 'has no y',
    'x,y\n': 'is a header',
    '0,0\n1,\u00004': 'line 2: there is an invisible character, a NUL byte',
    '0: (0, 0)\n2: (1, 4)': 'count up',
    '<svg><path d="M0 0L1 1"/><circle r="1"/></svg>': '2 paths or other shapes',
    '<svg><g transform="scale(2)"><path d="M0 0L1 1"/></g></svg>': 'transform=scale(2)',
  };
  for (const [text, cause] of Object.entries(CAUSES))
    it(JSON.stringify(text), () => expect(() => inMarkup(text)).to.throw(cause));
});

it('path data is found in a whole file', () => {
  const file = `<?xml version="1.0"?>\n<!-- <path d="M9 9L8 8"/> -->\n<svg xmlns="http://www.w3.org/2000/svg">
    <defs><clipPath id="a"><rect width="1"/></clipPath></defs>
    <g><path id="d" style="text-transform:none" d="M0,0, C1,4,2,5,3,0"/></g></svg>`;
  expect(inMarkup(file).drawn).to.equal('0,0 1,4 2,5 3,0');
});
