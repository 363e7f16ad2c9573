import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { expectClose, forAll, gap, parameter, point, polygon } from '../../test/numbers.js';
import { writePath } from '../features/measures/path-data.js';
import { figureOf } from '../standalone.js';
import { evenSteps, pointAt } from './curve.js';
import { boundsOf, curvatureAt, extremaOf, inflectionsOf, nearestOn } from './features.js';
import { intersectionsOf } from './intersections.js';
import { lengthAt, lengthOf, tAtLength } from './length.js';
import { offsetsOf } from './offset.js';

const curveOf = (tag, attributes) => figureOf(tag, attributes).shape.curve;
const bezier = (points, weights) => curveOf('bezier-curve', { points, weights });
const path = (text) => curveOf('piecewise-bezier', { path: text });
const circle = (x, y, r) =>
  path(`M${x + r} ${y}A${r} ${r} 0 0 1 ${x - r} ${y}A${r} ${r} 0 0 1 ${x + r} ${y}Z`);
const samplesOf = (curve, count = 400) => evenSteps(count).map((t) => pointAt(curve, t));

/** A tag and its attributes. Small whole coordinates make coincident points, cusps and straight stretches. */
const figure = fc
  .tuple(
    fc.oneof(polygon(4, 8), fc.array(fc.tuple(fc.nat(2), fc.nat(2)), { minLength: 4, maxLength: 7 })),
    fc.constantFrom('bezier', 'rational', 'spline', 'closed', 'lagrange'),
  )
  .map(([points, kind]) => {
    if (kind === 'lagrange') return ['interpolating-spline', { points, method: kind }];
    if (kind === 'spline' || kind === 'closed')
      return ['deboor-spline', { points, closed: kind === 'closed' }];
    return [
      'bezier-curve',
      { points, weights: kind === 'rational' ? points.map((_, i) => 1 + (i % 3)) : undefined },
    ];
  });
const curve = figure.map((given) => curveOf(...given));

describe('length', () => {
  it('holds across a cusp', () => {
    // (t², t³) from −1 to 1.
    expect(lengthOf(bezier('1,-1 -1/3,1 -1/3,-1 1,1'))).to.be.closeTo((2 * (13 ** 1.5 - 8)) / 27, 1e-10);
  });

  it('of a line that folds back is the way there and back', () => {
    // 4t − 3t² turns at 4/3.
    expect(lengthOf(bezier('0,0 2,0 1,0'))).to.be.closeTo(5 / 3, 1e-12);
  });

  it('up to a t that is at a joint but for rounding is that up to the joint', () => {
    const graph = curveOf('interpolating-spline', { points: '-1,0 0,0 5,0', spacing: 'x' });
    expect(lengthAt(graph, 0.3 - 0.1 - 0.2)).to.be.closeTo(1, 1e-12);
  });

  it('grows with t, is more than that of a polyline on the curve, and is undone by tAtLength', () => {
    forAll(curve, parameter, parameter, (one, a, b) => {
      const [early, late] = [Math.min(a, b), Math.max(a, b)].map((t) => lengthAt(one, t));
      expect(late - early + 1e-9).to.be.at.least(gap(pointAt(one, a), pointAt(one, b)));
      expectClose(lengthAt(one, tAtLength(one, late)), late);
      const points = samplesOf(one, 2000);
      expectClose(
        points.slice(1).reduce((total, p, i) => total + gap(p, points[i]), 0),
        lengthOf(one),
        2e-3,
      );
    });
  });

  it('is the same for a curve that is turned and moved', () => {
    forAll(figure, parameter, ([tag, attributes], turn) => {
      const [cos, sin] = [Math.cos(7 * turn), Math.sin(7 * turn)];
      const points = attributes.points.map(([x, y]) => [cos * x - sin * y + 50, sin * x + cos * y]);
      expectClose(lengthOf(curveOf(tag, { ...attributes, points })), lengthOf(curveOf(tag, attributes)));
    });
  });
});

describe('the places of a curve', () => {
  it('bound it tightly, and the nearest is nearer than any sample', () => {
    forAll(curve, point, (one, target) => {
      const samples = samplesOf(one);
      const turns = [0, 1, ...extremaOf(one)].map((t) => pointAt(one, t));
      const [low, high] = boundsOf(one);
      for (const k of [0, 1]) {
        expect(samples.every((p) => p[k] >= low[k] - 1e-9 && p[k] <= high[k] + 1e-9)).to.equal(true);
        expectClose(
          [Math.min(...turns.map((p) => p[k])), Math.max(...turns.map((p) => p[k]))],
          [low[k], high[k]],
          1e-8,
        );
      }
      const least = Math.min(...samples.map((p) => gap(p, target)));
      expect(gap(pointAt(one, nearestOn(one, target)), target)).to.be.at.most(least + 1e-9);
    });
  });

  it('part the stretches that bend one way', () => {
    forAll(curve, (one) => {
      const places = [0, ...inflectionsOf(one), 1];
      places.slice(1).forEach((end, i) => {
        const bends = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) =>
          curvatureAt(one, places[i] + share * (end - places[i])),
        );
        expect(bends.every((bend) => bend > -1e-6) || bends.every((bend) => bend < 1e-6)).to.equal(true);
      });
    });
  });

  it('are none on a straight line, far from the origin too, and one at a cusp', () => {
    const line = bezier('1e6,1e6 1000000.1,1000000.3 1000000.7,1000002.1 1000001,1000003');
    expect([extremaOf(line), inflectionsOf(line)]).to.eql([[], []]);
    const cusp = bezier('4,0 0,1 4,1 0,0');
    expect([extremaOf(cusp), inflectionsOf(cusp), intersectionsOf(cusp), curvatureAt(cusp, 0.5)]).to.eql([
      [0.5],
      [],
      [],
      0,
    ]);
  });

  it('include a corner', () => {
    expect(extremaOf(curveOf('interpolating-spline', { points: '0,0 1,1 2,0', method: 'linear' }))).to.eql([
      0.5,
    ]);
  });
});

describe('intersections', () => {
  const arch = bezier('0,0 1,2 2,0');
  // prettier-ignore
  const cases = {
    'a tangent at the top': [arch, bezier('0,1 2,1'), [[0.5, 0.5]]],
    'a slanted tangent': [arch, bezier('0,0.25 1,1.25'), [[0.25, 0.5]]],
    'a line just under the top': [arch, bezier('0,0.9999 2,0.9999'), [[0.495, 0.495], [0.505, 0.505]]],
    'a line just over it': [arch, bezier('0,1.000001 2,1.000001'), []],
    'a tangent through an inflection': [bezier('-3,-1 -1,1 1,-1 3,1'), bezier('-3,0 3,0'), [[0.5, 0.5]]],
    'shared ends': [arch, bezier('0,0 2,0'), [[0, 0], [1, 1]]],
    'a crossing at two joints': [path('M0 0 1 1 2 0'), path('M1 2 1 1 1 -1'), [[0.5, 0.5]]],
    'the same curve': [arch, bezier('0,0 1,2 2,0'), [[0, 0], [1, 1]]],
    'its first half, backwards': [arch, bezier('1,1 0.5,1 0,0'), [[0, 1], [0.5, 0]]],
    'lines that overlap': [bezier('0,0 4,4'), bezier('2,2 6,6'), [[0.5, 0], [1, 0.5]]],
    'circles that touch at the seam of one': [circle(0, 0, 1), circle(3, 0, 2), [[0, 0.5]]],
    'the same circle': [circle(0, 0, 1), circle(0, 0, 1), [[0, 0]]],
    'a circle with itself': [circle(0, 0, 1), undefined, []],
    'a loop whose ends meet': [bezier('0,0 2,2 -2,2 0,0'), undefined, [[0, 1]]],
    'two subpaths': [path('M0 0 2 2M0 2 2 0'), undefined, [[0.25, 0.75]]],
    'a point': [bezier('1,1 1,1'), arch, []],
  };
  for (const [name, [one, other, expected]] of Object.entries(cases)) {
    it(`of ${name}`, () =>
      expectClose(intersectionsOf(one, other), expected, name.includes('inflection') ? 1e-3 : 1e-7));
  }

  it('lie on both curves, in order', () => {
    forAll(curve, fc.option(curve, { nil: undefined }), (one, other) => {
      const found = intersectionsOf(one, other);
      for (const [t, u] of found) expect(gap(pointAt(one, t), pointAt(other ?? one, u))).to.be.below(1e-7);
      expect(found.every(([t, u], i) => (!i || t >= found[i - 1][0]) && (other || t < u))).to.equal(true);
    });
  });

  it('with a long line are as many as the times that the curve changes sides', () => {
    forAll(curve, parameter, (one, share) => {
      const height = 3 * share + 0.0123;
      const sides = samplesOf(one, 4000).map(([x, y]) => Math.sign(y - x / 7 - height));
      const line = bezier([[-7000, height - 1000], [7000, height + 1000]]); // prettier-ignore
      expect(intersectionsOf(one, line)).to.have.length(
        sides.filter((side, i) => i && side !== sides[i - 1]).length,
      );
    });
  });
});

describe('an offset', () => {
  it('keeps its distance where the curve bends less than that', () => {
    const wave = curveOf('deboor-spline', { points: '0,0 2,3 5,3 8,-1 12,2', weights: '1 2 1 1 1' });
    for (const [line, ...others] of offsetsOf(wave, 0.3)) {
      expect(others).to.eql([]);
      for (const p of line) expect(gap(p, pointAt(wave, nearestOn(wave, p)))).to.be.closeTo(0.3, 1e-7);
    }
  });

  it('of a circle is a circle', () => {
    const [left, right] = offsetsOf(circle(0, 0, 2), 0.5);
    for (const p of left.flat()) expect(Math.hypot(...p)).to.be.closeTo(1.5, 1e-9);
    for (const p of right.flat()) expect(Math.hypot(...p)).to.be.closeTo(2.5, 1e-9);
  });
});

describe('path data', () => {
  it('is exact for lines, quadratics and cubics', () => {
    const text = 'M0,0 L1,0.1 Q2,2 3,0 C4,1 5,1 6,-1 Z M7,7 Q8,9 9,7 Q8,5 7,7 Z M1,1 L2,2';
    expect(writePath(path(text))).to.equal(text);
  });

  it('stays within 1e-4 of the size of any other curve', () => {
    forAll(curve, (one) => {
      const size = gap(...boundsOf(one));
      fc.pre(size > 0);
      const copy = path(writePath(one));
      for (const p of samplesOf(one, 12))
        expect(gap(p, pointAt(copy, nearestOn(copy, p)))).to.be.below(1e-4 * size);
    });
  });

  it('draws an arc on its ellipse, whichever way it goes', () => {
    forAll(
      fc.nat(1),
      fc.nat(1),
      fc.nat(359),
      fc.integer({ min: 1, max: 179 }),
      (large, sweep, rotation, degrees) => {
        const turn = (p, angle) => [
          p[0] * Math.cos(angle) - p[1] * Math.sin(angle),
          p[0] * Math.sin(angle) + p[1] * Math.cos(angle),
        ];
        const angle = ((sweep ? 1 : -1) * (large ? 360 - degrees : degrees) * Math.PI) / 180;
        const at = (a) => turn([3 * Math.cos(a), 2 * Math.sin(a)], (rotation * Math.PI) / 180);
        const arc = path(`M${at(1)}A3 2 ${rotation} ${large} ${sweep} ${at(1 + angle)}`);
        expectClose(pointAt(arc, 0.5), at(1 + angle / 2), 1e-9);
        expect(arc.pieces).to.have.length(Math.ceil((large ? 360 - degrees : degrees) / 90));
      },
    );
  });
});

describe('awkward curves', () => {
  it('have their nearest point found, though the distance is stationary in the middle', () => {
    const whole = fc.tuple(fc.nat(4), fc.nat(4));
    const check = (points, place) => {
      const curve = bezier(points);
      const least = Math.min(...samplesOf(curve).map((sample) => gap(sample, place)));
      expect(gap(pointAt(curve, nearestOn(curve, place)), place)).to.be.at.most(least + 1e-9);
    };
    check('4,3 1,3 3,0 0,4', [1, 3]);
    check('2,1 3,1 0,0 4,3', [3, 2]);
    check('0,0 1,1 0,1 1,0', [0.25, 0.25]);
    forAll(fc.array(whole, { minLength: 3, maxLength: 5 }), whole, check);
  });

  it('have the length of their polygon as a weight grows', () => {
    for (const weight of [1e8, 1e9, 1e12, 1e30])
      expectClose(lengthOf(bezier('0,0 1,1 2,0', [1, weight, 1])), 2 * Math.SQRT2, 1e-4);
  });

  it('jump where a knot is repeated more often than the degree', () => {
    const curve = curveOf('deboor-spline', {
      degree: 2,
      knots: '0 0 0 1 1 1 2 2 2',
      points: '0,0 1,2 2,0 3,5 4,7 5,5',
    });
    expect(writePath(curve)).to.equal('M0,0 Q1,2 2,0 M3,5 Q4,7 5,5');
    expectClose(pointAt(curve, nearestOn(curve, [2, -1])), [2, 0]);
    expectClose(extremaOf(curve), [0.5, 1.5]);
  });

  it('share a stretch across a seam, or all the way round', () => {
    const [square, corner] = [path('M0 0L2 0L2 2L0 2Z'), path('M0 1L0 0L1 0')];
    expectClose(intersectionsOf(square, corner).flat(), [0.125, 1, 0.875, 0]);
    const turned = path('M3 4A5 5 0 0 1 -3 -4A5 5 0 0 1 3 4Z');
    expect(intersectionsOf(circle(0, 0, 5), turned)).to.have.length(1);
  });
});
