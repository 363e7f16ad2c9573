import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { forAll, gap, polygon } from '../../../test/numbers.js';
import { bezierPoint } from '../../geometry/bezier.js';
import { readoutOf } from '../../model/description.js';
import { figureOf } from '../../standalone.js';

describe('bezier-subdivision', () => {
  it('states the number of nodes, and a bound that holds for each', () => {
    forAll(polygon(3, 6), fc.nat(3), fc.constantFrom('polygon', 'midpoint'), (points, depth, method) => {
      const item = figureOf('bezier-subdivision', { points, depth, method });
      const [count, bound] = readoutOf(item).args;
      expect(count).to.equal((method === 'polygon' ? points.length - 1 : 1) * 2 ** depth + 1);
      const curve = Array.from({ length: 801 }, (_, i) => bezierPoint(points, i / 800));
      const nodes = item.shape.nodesAt(0.5);
      nodes.slice(1).forEach((node, i) => {
        const middle = node.map((x, k) => (x + nodes[i][k]) / 2);
        for (const place of [node, middle]) {
          // 0.1 allows for the spacing of the samples.
          expect(Math.min(...curve.map((sample) => gap(sample, place)))).to.be.at.most(+bound.numerals + 0.1);
        }
      });
    });
  });
});
