import { describe, it } from 'node:test';
import { expect } from 'chai';
import { english } from '../../messages/message.js';
import { figureOf } from '../../standalone.js';
import { NO_ANSWER } from './answer.js';
import { solutionOf } from './solution.js';
import { check, taskOf } from './task.js';

const CUBIC = '0,0 1,4 2,5 3,0';

const taskFor = (tag, attributes, ask, more = {}, children = []) =>
  taskOf(figureOf(tag, attributes, children), { ask, precision: 3, ...more });

function mark(task, text = '', cells = {}) {
  const verdict = check(task, { text, cells }, english);
  return { ...verdict, said: verdict.remarks.map((remark) => english.translate(remark)).join(' ') };
}

const pairs = (points) => points.map((point) => `(${point.join(', ')})`).join('\n');

describe('the nodes of one subdivision', () => {
  const task = taskFor('bezier-subdivision', { points: '[1 2 3 4 5 6; 0 4 3 6 4 0]', depth: 1 }, 'nodes');
  // The two outer edges of de Casteljau's triangle at 1/2.
  const x = [1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6];
  const levels = [[0, 4, 3, 6, 4, 0]];
  while (levels[0].length > 1)
    levels.unshift(levels[0].slice(1).map((value, i) => (value + levels[0][i]) / 2));
  const y = [
    ...levels.toReversed().map((level) => level[0]),
    ...levels.slice(1).map((level) => level.at(-1)),
  ];
  const nodes = x.map((value, i) => [value, y[i]]);

  const cell = (value) => (value ? value.toFixed(4) : '0').padStart(10);
  const blocks = (name, values, colon) =>
    `${name} =\n\n  Columns 1 through 7${colon}\n\n${values.slice(0, 7).map(cell).join('')}\n\n  Columns 8 through 11${colon}\n\n${values.slice(7).map(cell).join('')}\n\n`;
  const PRINTED = {
    MATLAB: `>> [x, y] = subdivide(P, 1)\n\n${blocks('x', x, '')}${blocks('y', y, '')}>> `,
    Octave: `${blocks('x', x, ':')}${blocks('y', y, ':')}`,
    'two rows without names': `${x.map(cell).join('')}\n${y.map(cell).join('')}`,
    'two columns': `ans =\n\n${nodes.map((node) => node.map(cell).join('')).join('\n')}`,
    'NumPy, printed': `[${x.join('  ')}]\n[${y.slice(0, 8).join(' ')}\n ${y.slice(8).join(' ')}]`,
    'NumPy, as a tuple': `(array([${x.join(', ')}]), array([${y.slice(0, 6).join(', ')},\n       ${y.slice(6).join(', ')}]))`,
    'NumPy, as a matrix': `[[${x.join(' ')}]\n [${y.slice(0, 8).join(' ')}\n  ${y.slice(8).join(' ')}]]`,
    'NumPy, as columns': [x, y]
      .map((values) => `[${values.map((value) => `[${value}]`).join('\n ')}]`)
      .join('\n'),
    'NumPy, under words': `y coordinates: [${y.join(' ')}]\nx coordinates: [${x.join(' ')}]`,
    'a notebook': `In [3]: x\nOut[3]: array([${x.join(', ')}])\n\nIn [4]: y\nOut[4]: array([${y.join(', ')}])`,
    'disp, in blocks': (blocks('x', x, ':') + blocks('y', y, ':')).replace(/[xy] =/g, ''),
    'disp, in columns': `${x.map(cell).join('\n')}\n\n${y.map(cell).join('\n')}`,
    'a flat list': nodes.flat().join(' '),
  };
  for (const [source, text] of Object.entries(PRINTED)) {
    it(`are read from ${source}`, () => {
      expect(mark(task, text)).to.include({ correct: true, score: 1, said: 'All 11 nodes are right.' });
    });
  }

  it('have their first wrong one named, without its value', () => {
    const verdict = mark(task, pairs(nodes.with(4, [3, 9]).with(8, [0, y[8]])));
    expect(verdict).to.include({ correct: false, score: 20 / 22 });
    expect(verdict.said).to.equal(
      'Not yet: 20 of 22 numbers are right. The first wrong one is y of node 4, in row 5.',
    );
    expect(verdict.drawing.wrong).to.deep.equal([
      [3, 9],
      [0, y[8]],
    ]);
  });

  it('show the slips', () => {
    expect(mark(task, pairs(nodes.toSpliced(5, 0, nodes[5]))).said).to.match(/12 points.*be 11.*repeated/);
    expect(mark(task, pairs(nodes.toSpliced(5, 0, nodes[5]).reverse())).said).to.match(/repeated.*reversed/);
    expect(mark(task, pairs(nodes.slice(0, 10)))).to.include({ correct: false, score: 20 / 22 });
    expect(mark(task, pairs([...nodes, [9, 9]]))).to.include({ correct: false, score: 22 / 24 });
  });
});

describe('each question of numbers', () => {
  // At t = 1/4.
  const levels = [
    [
      [0.25, 1],
      [1.25, 4.25],
      [2.25, 3.75],
    ],
    [
      [0.5, 1.8125],
      [1.5, 4.125],
    ],
    [[0.75, 2.390625]],
  ];
  const RIGHT = {
    point: [{}, levels[2]],
    construction: [{}, levels.flat()],
    segments: [
      {},
      [
        [0, 0],
        [1, 4],
        [2, 5],
        [3, 0],
      ],
    ],
    coefficients: [
      {},
      [
        [0, -3],
        [0, -9],
        [3, 12],
        [0, 0],
      ],
    ],
    nodes: [
      { samples: 3 },
      [
        [0, 0],
        [1.5, 3.375],
        [3, 0],
      ],
    ],
  };
  const at = (ask, t = 0.25) => taskFor('bezier-curve', { points: CUBIC, t, ...RIGHT[ask]?.[0] }, ask);

  for (const [ask, [, points]] of Object.entries(RIGHT)) {
    it(`${ask} takes the right answer, and knows the slips`, () => {
      const task = at(ask);
      expect(mark(task, pairs(points))).to.include({ correct: true, score: 1 });
      expect(mark(task, JSON.stringify(points)).correct).to.equal(true);
      expect(mark(task, pairs(points.map(([x, y]) => [y, x]))).said).to.contain('x and y seem to be swapped');
      expect(mark(task, pairs([...points, [7, 7]])).said).to.contain('The count is wrong');
      if (points.length > 1) expect(mark(task, pairs(points.toReversed())).said).to.contain('reversed');
    });
  }

  for (const ask of [...Object.keys(RIGHT), 'basis']) {
    it(`${ask} marks nothing that it cannot read`, () => {
      const verdict = mark(at(ask), '(1, banana)');
      expect(verdict).to.include({ correct: false, score: 0, isMarked: false });
      expect(verdict.detail).to.contain('banana');
      expect(verdict.marks).to.equal(undefined);
      expect(mark(at(ask), ' ').said).to.equal('There is no answer to check yet.');
    });
  }

  it('basis takes fractions, and knows the slips', () => {
    expect(mark(at('basis'), '27/64, 27/64, 9/64, 1/64').correct).to.equal(true);
    expect(mark(at('basis'), 'B =\n  0.4219\n  0.4219\n  0.1406\n  0.0156').correct).to.equal(true);
    expect(mark(at('basis'), '1/64 9/64 27/64 27/64').said).to.match(/reversed.*1 − t/);
    expect(mark(at('basis'), '27/64 27/64 9/64').said).to.contain('you gave 3 values');
  });

  it('knows t for 1 − t', () => {
    expect(mark(at('point', 0.75), pairs(levels[2])).said).to.contain('t and 1 − t');
    expect(mark(at('construction', 0.75), pairs(levels.flat())).said).to.contain('t and 1 − t');
    expect(mark(at('coefficients'), '0,3 0,-18 -3,15 3,0').said).to.contain('t and 1 − t');
  });

  it('takes levels and pieces as lists of lists, and knows their slips', () => {
    expect(mark(at('construction'), JSON.stringify(levels)).correct).to.equal(true);
    expect(
      mark(at('construction'), levels.map((level, i) => `b${i + 1} = ${JSON.stringify(level)}`).join('\n'))
        .correct,
    ).to.equal(true);
    expect(mark(at('construction'), pairs([...RIGHT.segments[1], ...levels.flat()])).said).to.contain(
      'given points',
    );
    const chain = taskFor('piecewise-bezier', { points: '0,0 1,2 2,0 3,1 4,0', degree: 2 }, 'segments');
    expect(mark(chain, '[[[0,0],[1,2],[2,0]],[[2,0],[3,1],[4,0]]]').correct).to.equal(true);
    expect(mark(chain, 'x = [0 1 2; 2 3 4]\ny = [0 2 0; 0 1 0]').correct).to.equal(true);
    expect(mark(chain, '0,0 1,2 2,0 3,1 4,0').said).to.contain('only once');
  });

  it('is right to half a unit of the last decimal, or to the tolerance', () => {
    const isRight = (text, more) =>
      mark(taskFor('bezier-curve', { points: CUBIC, t: 0.25 }, 'point', more), text).correct;
    expect(['0.75, 2.391', '0.75, 2.39', '0.75, 2.3912'].map((text) => isRight(text))).to.deep.equal([
      true,
      false,
      false,
    ]);
    expect(isRight('0.8, 2.4', { precision: 1 })).to.equal(true);
    expect(isRight('0.8, 2.3', { tolerance: 0.1 })).to.equal(true);
    expect(isRight('p =\n 0.7500\n 2.3906', { precision: 6 })).to.equal(true);
    expect(isRight('p =\n 0.7500\n 2.3907', { precision: 6 })).to.equal(false);
    expect(isRight('p =\n 0.7500\n 2.3906', { tolerance: 1e-6 })).to.equal(false);
  });

  it('forgives the digits that a scaled display drops', () => {
    const task = taskFor('bezier-curve', { points: '0,0 1000,4000 2000,5000 3000,0', t: 0.25 }, 'point');
    expect(mark(task, 'p =\n   1.0e+03 *\n\n    0.7500    2.3906').correct).to.equal(true);
    expect(mark(task, 'p =\n   1.0e+03 *\n\n    0.7500    2.3916').correct).to.equal(false);
  });

  it('takes cells, and names one that is empty or unreadable', () => {
    const task = at('point');
    expect(mark(task, '', { '0,0': '3/4', '0,1': '2,3906' }).correct).to.equal(true);
    expect(mark(task, '', { '0,0': '3/4' })).to.include({ score: 0.5 });
    expect(mark(task, '', { '0,0': '3/4' }).said).to.contain('missing is y of the point');
    expect(mark(task, '', { '0,0': 'two' }).said).to.match(/could not be read.*x of the point: .*two/);
  });

  it('works in space and on a surface', () => {
    const inSpace = taskFor('bezier-curve', { points: '0,0,0 2,4,6', samples: 2 }, 'nodes');
    expect(mark(inSpace, '0 0 0 2 4 6').correct).to.equal(true);
    expect(mark(inSpace, '(0, 0) (2, 4)').said).to.contain('have 2 coordinates');
    const saddle = { points: '[[[0,0,0],[0,1,1]],[[1,0,1],[1,1,0]]]', u: 0.5, v: 0.5 };
    expect(mark(taskFor('bezier-surface', saddle, 'point'), '0.5 0.5 0.5').correct).to.equal(true);
    expect(mark(taskFor('bezier-surface', saddle, 'basis'), '[1/4 1/4; 1/4 1/4]').correct).to.equal(true);
  });

  it('tells the author what the figure cannot be asked', () => {
    const problem = (...given) => taskFor('bezier-curve', ...given).problem.message;
    expect(taskFor('deboor-spline', {}, 'nodes').problem.message).to.contain('Give it samples');
    expect(problem({ points: CUBIC, weights: '1 2 1 1' }, 'coefficients')).to.contain('rational');
    expect(problem({}, 'C1')).to.contain('one piece');
    expect(problem({}, 'match')).to.contain('target');
    expect(problem({}, 'match', { target: 'goal' })).to.contain('no child with the id');
    expect(problem({}, 'point', { target: 'goal' })).to.contain('ask="match"');
  });
});

describe('match', () => {
  const matches = (points, tag, attributes, more) =>
    mark(
      taskFor('bezier-curve', { points }, 'match', { target: 'goal', ...more }, [
        { tag, attributes: { id: 'goal', ...attributes } },
      ]),
    ).correct;

  it('goes by the shape, to 2% of its size', () => {
    const goal = ['bezier-curve', { overlay: true, points: '0,0 5,0 10,0' }];
    // A middle point at the height h lifts the curve by h / 2.
    expect(matches('0,0 5,0.38 10,0', ...goal)).to.equal(true);
    expect(matches('0,0 5,0.42 10,0', ...goal)).to.equal(false);
    expect(matches('0,0 5,0.42 10,0', ...goal, { tolerance: 0.25 })).to.equal(true);
    expect(matches('10,0 9,0 1,0 0,0', ...goal)).to.equal(true);
    expect(matches('0,0 5,0', ...goal)).to.equal(false);
    expect(matches('0,0 15,0', ...goal)).to.equal(false);
  });

  it('takes formulas and marks', () => {
    expect(matches('-1,1 0,-1 1,1', 'curve-formula', { y: 'x^2', domain: '-1 1' })).to.equal(true);
    expect(matches('0,0 1,0 2,4', 'curve-formula', { y: 'x^2', domain: '-1 1' })).to.equal(false);
    expect(matches('0,0 1,0 2,4', 'curve-formula', { y: 'x^2' })).to.equal(true);
    expect(matches('0,0 1,2 2,0', 'curve-mark', { at: '1,1' })).to.equal(true);
    expect(matches('0,0 1,2 2,0', 'curve-mark', { at: '1,2' })).to.equal(false);
    expect(matches('0,0 2,2', 'curve-mark', { at: '0,0 2,2' })).to.equal(true);
  });
});

describe('joints', () => {
  const chain = (fourth, fifth, ask, more) =>
    taskFor('piecewise-bezier', { points: `0,0 0,3 2,5 4,4 ${fourth} ${fifth} 11,1`, ...more }, ask);
  const said = (...given) => mark(chain(...given)).said;

  it('tell a corner from a jump in speed and in the second derivative', () => {
    expect(said('5,6', '10,5', 'G1')).to.equal(
      'Not yet: 0 of 1 joint is G¹. There is still a corner at the joint at (4, 4).',
    );
    expect(said('2,5', '10,5', 'G1')).to.contain('corner');
    expect(said('8,2', '10,5', 'G1')).to.equal('Right: every joint is G¹.');
    expect(said('8,2', '10,5', 'C1')).to.contain('the speed jumps');
    expect(said('6.05,3.05', '10,5', 'C1')).to.equal('Right: every joint is C¹.');
    expect(said('6,3', '10,5', 'C2')).to.contain('the second do not');
    expect(said('6,3', '8,-1', 'C2')).to.equal('Right: every joint is C².');
  });

  it('score by their share, on any kind of curve', () => {
    const spline = { points: '0,0 1,3 2,0 3,3 4,0 5,3 6,0', degree: 2, knots: '0 0 0 1 2 2 3 4 4 4' };
    expect(mark(taskFor('deboor-spline', spline, 'C1'))).to.include({ correct: false, score: 2 / 3 });
  });

  it('have a solution that leaves locked points in place', () => {
    const { rows } = solutionOf(chain('5,6', '10,5', 'C2', { locked: '0 1 2 3 6' }), 3);
    expect(rows.slice(3).join(' ')).to.equal('4,4 6,3 8,−1 11,1');
    const { remarks } = solutionOf(chain('5,6', '10,5', 'C1', { locked: '2 3 4' }), 3);
    expect(english.translate(remarks[1])).to.equal(
      'At (4, 4), the first derivative jumps from (12, −6) to (6, 12).',
    );
    expect(check(chain('5,6', '10,5', 'C1'), NO_ANSWER, english).drawing.wrong).to.deep.equal([[4, 4]]);
  });
});
