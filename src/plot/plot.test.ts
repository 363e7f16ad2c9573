import { describe, it } from 'node:test';
import { expect } from 'chai';
import { plotOf, pointsOf } from '../../test/figures.js';
import { CUBIC, CURVE_TAGS, FIGURE_TAGS, zigzag } from '../../test/numbers.js';
import { LAYER_NAMES } from '../attributes/layer-names.js';
import { english } from '../messages/message.js';
import { describe as describeItem, readoutOf } from '../model/description.js';
import { write } from '../model/store/write.js';
import { figureOf } from '../standalone.js';

describe('what a figure keeps', () => {
  it('is its curve and its still shapes, when only t changes', () => {
    const figure = figureOf('decasteljau-steps', {});
    const current = () => [
      figure.shape,
      plotOf(figure)
        .draw()
        .scene.paths.find(({ layer }) => layer === 'curve'),
    ];
    const before = current();
    expect(before[1].runs).to.have.length(1);
    write(figure, 'script', { t: 0.9 });
    expect(current()).to.have.ordered.members(before);
  });

  it('is most of a long spline when a point moves, and the scene is that of a new figure', () => {
    for (const extra of [
      {},
      { closed: true },
      { degree: 5, weights: Array.from({ length: 600 }, (_, i) => 1 + (i % 3)) },
    ]) {
      const attributes = { points: zigzag(600), view: '0 -9 600 9', ...extra };
      const figure = figureOf('deboor-spline', attributes);
      for (const index of [0, 1, 299, 599]) {
        const before = new Set(plotOf(figure).draw().scene.paths);
        const points = figure.points.with(index, [index, 8]);
        write(figure, 'script', { points });
        const { scene } = plotOf(figure).draw();
        expect(scene).to.deep.equal(
          plotOf(figureOf('deboor-spline', { ...attributes, points })).draw().scene,
        );
        expect(scene.paths.filter((shape) => before.has(shape)).length).to.be.above(scene.paths.length / 2);
      }
    }
  });
});

describe('degenerate geometry', () => {
  const shapes = [
    '0,0 0,0 15,0 15,0',
    '0,0 1,1 2,2 3,3',
    '0,0 0,1 0,2 0,3',
    '2,2 2,2 2,2 2,2',
    '0,0 0,0 0,0 0,0',
    '4,0 0,1 4,1 0,0',
    '0,0 1e-9,4e-9 2e-9,5e-9 3e-9,0',
    '0,0 1e9,4e9 2e9,5e9 3e9,0',
    '1e9,1e9 1000000001,1000000004 1000000002,1000000005 1000000003,1e9',
    '1e9,1e-9 1e9,2e-9 1e9,3e-9 1e9,0',
    '0,0 1e100,4e99 -1e100,5e99 3e-100,0',
    '0,0,0 0,0,1 0,0,2 0,0,3',
    '1,1,1 1,1,1 1,1,1 1,1,1',
  ];
  const numbersIn = ({ paths: drawn, labels }) =>
    [...drawn.flatMap(({ runs }) => runs), labels.map(({ at }) => at)].flat(2);
  const expectFinite = (tag, attributes) => {
    for (const extra of [{ t: -1e9 }, { t: 0.5, aspect: 'fill' }, { t: 1e9 }]) {
      // `trace` takes the place of the curve.
      const show = LAYER_NAMES.filter((layer) => layer !== 'trace' || extra.aspect);
      const figure = figureOf(tag, { show, ...attributes, ...extra });
      const { scene } = plotOf(figure).draw();
      const where = JSON.stringify([tag, attributes, extra]);
      const drawn = new Set(scene.paths.map(({ layer }) => layer));
      const expected = {
        curve: [extra.aspect ? 'trace' : 'curve', 'points', 'point'],
        // One without area has no faces.
        surface: ['polygon', 'points'],
        incomplete: ['axes'],
      };
      const isBoard = attributes.drawable && (!attributes.points || tag === 'piecewise-bezier');
      expect([...drawn], where).to.include.members(expected[isBoard ? 'incomplete' : figure.shape.type]);
      expect(numbersIn(scene).every(Number.isFinite), where).to.equal(true);
      expect(
        [describeItem(figure), readoutOf(figure) ?? ''].map((phrase) => english.translate(phrase)) +
          JSON.stringify(scene.labels),
        where,
      ).not.to.match(/NaN|Infinity/);
    }
  };

  for (const points of shapes) {
    it(`draws ${points} in finite numbers, on every layer`, () => {
      // Points that repeat may leave a fit by chord length undetermined, which gets a message.
      const needed = {
        'fitted-spline': { spacing: 'uniform' },
        'bezier-triangle': { points: points.replace(/ \S+$/, '') },
        'revolved-surface': { points: points.replace(/(,[^, ]+),\S+/g, '$1') },
        'subdivision-surface': { faces: '0 1 2; 0 3 1; 0 2 3; 1 3 2' },
      };
      for (const tag of FIGURE_TAGS) expectFinite(tag, { points, ...needed[tag] });
      expectFinite('bezier-curve', { points, weights: '1 1e9 1e-9 1' });
      for (const method of ['cubic', 'catmull-rom', 'lagrange']) {
        for (const closed of [false, true])
          expectFinite('interpolating-spline', { points, method, closed, spacing: 'chord' });
      }
    });
  }

  it('draws one point, and an empty board', () => {
    for (const tag of CURVE_TAGS) {
      expectFinite(tag, { drawable: true });
      if (tag !== 'subdivision-curve' && tag !== 'fitted-spline')
        expectFinite(tag, { points: '1,2', drawable: tag === 'piecewise-bezier' });
    }
  });

  it('draws awkward and repeated knots', () => {
    expectFinite('deboor-spline', { points: CUBIC, knots: '.3 .3 .3 .3 .9 .9 .9 .9' });
    expectFinite('deboor-spline', { points: zigzag(9), knots: '0 0 0 0 1 1 1 1 1 2 2 2 2' });
    expectFinite('deboor-spline', { points: zigzag(6), knots: '0 0 0 0 0 2 2 2 2 2' });
  });

  it('draws few grid lines for a large figure in space, of which little is in view', () => {
    const { scene } = plotOf(
      figureOf('bezier-curve', {
        points: '0,0,0 1e9,1e9,1e9',
        view: '-1 -1 8 8',
        show: 'grid',
      }),
    ).draw();
    const lines = scene.paths.filter(({ layer }) => layer === 'grid').flatMap(({ runs }) => runs);
    expect(lines.length).to.be.within(4, 1000);
  });

  it('clamps t to the domain', () => {
    expect(figureOf('deboor-spline', { points: CUBIC, knots: '.3 .3 .3 .3 .9 .9 .9 .9', t: 1 }).t).to.equal(
      0.9,
    );
  });

  it('has a normal at an end where two points coincide', () => {
    for (const t of [0, 1]) {
      const { scene } = plotOf(
        figureOf('bezier-curve', {
          points: '0,0 0,0 15,0 15,0',
          show: 'normal',
          t,
        }),
      ).draw();
      const [[foot, neck]] = scene.paths.find(({ layer }) => layer === 'normal').runs;
      expect(neck[0]).to.be.closeTo(foot[0], 1e-6);
      expect(foot[1] - neck[1]).to.be.above(30);
    }
  });
});

describe('a plot of two items', () => {
  const overlay = { tag: 'bezier-curve', attributes: { overlay: '', points: '10,0 12,9' } };
  const figure = figureOf('bezier-curve', { points: '0,0 1,2 2,0' }, [overlay]);
  const { scene, view } = plotOf(figure).draw();

  it('fits both, and draws layer by layer', () => {
    expect(view.box.flat()).to.deep.equal([0, 0, 12, 9]);
    expect(scene.paths.map(({ layer }) => layer).join(' ')).to.equal(
      'polygon polygon curve curve points points',
    );
    const dots = scene.paths.filter(({ layer }) => layer === 'points').map(({ runs }) => runs.flat());
    expect(dots).to.deep.equal([figure, ...figure.children].map(({ points }) => points.map(view.toPixel)));
    expect(scene.labels.map(({ sub }) => sub).sort()).to.deep.equal(['0', '0', '1', '1', '2']);
  });

  it("lists the second item's handles after the first's", () => {
    const handles = plotOf(figure).handles(() => {});
    handles.handleAt(4).move(view.toPixel([5, 5]));
    expect([handles.places.length, pointsOf(figure), pointsOf(figure.children[0])]).to.deep.equal([
      5,
      '0,0 1,2 2,0',
      '10,0 5,5',
    ]);
  });
});
