import { describe, it } from 'node:test';
import { expect } from 'chai';
import { CUBIC, zigzag } from '../../../test/numbers.js';
import { figureOf } from '../../standalone.js';

describe('attributes that cannot work', () => {
  const cases = [
    ['bezier-curve', { points: zigzag(102) }, 'points', 'degree 100'],
    ['interpolating-spline', { points: zigzag(102), method: 'lagrange' }, 'points', 'degree 100'],
    ['deboor-spline', { points: zigzag(40), degree: 26 }, 'degree', '25'],
    ['deboor-spline', { points: zigzag(10_001) }, 'points', '10,000'],
    ['bezier-curve', { samples: 100_001 }, 'samples', '100,000'],
    ['bezier-subdivision', { depth: 16 }, 'depth', '100,000 nodes. Use at most 15'],
    ['bezier-surface', { points: zigzag(33 * 33) }, 'points', '32 × 32'],
    ['bezier-surface', { points: zigzag(66), columns: 2 }, 'points', '32 × 32'],
    ['bezier-surface', { resolution: 65 }, 'resolution', '64'],
    ['bezier-curve', { points: '1 '.repeat(600_000) }, 'points', '1 MB'],
    ['bezier-curve', { points: '['.repeat(9) }, 'points', '8'],
    ['bezier-curve', { points: CUBIC, weights: '1 2 3' }, 'weights', 'need 4'],
    ['bezier-curve', { points: CUBIC, weights: '0 1 3 1' }, 'weights', 'reaches zero'],
    ['deboor-spline', { points: CUBIC, knots: '0 0 1 1' }, 'knots', 'need 8'],
    ['deboor-spline', { points: CUBIC, knots: '0 0 0 2 1 3 3 3' }, 'knots', '"1" comes after "2"'],
    ['deboor-spline', { points: CUBIC, knots: '0 0 0 1 1 3 3 3' }, 'knots', 'no range'],
    ['deboor-spline', { points: CUBIC, degree: 5 }, 'points', 'at least 6'],
    ['interpolating-spline', { points: CUBIC, method: 'hermite', tangents: '1,0 1,0' }, 'tangents', 'need 4'],
    ['interpolating-spline', { 'end-derivative': '1,2,3' }, 'end-derivative', 'have 2'],
    ['piecewise-bezier', { points: zigzag(6) }, 'points', '4 or 7'],
    ['piecewise-bezier', { points: zigzag(7), closed: '' }, 'points', '6 or 9'],
    ['bezier-surface', { points: zigzag(12) }, 'points', '9 or 16'],
    ['bezier-surface', { points: zigzag(10), columns: 4 }, 'points', '8 or 12'],
    ['interpolating-spline', { method: 'catmul' }, 'method', 'Did you mean "catmull-rom"'],
    ['bezier-curve', { show: 'grid tangnet' }, 'show', 'Did you mean "tangent"'],
    ['bezier-curve', { view: '0 0 -1 1' }, 'view', 'xmin ymin xmax ymax'],
    ['bezier-curve', { t: 'half' }, 't', '"half"'],
    [
      'bezier-curve',
      {
        points: [
          [0, 0],
          [NaN, 1],
        ],
      },
      'points',
      'NaN',
    ],
  ];
  for (const [tag, attributes, name, fragment] of cases) {
    it(`${tag} says of ${name}: ${fragment}`, () => {
      expect(() => figureOf(tag, attributes))
        .to.throw(new RegExp(`^${name}: `))
        .with.property('message')
        .that.contains(fragment);
    });
  }
});
