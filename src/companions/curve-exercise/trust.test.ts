import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { CUBIC, expectClose, polygon, seeded } from '../../../test/numbers.js';
import '../../lang/de.js';
import '../../lang/fr.js';
import '../../lang/zh.js';
import { english } from '../../messages/message.js';
import { translatorFor } from '../../messages/translators.js';
import { coordinateFormat } from '../../model/description.js';
import { tuple } from '../../notation/format.js';
import { DATA_FORMATS, writeSheet } from '../../notation/write.js';
import { figureOf } from '../../standalone.js';
import { sheetOf } from '../common/sheets.js';
import { shownAsRight, valueOfShown } from './closeness.js';
import { obstacleOf } from './match-points.js';
import { solutionOf } from './solution.js';
import { check, taskOf } from './task.js';

const forAll = seeded(2312, 40);

const taskFor = (tag, attributes, ask, more = {}, children = []) =>
  taskOf(figureOf(tag, attributes, children), { ask, precision: 3, ...more });

function mark(task, text = '', cells = {}, translator = english) {
  const verdict = check(task, { text, cells }, translator);
  return { ...verdict, said: verdict.remarks.map((remark) => english.translate(remark)).join(' ') };
}

const against = (ask, points, goal, attributes = {}) =>
  taskFor('bezier-curve', { points, ...attributes }, ask, { target: 'goal' }, [
    { tag: 'bezier-curve', attributes: { id: 'goal', overlay: true, points: goal } },
  ]);

const pairs = (points) => points.map((point) => `(${point.join(', ')})`).join('\n');

describe('a dragged answer', () => {
  it('is judged on each axis by its own scale', () => {
    const [line, arch, fill] = ['0,0 500,0 1000,0', '0,0 500,2 1000,0', { aspect: 'fill' }];
    for (const ask of ['match', 'match-points']) {
      expect(mark(against(ask, line, arch, fill)).correct).to.equal(false);
      expect(mark(against(ask, arch, line, fill)).correct).to.equal(false);
      expect(mark(against(ask, '0,0 504,2.01 1000,0', arch, fill)).correct).to.equal(true);
      expect(
        mark(against(ask, '0,0 504,0.02 1000,0', line, { ...fill, view: '0 -2 1000 2' })).correct,
      ).to.equal(true);
    }
    const peak = { points: '0,0 100,0 200,1 300,2 400,1 500,0 600,0', ...fill };
    expect(mark(taskFor('piecewise-bezier', peak, 'G1')).said).to.contain('corner');
  });

  it('has one verdict in any units', () => {
    const power = fc.integer({ min: -6, max: 6 }).map((k) => 7 ** k);
    const shift = fc.tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -30, max: 30 }));
    const smooth = [[0, 0], [0, 3], [2, 5], [4, 4], [6, 3], [8, -1], [11, 1]]; // prettier-ignore
    const verdicts = new Set();
    forAll(shift, power, power, fc.boolean(), fc.constantFrom(0, 1e5), ([dx, dy], sx, sy, fill, far) => {
      const own = smooth.with(4, [6 + dx ** 3 / 9001, 3 + dy ** 3 / 9001]);
      const moved = (points) => points.map(([x, y]) => [(x + far) * sx, (y - far) * (fill ? sy : sx)]);
      const aspect = fill ? 'fill' : 'equal';
      const judge = (points, goal) =>
        [
          ...['match', 'match-points'].map((ask) => against(ask, points, goal, { aspect })),
          ...['G1', 'C1', 'C2'].map((ask) => taskFor('piecewise-bezier', { points, aspect }, ask)),
        ].map((task) => mark(task).correct);
      const plain = judge(own, smooth);
      expect(judge(moved(own), moved(smooth))).to.eql(plain);
      plain.forEach((verdict, i) => verdicts.add(`${i} ${verdict}`));
    });
    expect(verdicts.size, 'each question is both passed and failed').to.equal(10);
  });

  it('of points is right to 1% of their diagonal, and names its slip', () => {
    const [goal, locked] = ['0,0 1,4 6,3 8,0', { locked: '0 3' }];
    const said = (points) => mark(against('match-points', points, goal, locked));
    expect(said('0,0 1.06,4.06 6,3 8,0')).to.include({ correct: true, score: 1 });
    expect(said('0,0 1.07,4.07 6,3 8,0')).to.include({
      correct: false,
      score: 0.5,
      said: 'Not yet: 1 of 2 points is in place. The first wrong one is P1.',
    });
    expect(said('0,0 6,3 1,4 8,0').said).to.contain('Two points seem to be swapped');
    expect(said('0,0 4,1 3,6 8,0').said).to.contain('x and y');
  });

  it('tells the author of points that cannot be matched', () => {
    expect(against('match-points', CUBIC, '0,0 1,1').problem.message).to.contain('2 points');
    const obstacle = (attributes) =>
      obstacleOf(against('match-points', CUBIC, '0,0 1.5,4 2,5 3,0', attributes))?.message;
    expect(obstacle({ snap: 1 })).to.contain('grid');
    expect(obstacle({ locked: '1' })).to.contain('locked');
    expect(obstacle({ snap: 0.5 })).to.equal(undefined);
  });
});

describe('"Show the answer"', () => {
  const numbersOf = ({ rows }) => rows.map((row) => row.map(valueOfShown));

  it('gives numbers that are right when typed back, at any tolerance and size', () => {
    const tolerance = fc.constantFrom(undefined, 0, 1e-9, 1e-6, 0.3);
    const ask = fc.constantFrom('point', 'construction', 'coefficients');
    forAll(
      polygon(4),
      fc.integer({ min: -7, max: 7 }),
      tolerance,
      ask,
      fc.nat(5),
      (points, power, tolerance, ask, precision) => {
        const item = figureOf('bezier-curve', {
          points: points.map((point) => point.map((x) => x * 10 ** power)),
          t: '1/3',
        });
        const task = taskOf(item, { ask, tolerance, precision });
        const format = (x, decimals) => coordinateFormat(item, decimals)(x);
        const cells = task.question.rows.flatMap((row, i) =>
          row.map((x, k) => [`${i},${k}`, shownAsRight(x, task.isClose, format, precision)]),
        );
        expect(mark(task, '', Object.fromEntries(cells)).correct).to.equal(true);
      },
    );
  });

  it('gives the points of a target', () => {
    const solution = solutionOf(against('match-points', '0,0 1,1 2,2', '0,0 1/3,0 1,1'), 0);
    expect(solution.rows.join(' ')).to.equal('0,0 0.33,0 1,1');
  });

  it('finds points for a formula', () => {
    const formula = { tag: 'curve-formula', attributes: { id: 'goal', y: 'x^2', domain: '-1 1' } };
    const task = taskFor(
      'bezier-curve',
      { points: '1,1 0.5,2 -1,1', locked: '0 2' },
      'match',
      { target: 'goal' },
      [formula],
    );
    expectClose(numbersOf(solutionOf(task, 3)), [[1, 1], [0, -1], [-1, 1]], 2e-3); // prettier-ignore
  });

  it('finds points for the joints of a B-spline', () => {
    const spline = { points: '0,0 1,3 2,0 3,3 4,0', degree: 2, knots: '0 0 0 1 1 2 2 2', locked: '0 1 3 4' };
    expect(numbersOf(solutionOf(taskFor('deboor-spline', spline, 'C1'), 3))[2]).to.eql([2, 3]);
  });
});

describe('a typed answer', () => {
  const point = taskFor('bezier-curve', { points: CUBIC, t: 0.5 }, 'point');

  it('is read as the library prints it, in any language', () => {
    const lang = fc.constantFrom('en', 'de', 'de-CH', 'fr', 'zh');
    forAll(polygon(3, 5), fc.integer({ min: -6, max: 4 }), lang, (points, power, code) => {
      const item = figureOf('bezier-curve', {
        points: points.map((one) => one.map((x) => x * 10 ** power)),
        t: 0.3,
      });
      const translator = translatorFor(code);
      const isRight = (ask, write) => {
        const task = taskOf(item, { ask, precision: 3 });
        const text = write(task.question.rows);
        expect(mark(task, text, {}, translator).correct, text).to.equal(true);
      };
      const shown = (row) => translator.numerals(tuple(row.map(coordinateFormat(item))));
      isRight('point', ([row]) => `C(${translator.numerals('0.3')}) = ${shown(row)}`);
      isRight('construction', (rows) => rows.map(shown).join(' '));
      isRight('basis', (rows) => rows.map(([x]) => translator.numerals(x.toFixed(3))).join('\n'));
      for (const format of DATA_FORMATS)
        for (const ask of ['basis', 'segments', 'coefficients'])
          isRight(ask, () => writeSheet(sheetOf(item, ask), format));
    });
  });

  for (const text of [
    '(1.5, 3.375)。',
    '(Fraction(3, 2), Fraction(27, 8))',
    '(1 1/2, 3⅜)',
    '0: (1.5, 3.375)\nProcess finished with exit code 0',
  ])
    it(`is read from ${JSON.stringify(text)}`, () => expect(mark(point, text).correct).to.equal(true));

  it('may have mixed numbers in its cells', () => {
    expect(mark(point, '', { '0,0': '1½', '0,1': '3 3/8' }).correct).to.equal(true);
    expect(mark(point, '', { '0,0': '-1 1/2', '0,1': '3 3/8' }).score).to.equal(0.5);
  });

  it('is forgiven only the digits that a program has dropped', () => {
    const task = taskFor('bezier-curve', { points: '20000,0.1 30000,0.5 40000,0.1', t: 0.5 }, 'point');
    const texts = [
      '30000 0',
      '30000.0 0.0',
      '3.0000e+04 0',
      '3.0000e+04 3.0000e-01',
      '1.0e+04 *\n 3.0000 0.0000',
    ];
    expect(texts.map((text) => mark(task, text).correct)).to.eql([false, false, false, true, true]);
  });
});

describe('slips', () => {
  const task = taskFor('bezier-subdivision', { points: CUBIC, depth: 1 }, 'nodes');
  // prettier-ignore
  const [left, right] = [[[0, 0], [0.5, 2], [1, 3.25], [1.5, 3.375]], [[1.5, 3.375], [2, 3.5], [2.5, 2.5], [3, 0]]];
  const nodes = [...left, ...right.slice(1)];
  const said = (points) => mark(task, pairs(points)).said;

  it('are named two at once', () => {
    expect(said([...left, ...right.slice(1).toReversed()])).to.match(/\d\. The second half[^.]*\.[^.]*\.$/);
    expect(said([...left, ...right.toReversed()])).to.match(/repeated.*second half/);
    expect(said(nodes.toReversed().map(([x, y]) => [y, x]))).to.match(/reversed.*x and y/);
  });

  it('include too few decimals', () => {
    expect(said(nodes.map((node) => node.map((x) => x.toFixed(2))))).to.match(
      /13 of 14.*More decimals.*at least 3/,
    );
  });

  it('are not named unless they explain the whole answer', () => {
    expect(said(nodes.toReversed().with(1, [9, 9]))).not.to.contain('seem');
    expect(said(nodes.with(3, [1.5, 3.39]))).not.to.contain('seem');
  });

  it('speak of u and v on a surface', () => {
    const plane = taskFor('bezier-surface', { points: '0,0,0 4,0,0 0,8,0 4,8,0', u: 0.25, v: 0.5 }, 'point');
    expect(mark(plane, '3 4 0').said).to.contain('u and 1 − u');
    expect(mark(plane, '2 2 0').said).to.contain('u and v');
  });
});
