import { describe, it } from 'node:test';
import { expect } from 'chai';
import { plotOf } from '../../../test/figures.js';
import { expectNear } from '../../../test/numbers.js';
import { figureOf } from '../../standalone.js';

const drawn = (tag, attributes = {}) => plotOf(figureOf(tag, attributes)).draw();
const pathsOf = ({ scene }, name) => scene.paths.filter(({ layer }) => layer === name);

describe('the layers', () => {
  it("draw a subdivision's polygons stronger than its curve, unless they are hidden", () => {
    const widths = (hide) =>
      ['curve', 'segments'].map((name) => pathsOf(drawn('bezier-subdivision', { hide }), name)[0]?.width);
    const [curve, polygons] = widths('');
    expect(polygons).to.be.at.least(2 * curve);
    expect(widths('segments')).to.deep.equal([3, undefined]);
  });

  it("give a piece's Bézier points the colour that the piece has", () => {
    for (const tag of ['interpolating-spline', 'deboor-spline', 'piecewise-bezier']) {
      for (const [layer, attributes] of [
        ['curve', { hide: 'segments' }],
        ['segments', {}],
      ]) {
        const picture = drawn(tag, { show: 'bezier-points segments', ...attributes });
        const inksOf = (paths) => [...new Set(paths.map(({ ink }) => ink))];
        const dots = pathsOf(picture, 'bezier-points').filter(({ form }) => form === 'dots');
        expect(inksOf(dots)).to.deep.equal(inksOf(pathsOf(picture, layer)));
      }
    }
  });
});

describe('a surface', () => {
  // A level square of side 2, but for its middle point, which is 3 below. The surface dips by a quarter of that.
  const BOWL = '0,0,0 1,0,0 2,0,0 0,1,0 1,1,-3 2,1,0 0,2,0 1,2,0 2,2,0';
  const faint = (picture, name) => pathsOf(picture, name).filter(({ fill, dashed }) => fill < 1 || dashed);

  it('shows faintly the points and the net that are behind it, and only those', () => {
    const [above, below] = [80, -80].map((elevation) =>
      drawn('bezier-surface', { points: BOWL, elevation, azimuth: 0 }),
    );
    const [{ runs }] = faint(above, 'points');
    expect(runs[0]).to.have.length(1);
    expectNear(runs[0][0], above.view.toPixel([1, 1, -3]), 1e-6);
    expect(faint(above, 'polygon')[0].runs).to.have.length(2);
    expect([faint(below, 'points'), faint(below, 'polygon')]).to.deep.equal([[], []]);
  });

  it('hides nothing without its mesh', () => {
    expect(
      faint(drawn('bezier-surface', { points: BOWL, elevation: 80, hide: 'mesh' }), 'points'),
    ).to.deep.equal([]);
  });

  it('has no name of an axis on its mesh, from any side', () => {
    const side = (p, a, b) => (a[0] - p[0]) * (b[1] - p[1]) - (a[1] - p[1]) * (b[0] - p[0]) > 0;
    for (let azimuth = 0; azimuth < 360; azimuth += 30) {
      const picture = drawn('bezier-surface', { azimuth, resolution: 4 });
      const triangles = pathsOf(picture, 'mesh').flatMap(({ runs }) => runs);
      const covers = (at) =>
        triangles.some(([a, b, c]) => side(at, a, b) === side(at, b, c) && side(at, a, b) === side(at, c, a));
      expect(triangles).to.have.length(2 * 4 * 4);
      expect(picture.scene.labels.length).to.be.at.least(1);
      expect(
        picture.scene.labels.filter(({ at: [x, y] }) => covers([x - 4, y - 5])),
        `azimuth ${azimuth}`,
      ).to.deep.equal([]);
    }
  });
});
