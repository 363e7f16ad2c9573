import { expect } from '@open-wc/testing';
import { all, create, expectClose, mount, parts } from '../../../test/support.js';
import '../../index.js';

const sampled = (count, f) =>
  Array.from({ length: count }, (_, i) => [i / (count - 1), f(i / (count - 1), i)]);

describe('fitted-spline', () => {
  it('gives back a cubic from 10,000 of its points, with 100 control points', () => {
    const fit = create('fitted-spline', {
      spacing: 'x',
      count: 100,
      points: sampled(10000, (x) => x ** 3 - x),
    });
    expect(Math.max(...fit.residuals)).to.be.below(1e-12);
  });

  it('is the line of regression for degree 1, in any order of x', () => {
    const fit = create('fitted-spline', { spacing: 'x', degree: 1, points: '2,1 0,0 1,2' });
    expectClose(
      fit.controlPoints,
      [
        [0, 0.5],
        [2, 1.5],
      ],
      1e-12,
    );
  });

  it('is a weighted sum of its points', () => {
    const fit = create('fitted-spline', {
      count: 5,
      ends: 'fixed',
      points: sampled(9, (_, i) => (i * i) % 5),
    });
    const sum = [0, 1].map((k) =>
      fit.basisAt(0.3).reduce((total, share, i) => total + share * fit.points[i][k], 0),
    );
    expectClose(sum, fit.pointAt(0.3), 1e-12);
  });

  it('names what leaves the fit undetermined', () => {
    const points = sampled(8, Math.sin);
    expect(create('fitted-spline', { points, degree: 1, knots: '0 0 0.01 0.02 0.03 1 1' }).error)
      .to.contain('knots: too few points')
      .and.to.contain('control point 1');
    expect(create('fitted-spline', { points, count: 9 }).error).to.contain('8 points cannot determine 9');
    expect(create('fitted-spline', { points, count: 3, degree: 3 }).error).to.contain('at least 4');
  });
});

describe('weights that are not positive', () => {
  it('are refused where the denominator reaches zero', () => {
    for (const weights of ['1 -1 1', '0 1 1', '1 -2 1'])
      expect(create('bezier-curve', { points: '1,0 1,1 0,1', weights }).error, weights).to.contain(
        'weights: their weighted sum',
      );
    const net = '0,0,0 1,0,1 2,0,0 0,1,1 1,1,3 2,1,1 0,2,0 1,2,1 2,2,0';
    const errors = [-2.9, -3.1].map(
      (w) => create('bezier-surface', { points: net, weights: [1, 1, 1, 1, w, 1, 1, 1, 1] }).error,
    );
    expect(errors.map(Boolean)).to.deep.equal([false, true]);
  });

  it('leave the nearest point right, outside the hull', () => {
    const arc = create('bezier-curve', { points: '1,0 1,1 0,1', weights: [1, -Math.SQRT1_2, 1] });
    arc.innerHTML = '<curve-point at="point(nearest((-3, -4)))"></curve-point>';
    document.body.append(arc);
    expectClose(arc.children[0].value, [-0.6, -0.8], 1e-9);
    arc.remove();
  });

  for (const [tag, weights, t] of [
    ['decasteljau-steps', '1 0 0 1', 0.5],
    ['decasteljau-steps', '1 -0.25 1 1', 0.8],
    ['deboor-spline', '1 0 -0.2 1', 0.5],
  ])
    it(`draw only finite numbers: ${tag} with ${weights}`, async () => {
      const [figure] = await mount(
        `<${tag} points="0,0 1,4 5,4 6,0" weights="${weights}" t="${t}" show="construction tangent curvature hull bounds extrema inflections extension bezier-labels"></${tag}>`,
      );
      expect(figure.error).to.equal(null);
      expect(parts(figure, 'curve')).not.to.be.empty;
      expect(figure.toSVG()).not.to.match(/NaN|Infinity/);
    });

  it('have a slider with the range that the author gives', async () => {
    const [figure, wrong] = await mount(
      ['weights:1(-1, 3)', 'weights:1(3,1)']
        .map((sliders) => `<bezier-curve points="1,0 1,1 0,1" sliders="${sliders}"></bezier-curve>`)
        .join(''),
    );
    expect(all(figure, 'input').map(({ min, max }) => [min, max])).to.deep.equal([['-1', '3']]);
    expect(wrong.error).to.contain('has no range');
  });
});
