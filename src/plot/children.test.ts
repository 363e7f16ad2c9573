import { describe, it } from 'node:test';
import { expect } from 'chai';
import { plotOf } from '../../test/figures.js';
import { CUBIC } from '../../test/numbers.js';
import { english } from '../messages/message.js';
import { describe as describeItem } from '../model/description.js';
import { write } from '../model/store/write.js';
import { NATURAL_SIZE, PALETTE } from '../scene/scene.js';
import { figureOf } from '../standalone.js';
import { renderSVG, renderTikZ } from '../static.js';

const mark = (attributes) => ({ tag: 'curve-mark', attributes });
const formula = (attributes) => ({ tag: 'curve-formula', attributes });
const overlay = (attributes, tag = 'bezier-curve') => ({ tag, attributes: { overlay: '', ...attributes } });

function draw(attributes, children = [], tag = 'bezier-curve', size = NATURAL_SIZE) {
  const figure = figureOf(tag, { points: CUBIC, ...attributes }, children);
  const { scene, view } = plotOf(figure, size).draw();
  const of = (layer) => scene.paths.filter((path) => path.layer === layer);
  const names = scene.labels.map(({ text, sub, sup }) => text + sub + (sup && `^${sup}`));
  return { figure, scene, view, of, names };
}

const expectNear = (a, b) => a.forEach((x, k) => expect(x).to.be.closeTo(b[k], 1e-6));
const isWithin = ([x, y], [[left, top], , [right, bottom]]) => x > left && x < right && y > top && y < bottom;

describe('names', () => {
  it('are those of the list, and then the usual ones', () => {
    expect(draw({ 'point-labels': 'A - Q_0', 'first-index': 1 }).names).to.have.members(['A', 'Q0', 'P4']);
  });

  it('of levels are their letters, and then have superscripts', () => {
    const { names } = draw({ 'level-symbols': 'Q R' }, [], 'decasteljau-steps');
    expect(names).to.include.members(['b0', 'Q0', 'Q2', 'R1', 'b0^3']);
  });

  it('have the coordinates beside them, as the axes have titles', () => {
    const { names } = draw({ show: 'coordinates', 'point-labels': '- B', 'x-title': 'time (s)' });
    expect(names).to.include.members(['(0, 0)', 'B', '(1, 4)', '(3, 0)', 'time (s)']);
  });

  it('are kept in a picture that has no clear place', () => {
    const crowded = { show: 'mesh axes', hide: 'labels', points: undefined };
    const { names } = draw(crowded, [mark({ at: 't', text: 'top' })], 'bezier-surface', {
      width: 200,
      height: 150,
    });
    expect(names).to.include('top');
  });
});

describe('an anchor', () => {
  // The cubic at t = 0.5, by de Casteljau's halving.
  const places = {
    '2,3': [2, 3],
    '(1/2, -1)': [0.5, -1],
    B: [1, 4],
    'b_{3}': [3, 0],
    'b_0^1': [0.5, 2],
    'b1^2': [2, 3.5],
    t: [1.5, 3.375],
    't = 1': [3, 0],
    'other.P1': [7, 8],
    'other.t': [6, 7],
  };
  for (const [at, place] of Object.entries(places)) {
    it(`${at} is at ${place}`, () => {
      const children = [mark({ at }), overlay({ id: 'other', points: '5,6 7,8' })];
      const { of, view } = draw({ 'point-labels': 'A B' }, children, 'decasteljau-steps');
      expectNear(view.toWorld(of('marks')[0].runs[0][0]), place);
    });
  }

  it('follows t and the points', () => {
    const { figure } = draw({}, [mark({ at: 't P1' })]);
    write(figure, 'script', { t: 1, points: '0,0 5,5 9,1' });
    const { scene, view } = plotOf(figure).draw();
    expectNear(
      scene.paths.find(({ layer }) => layer === 'marks').runs[0].flatMap((pixel) => view.toWorld(pixel)),
      [9, 1, 5, 5],
    );
  });

  const refusals = [
    [mark({ at: 'Z' }), /^curve-mark 1: at: "Z" is unknown.* P0, P1, P2, P3, t/],
    [mark({ id: 'm', at: 't=2' }), /^curve-mark "m": .*from 0 to 1/],
    [mark({ at: '1,2,3' }), /3 coordinates/],
    [mark({ at: 'P0', shape: 'arrow' }), /two or more/],
    [mark({ at: 'P0', color: 'bleu' }), /Did you mean "blue"/],
    [mark({}), /at: is missing/],
    [formula({ y: 'sin(w)' }), /y: .*"w" is unknown.*Use x/],
    [formula({ x: 't', y: 't', z: 't' }), /in the plane/],
    [formula({ y: 'sqrt(x)', domain: '-2 -1' }), /no value/],
    [overlay({ points: '0,0,0 1,1,1' }), /^bezier-curve 1: points: found 3 coordinates/],
    [{ tag: 'bezier-curve' }, /attribute overlay/],
    [null, /list of objects/],
  ];
  for (const [child, message] of refusals) {
    it(`or a child is refused with ${message}`, () => expect(() => draw({}, [child])).to.throw(message));
  }
});

describe('a plot with children', () => {
  it('has room for them, but not for a graph without a domain', () => {
    const boxWith = (...children) => draw({}, children).view.box.flat();
    expect(boxWith(mark({ at: '9,1', radius: 2 }))).to.eql([0, -1, 11, 5]);
    expect(boxWith(formula({ y: 'x', domain: '-2 1' }))).to.eql([-2, -2, 3, 5]);
    expect(boxWith(formula({ y: 'x^3' }), mark({ at: '50,50', hidden: '' }))).to.eql([0, 0, 3, 5]);
  });

  it('draws a formula on its graph, across the view', () => {
    const { of, view } = draw({}, [formula({ y: '2 + sin(x)' })]);
    const [line] = of('formulas')[0].runs;
    for (const [x, y] of line.map((pixel) => view.toWorld(pixel)))
      expect(y).to.be.closeTo(2 + Math.sin(x), 1e-9);
    expect([line[0][0] <= 0, line.at(-1)[0] >= view.width]).to.eql([true, true]);
  });

  it('draws them in space', () => {
    const helix = formula({ x: 'cos(t)', y: 'sin(t)', z: 't/4', domain: '0 2pi' });
    const { of, view } = draw({ points: '0,0,0 1,2,1 2,0,2' }, [helix, mark({ at: '(1, 1, 1)' })]);
    expectNear(of('formulas')[0].runs[0].at(-1), view.toPixel([1, 0, Math.PI / 2]));
    expectNear(of('marks')[0].runs[0][0], view.toPixel([1, 1, 1]));
  });

  it('gives each curve the next free colour', () => {
    const { of } = draw({}, [overlay({}), overlay({ color: 'orange', dashed: '' }), formula({ y: 'x' })]);
    expect(of('curve').map(({ ink, dashed }) => [ink, !!dashed])).to.eql([
      ['curve', false],
      ['color2', false],
      ['color1', true],
    ]);
    expect(of('formulas')[0].ink).to.equal('color3');
  });

  it('lets the pieces of a spline share its colour', () => {
    const { of } = draw({ points: undefined, color: '#123456' }, [], 'deboor-spline');
    expect(of('segments').map(({ ink }) => ink)).to.eql(['#123456']);
  });

  for (const [width, height] of [
    [640, 365],
    [343, 264],
    [200, 154],
  ]) {
    it(`keeps its legend clear of the drawing at ${width} px`, () => {
      for (const points of [CUBIC, '0,0 9,0 9,5 0,5 0,1 8,1 8,4 1,4', '0,5 4,0 8,5']) {
        const children = [overlay({ legend: 'second' }, 'interpolating-spline')];
        const { of, scene } = draw({ points, legend: 'first' }, children, 'bezier-curve', { width, height });
        const [frame] = of('legend')[0].runs;
        const ends = [...of('points'), ...of('polygon')].flatMap(({ runs }) => runs.flat());
        const labels = scene.labels.filter(({ layer }) => layer !== 'legend').map(({ at }) => at);
        expect([...ends, ...labels].filter((pixel) => isWithin(pixel, frame))).to.eql([]);
        expect(scene.labels.filter(({ at }) => isWithin(at, frame)).map(({ text }) => text)).to.eql([
          'first',
          'second',
        ]);
      }
    });
  }

  it('describes them', () => {
    const { figure } = draw({}, [
      mark({ at: 'P0 P1', text: 'leg' }),
      formula({ y: 'x^2', legend: 'parabola' }),
    ]);
    expect(english.translate(describeItem(figure))).to.match(
      /a line through P0, P1 “leg”; the graph of y = x\^2 “parabola”$/,
    );
  });

  it('has a limit', () => {
    const marks = (count) => Array.from({ length: count }, () => mark({ at: 'P0' }));
    expect(draw({}, marks(500)).of('marks')).to.have.length(500);
    expect(() => draw({}, marks(501))).to.throw('limit of 500');
  });

  it("keeps the author's text as text in SVG and TikZ", () => {
    const text = '<b>&\\input{x}%';
    const given = ['bezier-curve', { legend: text, color: 'green' }, [mark({ at: 'P1', text })]];
    const [svg, tikz] = [renderSVG(...given), renderTikZ(...given)];
    expect(svg.split('&lt;b&gt;&amp;\\input{x}%</text>')).to.have.length(3);
    expect(svg).to.contain(PALETTE.color2).and.not.contain('<b>');
    expect(tikz.split('\n').slice(1).join()).not.to.match(/\\input|[^\\]%/);
  });
});
