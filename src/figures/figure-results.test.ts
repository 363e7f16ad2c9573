import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import {
  create,
  CUBIC,
  expectClose,
  forAll,
  gap,
  parameter,
  point,
  polygon,
  SEVEN,
} from '../../test/support.js';
import '../index.js';

const curves = fc.oneof(
  polygon(2, 12).map((points) => ['bezier-curve', { points }]),
  fc
    .tuple(polygon(6, 12), fc.integer({ min: 1, max: 5 }), fc.boolean())
    .map(([points, degree, closed]) => ['deboor-spline', { points, degree, closed }]),
  polygon(5).map((points) => ['bezier-curve', { points, weights: [1, 0.3, 4, 2, 1] }]),
  polygon(5).map((points) => ['deboor-spline', { points, weights: [1, 0.3, 4, 2, 1] }]),
  polygon(7).map((points) => ['piecewise-bezier', { points }]),
);
const interpolants = fc
  .record({
    points: polygon(2, 8),
    method: fc.constantFrom('cubic', 'catmull-rom', 'lagrange'),
    closed: fc.boolean(),
    ends: fc.constantFrom('natural', 'not-a-knot', 'parabolic'),
  })
  .map((settings) => ['interpolating-spline', settings]);
const anyCurve = fc.oneof(curves, interpolants);

describe('every curve', () => {
  it('is affinely invariant', () => {
    forAll(anyCurve, polygon(3), parameter, ([tag, settings], [a, b, shift], t) => {
      const map = ([x, y]) => [0, 1].map((k) => a[k] * x + b[k] * y + shift[k]);
      const mapped = create(tag, { ...settings, points: settings.points.map(map) });
      expectClose(mapped.pointAt(t), map(create(tag, settings).pointAt(t)), 1e-8);
    });
  });

  it('has a basis that sums to one and gives the point', () => {
    forAll(anyCurve, parameter, ([tag, settings], t) => {
      const figure = create(tag, settings);
      const basis = figure.basisAt(t);
      const weighted = (value) =>
        basis.reduce((total, weight, i) => total + weight * value(settings.points[i]), 0);
      expectClose(
        weighted(() => 1),
        1,
      );
      expectClose([weighted(([x]) => x), weighted(([, y]) => y)], figure.pointAt(t));
    });
  });

  it('stays in the convex hull, unless it interpolates', () => {
    forAll(curves, point, parameter, ([tag, settings], [dx, dy], t) => {
      const height = ([x, y]) => x * dx + y * dy;
      expect(height(create(tag, settings).pointAt(t))).to.be.at.most(
        Math.max(...settings.points.map(height)) + 1e-9,
      );
    });
  });

  it('has a construction that ends on the curve', () => {
    forAll(anyCurve, parameter, ([tag, settings], t) => {
      const figure = create(tag, { ...settings, t });
      expectClose(figure.construction.at(-1), [figure.pointAt(t)], 1e-7);
    });
  });

  it('has derivatives that agree with differences', () => {
    forAll(anyCurve, fc.integer({ min: 1, max: 4 }), ([tag, settings], order) => {
      const figure = create(tag, settings);
      const [t, h] = [0.3137, 1e-6];
      const [before, after] = [t - h, t + h].map((near) => figure.derivativeAt(near, order - 1));
      const derivative = figure.derivativeAt(t, order);
      const difference = after.map((x, k) => (x - before[k]) / (2 * h));
      expect(gap(difference, derivative)).to.be.below(1e-5 * (1 + Math.hypot(...derivative, ...after)));
    });
  });
});

describe('deboor-spline', () => {
  it('is C² at simple knots, across the seam too when closed', () => {
    forAll(polygon(5, 12), fc.boolean(), (points, closed) => {
      const { coefficients } = create('deboor-spline', { points, closed });
      coefficients.slice(0, closed ? undefined : -1).forEach(([a, b, c, d], i) => {
        const [, nextB, nextC, nextD] = coefficients[(i + 1) % coefficients.length];
        for (const k of [0, 1]) {
          expectClose(
            [a[k] + b[k] + c[k] + d[k], 3 * a[k] + 2 * b[k] + c[k], 3 * a[k] + b[k]],
            [nextD[k], nextC[k], nextB[k]],
          );
        }
      });
    });
  });

  it('lowers the degree for fewer than four points', () => {
    expect(
      ['1,1', '0,0 1,1', '0,0 1,1 2,0'].map((points) => create('deboor-spline', { points }).degree),
    ).to.deep.equal([0, 1, 2]);
  });

  it('leaves out spans of zero length', () => {
    expect(
      create('deboor-spline', { points: SEVEN, knots: '0 0 0 0 1 1 2 3 3 3 3' }).segments,
    ).to.have.length(3);
  });

  it('keeps its shape when a knot is inserted', () => {
    forAll(
      polygon(5),
      fc.boolean(),
      fc.constantFrom(null, [1, 3, 0.5, 2, 1]),
      parameter,
      parameter,
      (points, closed, weights, knot, t) => {
        fc.pre(knot > 0 && knot < 1);
        const figure = create('deboor-spline', { points, closed, weights });
        const before = figure.pointAt(t);
        expect(figure.insertKnot(knot)).to.equal(true);
        expect(figure.knots).to.include(knot);
        expectClose(figure.pointAt(t), before);
        figure.undo();
        expect([figure.points, figure.closed, figure.weights]).to.deep.equal([points, closed, weights]);
      },
    );
  });

  it('inserts no knot outside the domain or past the degree', () => {
    const figure = create('deboor-spline', { points: CUBIC });
    expect([2, NaN, 0, 0.5, 0.5, 0.5, 0.5].map((t) => figure.insertKnot(t))).to.deep.equal([
      false,
      false,
      false,
      true,
      true,
      true,
      false,
    ]);
    expect(figure.points).to.have.length(7);
  });
});

describe('bezier-curve', () => {
  it('keeps its shape when the degree is elevated', () => {
    forAll(polygon(4), fc.constantFrom(null, [1, 3, 0.5, 2]), parameter, (points, weights, t) => {
      const figure = create('bezier-curve', { points, weights });
      const before = figure.pointAt(t);
      figure.elevateDegree();
      expect(figure.points).to.have.length(5);
      expectClose(figure.pointAt(t), before);
    });
  });

  it('is a circular arc with the right weight', () => {
    const arc = create('bezier-curve', {
      points: '1,0 1,1 0,1',
      weights: [1, Math.SQRT1_2, 1],
      method: 'horner',
    });
    for (const node of arc.nodes) expectClose(Math.hypot(...node), 1, 1e-12);
    expect(arc.coefficients).to.equal(null);
  });

  it('refuses a derivative of a rational curve past the limit, and has zero for that of a polynomial', () => {
    const [rational, polynomial] = [[1, 2, 2, 1], null].map((weights) => create('bezier-curve', { weights }));
    for (const order of [171, 1e9, Infinity]) {
      expect([rational.derivativeAt(0.5, order), polynomial.derivativeAt(0.5, order)]).to.deep.equal([
        [],
        [0, 0],
      ]);
    }
    expect(rational.derivativeAt(0.5, 40)).to.have.length(2);
  });

  it('really evaluates by the named method: at degree 60 the power form has lost its digits', () => {
    const points = Array.from({ length: 61 }, (_, i) => [i, i % 2]);
    // With alternating values, y = (1 − (1 − 2t)ⁿ) / 2.
    const error = (method) =>
      Math.max(
        ...create('bezier-curve', { points, method, samples: 11 }).nodes.map(([, y], i) =>
          Math.abs(y - (1 - (1 - i / 5) ** 60) / 2),
        ),
      );
    expect(Math.max(error('decasteljau'), error('bernstein'))).to.be.below(1e-12);
    expect(Math.min(error('horner'), error('matrix'))).to.be.above(1e-3);
  });
});
