import { describe, it } from 'node:test';
import { expect } from 'chai';
import { plotOf } from '../../../test/figures.js';
import { distance, times } from '../../geometry/vector.js';
import { MAX_BEZIER_POINTS } from '../../limits.js';
import { figureOf } from '../../standalone.js';

const dotsOf = ({ paths }) =>
  paths
    .filter(({ layer, form }) => layer === 'bezier-points' && form === 'dots')
    .flatMap(({ runs }) => runs.flat());

describe('crowded Bézier points of a high degree', () => {
  it('are drawn as fewer dots, and each is within half a pixel of a dot or of its joint', () => {
    const points = times(300, (i) => [i, 5 * Math.sin(i)]);
    const item = figureOf('deboor-spline', { points, degree: 10 }, []);
    const { scene, view } = plotOf(item).draw();
    const dots = dotsOf(scene);
    const pieces = item.shape.curve.pieces.map((piece) => piece.map(view.toPixel));
    expect(dots.length).to.be.within(1, 9 * pieces.length - 1);
    for (const [joint, ...rest] of pieces) {
      for (const point of rest.slice(0, -1))
        expect([joint, ...dots].some((dot) => distance(dot, point) < 0.5)).to.equal(true);
    }
  });

  it('keep to their limit, which those out of view do not use up', () => {
    const points = times(3000, (i) => [i, 900 * Math.sin(i)]);
    const draw = (view) =>
      plotOf(figureOf('deboor-spline', { points, degree: 10, view, aspect: 'fill' }, [])).draw();
    expect(dotsOf(draw(undefined).scene).length).to.be.within(MAX_BEZIER_POINTS / 2, MAX_BEZIER_POINTS);
    const { scene, view } = draw([1000, -900, 1010, 900]);
    const dots = dotsOf(scene);
    const item = figureOf('deboor-spline', { points, degree: 10 }, []);
    for (const point of item.shape.curve.pieces[1000].slice(1, -1).map(view.toPixel))
      expect(dots.some((dot) => distance(dot, point) < 0.5)).to.equal(true);
  });
});
