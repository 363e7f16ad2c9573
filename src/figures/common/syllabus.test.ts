import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { move, plotOf } from '../../../test/figures.js';
import { expectClose, forAll, gap, parameter, polygon, SEVEN } from '../../../test/numbers.js';
import { conversionLines, systemLines } from '../../companions/curve-equations/derivations.js';
import { writeHTML } from '../../features/export/html.js';
import { writePath } from '../../features/measures/path-data.js';
import { evenSteps, pointAt } from '../../geometry/curve.js';
import { nearestOn } from '../../geometry/features.js';
import { lengthAt, lengthOf } from '../../geometry/length.js';
import { patchNormal } from '../../geometry/patch.js';
import { combine } from '../../geometry/vector.js';
import { addEdit } from '../../model/edits.js';
import { applyEdit, write } from '../../model/store/write.js';
import { nodesAt } from '../../shapes/results.js';
import { figureOf } from '../../standalone.js';

const shapeOf = (tag, attributes) => figureOf(tag, attributes).shape;
const spline = (attributes) => shapeOf('interpolating-spline', attributes);
const textOf = (formula) =>
  formula.text ?? formula.parts.map(textOf).join({ mfrac: '/', mtr: ' ', mtable: '; ' }[formula.tag] ?? '');

describe('the Bézier points of a piece', () => {
  it('are written in fractions of the de Boor points', () => {
    const item = figureOf('deboor-spline', { points: SEVEN });
    expect(textOf(conversionLines(item, item.shape, 0, 3)[3])).to.match(/^b31=1\/4d1\+7\/12d2\+1\/6d3=/);
  });

  it('are those combinations, on any curve', () => {
    const figures = [
      ['deboor-spline', { degree: 4, closed: true }],
      ['deboor-spline', { degree: 2, weights: '1 2 3 1 2 3', knots: '0 0 1 2 2 5 6 6 7' }],
      ['interpolating-spline', { ends: 'bessel', spacing: 'chord' }],
      ['interpolating-spline', { method: 'catmull-rom', continuity: 0.5, bias: -0.3, closed: true }],
      ['interpolating-spline', { method: 'lagrange' }],
      ['interpolating-spline', { method: 'linear' }],
      ['subdivision-curve', {}],
    ];
    forAll(polygon(6), fc.constantFrom(...figures), (points, [tag, attributes]) => {
      const shape = shapeOf(tag, { points, ...attributes });
      shape.curve.pieces.forEach((piece, i) => {
        const combined = shape.conversionOf(i).map((terms) =>
          combine(
            [...terms.values()],
            [...terms.keys()].map((k) => points[k]),
          ),
        );
        expectClose(combined, piece, 1e-8);
      });
    });
  });
});

describe("a spline's linear system", () => {
  it('is written as in the books', () => {
    const ends = { 'start-second-derivative': '6,3.6', 'end-second-derivative': '-3.6,-6' };
    const item = figureOf('interpolating-spline', { points: '1,0 -1,0 0,1 0,-1', ...ends });
    const [system, solution] = systemLines(item, item.shape, 3).map(textOf);
    expect(system).to.match(/^1 0 0 0; 1 4 1 0; 0 1 4 1; 0 0 0 1/);
    expect(solution).to.match(/=6 \S+; 3\.36 \S+; −1\.44 \S+; −3\.6 /);
  });

  it('has its middle left out if it is long', () => {
    const item = figureOf('interpolating-spline', {
      points: evenSteps(99).map((x) => [x, x * x]),
      spacing: 'x',
    });
    expect(textOf(systemLines(item, item.shape, 3)[1])).to.match(
      /^y″0; y″1; y″2; y″3; ⋮; y″96; y″97; y″98; y″99=/,
    );
  });

  it('is solved by the second derivatives of the curve, for any ends', () => {
    const ends = fc.constantFrom('natural', 'not-a-knot', 'parabolic', 'bessel');
    const others = fc.constantFrom(
      {},
      { closed: true },
      { 'start-derivative': '1,2' },
      { 'end-derivative': '1,2' },
      { 'end-second-derivative': '3,0' },
    );
    forAll(polygon(2, 7), ends, others, fc.constantFrom('uniform', 'chord'), (points, end, more, spacing) => {
      const { equations, solution } = spline({ points, ends: end, spacing, ...more }).system();
      for (const { terms, right } of equations) {
        expectClose(
          combine(
            [...terms.values()],
            [...terms.keys()].map((i) => solution[i]),
          ),
          right,
          1e-6,
        );
      }
    });
  });
});

describe('a graph', () => {
  it('of monotone data stays monotone', () => {
    forAll(
      fc.array(fc.tuple(fc.integer({ min: 1, max: 40 }), fc.nat(9)), { minLength: 2, maxLength: 9 }),
      (steps) => {
        let [x, y] = [0, 0];
        const points = steps.map(([across, up]) => [(x += across), (y += up ** 3)]);
        const { curve } = spline({ points, spacing: 'x', method: 'monotone' });
        const heights = evenSteps(300).map(
          (share) => pointAt(curve, points[0][0] + share * (x - points[0][0]))[1],
        );
        expect(heights.every((height, i) => !i || height >= heights[i - 1] - 1e-9)).to.equal(true);
      },
    );
  });

  it('keeps its points in order, when one is dragged or added', () => {
    const figure = figureOf('interpolating-spline', { points: '0,0 1,1 2,0', spacing: 'x', drawable: '' });
    move(figure, 1, [5, 3]);
    applyEdit(figure, addEdit(figure, 3, [-1, 1]));
    expect([figure.points.join(' '), figure.domain]).to.eql(['-1,1 0,0 1.99,3 2,0', [-1, 2]]);
  });
});

describe('a refined polygon', () => {
  it('tends to its limit curve', () => {
    const schemes = [{ scheme: 'chaikin' }, { scheme: 'b-spline', degree: 4 }, { scheme: 'four-point' }];
    forAll(
      polygon(5, 6),
      fc.constantFrom(...schemes),
      fc.boolean(),
      parameter,
      (points, scheme, closed, share) => {
        const shape = shapeOf('subdivision-curve', { points, closed, depth: 9, ...scheme });
        const nodes = nodesAt(shape, 0);
        const node = nodes[Math.floor(nodes.length * (0.01 + 0.98 * share))];
        expect(gap(node, pointAt(shape.curve, nearestOn(shape.curve, node)))).to.be.below(2e-3);
        expectClose(combine(shape.basisAt(share), points), pointAt(shape.curve, share));
      },
    );
  });
});

describe('samples', () => {
  it('give nodes on any curve, evenly in length if asked', () => {
    for (const tag of ['bezier-curve', 'decasteljau-steps', 'deboor-spline']) {
      const shape = shapeOf(tag, { points: '0,0 0,1 1,3 9,3', samples: 5, pace: 'length' });
      const shares = nodesAt(shape, 0).map(
        (node) => lengthAt(shape.curve, nearestOn(shape.curve, node)) / lengthOf(shape.curve),
      );
      expectClose(shares, evenSteps(4), 1e-7);
    }
  });

  it('each get the layers that are repeated', () => {
    const { scene } = plotOf(figureOf('deboor-spline', { samples: 7, repeat: 'tangent' })).draw();
    expect(scene.paths.filter(({ layer, form }) => layer === 'tangent' && form === 'dots')).to.have.length(7);
  });
});

describe('a path', () => {
  it('is drawn with y down, is edited, and comes back from its markup', () => {
    const figure = figureOf('piecewise-bezier', { path: 'M0 0h4v3z' });
    expect([figure.settings.yAxis, writeHTML(figure)]).to.eql([
      'down',
      '<piecewise-bezier path="M0 0h4v3z"></piecewise-bezier>',
    ]);
    move(figure, 0, [1, 1]);
    expect(writePath(figure.shape.curve)).to.equal('M1,1 L4,0 L4,3 Z');
    expect(writeHTML(figure)).to.contain('points="1,1 4,0 4,3"');
    write(figure, 'author', { path: 'M0 0 5 5', yAxis: 'up' });
    expect([figure.points.join(' '), figure.settings.yAxis]).to.eql(['0,0 5,5', 'up']);
    expect(writeHTML(figure)).to.contain('y-axis="up"');
  });

  it('has its own points as an overlay', () => {
    const { children } = figureOf('bezier-curve', {}, [
      { tag: 'piecewise-bezier', attributes: { overlay: '', path: 'M0 0 5 5' } },
    ]);
    expect(children[0].points.join(' ')).to.equal('0,0 5,5');
  });

  it('keeps a joint between pieces of two degrees smooth', () => {
    const figure = figureOf('piecewise-bezier', {
      points: '0,0 0,3 3,3 5,3 6,1 6,0',
      degrees: '2 3',
      continuity: 'C1',
    });
    move(figure, 3, [4, 5]);
    expect(figure.shape.joints).to.eql(['C1']);
  });
});

describe('a surface', () => {
  it('has a normal at a collapsed edge', () => {
    // An eighth of a sphere, whose first row is the pole.
    const w = Math.SQRT1_2;
    const points = '0,0,1 0,0,1 0,0,1  1,0,1 1,1,1 0,1,1  1,0,0 1,1,0 0,1,0';
    const [patch] = shapeOf('bezier-surface', { points, weights: [1, w, 1, w, 0.5, w, 1, w, 1] }).meshed;
    expectClose(patchNormal(patch, 0.3, 0), [0, 0, -1], 1e-6);
    expectClose(patchNormal(patch, 0, 0.5), [-w, 0, -w]);
  });

  it('keeps its seams closed, and has fewer triangles to a patch as they grow', () => {
    const strip = (count) =>
      evenSteps(count - 1).flatMap((_, i) => [
        [i, 0, 0],
        [i + 1, 0, 0],
        [i, 1, 0],
        [i + 1, 1, 0],
      ]);
    const figure = figureOf('bezier-surface', { points: strip(2), patches: 2 });
    move(figure, 1, [1, 0, 5]);
    expect(figure.points.flatMap(([, , z], i) => (z ? i : []))).to.eql([1, 4]);
    const resolutionOf = (patches) =>
      figureOf('bezier-surface', { points: strip(patches), patches }).settings.resolution;
    expect([2, 32, 2000].map(resolutionOf)).to.eql([12, 6, 1]);
  });
});

describe('an attribute that cannot work', () => {
  // prettier-ignore
  const cases = [
    ['interpolating-spline', { points: '0,0 2,1 1,1', spacing: 'x' }, /^points: x = 1 comes after x = 2/],
    ['interpolating-spline', { spacing: 'x', closed: '' }, /^closed: /],
    ['interpolating-spline', { parameters: '0 1 2' }, /^parameters: found 3 parameters, but 5 points/],
    ['interpolating-spline', { parameters: '0 1 1 2 3' }, /larger than/],
    ['interpolating-spline', { tension: 0.5 }, /^tension: .*catmull-rom/],
    ['piecewise-bezier', { degrees: '1 3', points: '0,0 1,1' }, /^degrees: they need 5 points/],
    ['piecewise-bezier', { path: 'M0 0 C1 1' }, /^path: .*C takes 6/],
    ['piecewise-bezier', { points: 'M0 0 1 1 2 0' }, /as its path/],
    ['subdivision-curve', { degree: 4 }, /^degree: .*b-spline/],
    ['subdivision-curve', { depth: 30 }, /^depth: .*100,000/],
    ['bezier-surface', { patches: 3 }, /^patches: 16 points/],
    ['bezier-surface', { patch: 1 }, /^patch: /],
    ['bezier-surface', { patches: 4, resolution: 64 }, /^resolution: .*20,000 triangles. Use at most 50/],
    ['bezier-surface', { offset: 1 }, /^offset: .*surface/],
    ['bezier-curve', { repeat: 'tangent', samples: 201 }, /^samples: .*limit of 200/],
  ];
  for (const [tag, attributes, message] of cases) {
    it(`${tag} ${JSON.stringify(attributes)}`, () =>
      expect(() => figureOf(tag, attributes)).to.throw(message));
  }
});
