import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { plotOf } from '../../test/figures.js';
import { expectClose, seeded } from '../../test/numbers.js';
import { trace } from '../geometry/graph.js';
import { lengthOf } from '../geometry/length.js';
import { measures } from '../model/measures.js';
import { figureOf } from '../standalone.js';

describe('a path', () => {
  it('of two half turns is a circle, wherever it is', () => {
    const tenths = fc.integer({ min: 1, max: 999 });
    seeded(2312, 300)(tenths, tenths, tenths, (x, y, r) => {
      const [left, right, arc] = [
        `${x / 10} ${y / 10}`,
        `${(x + 2 * r) / 10} ${y / 10}`,
        `A${r / 10} ${r / 10} 0 0 1`,
      ];
      const { shape } = figureOf('piecewise-bezier', { path: `M${left} ${arc} ${right} ${arc} ${left}z` });
      expect(shape.joints).to.eql(['G1', 'G1', 'G1', 'G1']);
      expectClose(lengthOf(shape.curve), (Math.PI * r) / 5, 1e-9);
    });
  });

  it('has its joints judged by the pieces that move', () => {
    const jointsOf = (end) =>
      figureOf('piecewise-bezier', { path: `M0 0 C1 1 2 1 3 1 L3 1 C${end}` }).shape.joints;
    expect(jointsOf('5 1 5 1 6 0')).to.eql(['G1', 'G1']);
    expect(jointsOf('4 2 5 1 6 0')).to.eql(['C0', 'C0']);
  });

  it('may have as many pieces as the limit says', () => {
    const path = (count) => `M0 0${'c1 1 2 1 3 0'.repeat(count)}`;
    expect(figureOf('piecewise-bezier', { path: path(10_000) }).shape.indices).to.have.length(10_000);
    expect(() => figureOf('piecewise-bezier', { path: path(10_001) })).to.throw('10,000 pieces');
  });
});

describe('a curve meets a formula', () => {
  const figureWith = (points, attributes) =>
    figureOf('bezier-curve', { points, show: 'intersections' }, [{ tag: 'curve-formula', attributes }]);

  const CASES = {
    'where it touches': ['-1,-1 2,2', { y: 'exp(x) - 1' }, [[1 / 3, 0]]],
    'at the ends of a shared stretch': ['-1,1 0,-1 1,1', { y: 'x^2' }, [[0, -1], [1, 1]]], // prettier-ignore
    'within its domain': ['-1,1 0,-1 1,1', { y: 'x^2', domain: '0 5' }, [[0.5, 0], [1, 1]]], // prettier-ignore
    'at a kink': ['-1,0 3,0', { y: 'abs(x)' }, [[0.25, 0]]],
    'and not at a pole or a jump': ['-2,0.5 2,0.5', { y: 'floor(x) + 0.001/x^2 - 0.001/x^2' }, []],
    'on either side of a pole': ['-2,-2 2,2', { y: '1/x' }, [[0.25, -1], [0.75, 1]]], // prettier-ignore
    'that is a curve in t': ['-2,1 2,1', { x: 'cos(t)', y: 'sin(t)', domain: '0 2pi' }, [[0.5, Math.PI / 2]]],
    'at every peak of a wave': ['0,1 10,1', { y: 'sin(pi x / 2)' }, [[0.1, 1], [0.5, 5], [0.9, 9]]], // prettier-ignore
  };
  for (const [name, [points, formula, expected]] of Object.entries(CASES)) {
    it(name, () => {
      const item = figureWith(points, formula);
      expectClose(measures.value.intersections(item, item.children[0]), expected, 1e-5);
      const dots = plotOf(item)
        .draw()
        .scene.paths.filter(({ layer }) => layer === 'intersections');
      expect(dots[0]?.runs.flat().length ?? 0).to.equal(expected.length);
    });
  }
});

describe('a graph', () => {
  const WINDOW = [[0, 0], [600, 400]]; // prettier-ignore
  const heightsOf = (f) =>
    trace((share) => [600 * share, f(share)], WINDOW)
      .flat()
      .map(([, y]) => y);

  it('of a wave is never flat', () => {
    for (const turns of [120, 240, 480, 960, 1000]) {
      const heights = heightsOf((x) => 200 + 100 * Math.sin(2 * Math.PI * turns * x));
      expect([Math.min(...heights), Math.max(...heights)].map(Math.round), `${turns} turns`).to.eql([
        100, 300,
      ]);
    }
  });

  it('runs off the view where a logarithm does, and ends where a root does', () => {
    for (const f of [
      (x) => -2 * Math.log10(x - 0.3),
      (x) => -2 * Math.log10(Math.abs(x - 0.3)),
      (x) => -Math.log(1 - x),
    ])
      expect(Math.max(...heightsOf((x) => 100 + f(x)))).to.be.above(400);
    expectClose(Math.max(...heightsOf((x) => 300 - 100 * Math.cbrt(Math.sqrt(x - 0.3)))), 300, 0.01);
  });
});
