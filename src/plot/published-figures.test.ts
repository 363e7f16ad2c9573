// What the figures of published notes need.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { figure, plotOf } from '../../test/figures.js';
import { CUBIC } from '../../test/numbers.js';
import { readLabel } from '../notation/label.js';
import { placeLabels } from '../scene/labels.js';
import { NATURAL_SIZE } from '../scene/scene.js';
import { figureOf } from '../standalone.js';

const draw = (tag, attributes, children = [], size = NATURAL_SIZE) =>
  plotOf(figureOf(tag, attributes, children), size).draw();
const inLayer = (list, name) => list.filter(({ layer }) => layer === name);

describe('a graph', () => {
  it('is wholly in view with aspect="fill", however far it swings', () => {
    const points = Array.from({ length: 19 }, (_, i) => [i - 9, +(i === 9)]).join(' ');
    const { scene } = draw('interpolating-spline', {
      spacing: 'x',
      method: 'lagrange',
      aspect: 'fill',
      points,
    });
    const heights = inLayer(scene.paths, 'curve').flatMap(({ runs }) => runs.map(([[, y]]) => y));
    expect(Math.min(...heights)).to.be.above(0);
    expect(Math.max(...heights)).to.be.below(scene.height);
  });

  it('numbers an axis at the foot of the picture, at any height of that', () => {
    for (const height of [300, 301, 302, 364.8]) {
      const { scene } = draw('bezier-curve', { points: '1,5 5,8 9,5', show: 'axes' }, [], {
        width: 640,
        height,
      });
      expect(
        scene.labels.filter(({ plain, at }) => plain && at[1] > height - 22).length,
        `${height}`,
      ).to.be.above(3);
    }
  });

  it('breaks the axis that does not reach its zero', () => {
    const slanted = (points) =>
      inLayer(draw('bezier-curve', { points, show: 'axes' }).scene.paths, 'axes')
        .flatMap(({ form, runs }) => (form === 'lines' ? runs : []))
        .filter(([a, b]) => Math.abs(a[0] - b[0]) > 1 && Math.abs(a[1] - b[1]) > 1).length;
    expect(['0,0 4,3 8,0', '0,10 4,13 8,10', '20,10 24,13 28,10'].map(slanted)).to.deep.equal([0, 2, 4]);
  });
});

describe('names', () => {
  it('of functions have their Greek letters', () => {
    expect(['\\phi(x)', "C'(t)", '\\phi (golden)'].map((label) => readLabel(label).text)).to.deep.equal([
      `${readLabel('\\phi').text}(x)`,
      'C′(t)',
      '\\phi (golden)',
    ]);
  });

  it('of a level go with a dash', () => {
    const { scene } = draw('decasteljau-steps', { points: CUBIC, 'level-symbols': '- - X' });
    expect(scene.labels.map(({ text }) => text).join('')).to.equal('bbbbX');
  });

  it('that have no clear place lie on as little as they can', () => {
    const size = { width: 300, height: 300 };
    const level = (y) => [[0, y], [300, y]]; // prettier-ignore
    const paths = [
      { form: 'lines', ink: 'text', width: 1, runs: [120, 126, 132, 138, 144, 150, 168, 186].map(level) },
    ];
    const request = {
      text: 'a long label',
      upright: true,
      anchor: [150, 150],
      away: [0, -1],
      rank: -1,
      gap: 6,
      keptWithin: 300,
    };
    const [{ at }] = placeLabels([request], paths, size);
    expect(at[1]).to.be.above(150);
  });
});

describe('data', () => {
  it('has a dot in the legend', () => {
    for (const child of [
      { tag: 'curve-mark', attributes: { at: '1,1 2,2', shape: 'dot', legend: 'data' } },
      { tag: 'bezier-curve', attributes: { overlay: '', points: '1,1 2,2', hide: 'curve', legend: 'data' } },
    ]) {
      const { scene } = draw('bezier-curve', { points: CUBIC }, [child]);
      expect(inLayer(scene.paths, 'legend').map(({ form }) => form)).to.deep.equal(['lines', 'dots']);
    }
  });

  it('takes its degree from its knots, and is told that degree if it has another', () => {
    const item = figure('deboor-spline', { points: '0,0 1,1 2,0 3,1 4,0', knots: '0 0 0 1 1 2 2 2' });
    expect([item.problems, item.shape.degree]).to.eql([[], 2]);
    const cubic = figure('deboor-spline', { points: item.points, knots: item.shape.knots, degree: 3 });
    expect(cubic.problems[0].message).to.contain('degree="2"');
  });
});
