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
      const faces = pathsOf(picture, 'mesh').flatMap(({ runs }) => runs);
      const covers = (at) =>
        faces.some((face) => face.every((corner, i) => side(at, face.at(i - 1), corner)));
      expect(faces.length).to.be.within(4 * 4, 2 * 4 * 4);
      expect(covers([picture.scene.width / 2, picture.scene.height / 2 - 20])).to.equal(true);
      expect(picture.scene.labels.length).to.be.at.least(1);
      expect(
        picture.scene.labels.filter(({ at: [x, y] }) => covers([x - 4, y - 5])),
        `azimuth ${azimuth}`,
      ).to.deep.equal([]);
    }
  });
});

describe('labels and marks', () => {
  const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

  it('run the extension of a circular arc round the whole circle', () => {
    const picture = drawn('bezier-curve', {
      points: '1,0 1,1 0,1',
      weights: [1, Math.SQRT1_2, 1],
      show: 'extension',
      view: '-2 -2 2 2',
    });
    const places = pathsOf(picture, 'extension').flatMap(({ runs }) =>
      runs.flat().map((pixel) => picture.view.toWorld(pixel)),
    );
    for (const place of places) expect(Math.hypot(...place)).to.be.closeTo(1, 1e-6);
    for (const far of [
      [-1, 0],
      [0, -1],
      [-Math.SQRT1_2, -Math.SQRT1_2],
    ])
      expect(places.some((place) => gap(place, far) < 0.1)).to.equal(true);
  });

  it("give repeated points the curve's own colour", () => {
    const picture = drawn('bezier-curve', { repeat: 'point', color: '#123456' });
    expect([...new Set(pathsOf(picture, 'point').map(({ ink }) => ink))]).to.deep.equal(['#123456']);
  });

  it('keep the numbers of an axis beside a long title, on a phone', () => {
    const numbers = (xTitle) =>
      plotOf(figureOf('bezier-curve', { show: 'axes', hide: 'labels', xTitle }), { width: 360, height: 240 })
        .draw()
        .scene.labels.filter(({ plain }) => plain)
        .map(({ text }) => text);
    expect(numbers('days since the seeds were sown')).to.deep.equal(numbers(''));
  });

  it('draw an axis at its true zero where that is near', () => {
    const { scene, view } = drawn('bezier-curve', {
      points: '-1,0.15 0,1 1,0.15',
      aspect: 'fill',
      show: 'axes',
    });
    const [, zero] = view.toPixel([0, 0]);
    const isAxis = (run) => run.every(([, y]) => Math.abs(y - zero) < 1e-6) && gap(...run) > 300;
    expect(pathsOf({ scene }, 'axes').some(({ runs }) => runs.some(isAxis))).to.equal(true);
  });

  it('put no label of a crowded construction nearer to another point than to its own', () => {
    const quintic = figureOf('decasteljau-steps', { points: '0,0 1,3 3,4 5,3 6,0 4,-1' });
    const plot = plotOf(quintic, { width: 375, height: 260 });
    const { scene, view } = plot.draw();
    const levels = quintic.shape.constructionAt(0.5).levels.map((level) => level.map(view.toPixel));
    expect(scene.labels.length).to.be.above(12);
    for (const { at, sub, sup } of scene.labels) {
      // About the box of a letter with scripts, which ends and starts at `at`.
      const away = ([x, y]) =>
        Math.hypot(
          Math.max(Math.abs(x - at[0] + 1) - 8.5, 0),
          Math.max(Math.abs(y - at[1] + (sup ? 5.5 : 4)) - (sup ? 11.5 : 10), 0),
        );
      expect(away(levels[+(sup || 0)][+sub]), `b${sub}^${sup}`).to.be.below(
        Math.min(...levels.flat().map(away)) + 2,
      );
    }
  });

  it('scale the line and the dots as the author asks', () => {
    const picture = drawn('bezier-curve', { thickness: 2, dotSize: 1.5 });
    expect(['curve', 'points'].map((name) => pathsOf(picture, name)[0].width)).to.deep.equal([6, 15]);
    expect(pathsOf(drawn('bezier-curve', { dot: 'none' }), 'points')).to.deep.equal([]);
  });

  it('draw the binormal of a curve in a level plane straight up', () => {
    const [[foot, neck]] = pathsOf(
      drawn('bezier-curve', { points: '0,0,1 2,0,1 2,2,1', show: 'binormal' }),
      'binormal',
    )[0].runs;
    expect(neck[0]).to.be.closeTo(foot[0], 1e-9);
    expect(neck[1]).to.be.below(foot[1] - 20);
  });
});
