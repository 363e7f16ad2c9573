import { describe, it } from 'node:test';
import { expect } from 'chai';
import { dragPoint, figure, move } from '../../../test/figures.js';
import { slidersOf } from '../../features/controls/slider-ranges.js';
import { writeHTML } from '../../features/export/html.js';
import { kindOf } from '../../standalone.js';
import { addEdit, removeEdit } from '../edits.js';
import { Figure } from '../figure.js';
import { setChildren } from './children.js';
import { resetToAuthored } from './resets.js';
import { travel } from './undo.js';
import { applyEdit, moveT, write } from './write.js';

const [OUTER, INNER] = ['0,0 1,4 2,5 3,0', '5,5 6,7 8,5'];

function plot(outer, ...overlays) {
  const events = [];
  const make = ({ tag = 'bezier-curve', ...values }, name) => {
    const figure = new Figure(kindOf(tag));
    figure.fire = ({ type }) => type === 'point-change' && events.push(name);
    write(figure, 'author', values);
    return figure;
  };
  const figures = [
    { points: OUTER, ...outer },
    ...overlays.map((values) => ({ overlay: true, ...values })),
  ].map(make);
  setChildren(figures[0], figures.slice(1));
  return { figures, events, points: () => figures.map((item) => item.points.join(' ')) };
}

describe('an overlay', () => {
  it("has its parent's points or its own, and fires for its own alone", () => {
    const { figures, events, points } = plot({}, {}, { points: INNER });
    move(figures[0], 0, [9, 9]);
    move(figures[2], 0, [1, 1]);
    move(figures[1], 1, [2, 2]);
    expect(points()).to.eql(['9,9 2,2 2,5 3,0', '9,9 2,2 2,5 3,0', '1,1 6,7 8,5']);
    expect(events).to.eql([0, 2, 0]);
  });

  it('shares one history, which any of them walks', () => {
    const { figures, points } = plot({}, { points: INNER });
    const states = [points()];
    for (const figure of [...figures, figures[0]]) {
      move(figure, 0, [states.length, 0]);
      states.push(points());
    }
    for (const state of states.slice(0, -1).reverse()) {
      travel(figures[1], 'undo');
      expect(points()).to.eql(state);
    }
    travel(figures[0], 'redo');
    expect(points()).to.eql(states[1]);
    resetToAuthored(figures[0]);
    expect(points()).to.eql(states[0]);
  });

  it('has t at the same share of its domain', () => {
    const { figures } = plot({}, { tag: 'deboor-spline', knots: '2 2 2 2 6 6 6 6', t: 3 });
    const parameters = () => figures.map((item) => item.t);
    expect(parameters()).to.eql([0.25, 3]);
    moveT(figures[0], 'viewer', 0.75);
    expect(parameters()).to.eql([0.75, 5]);
    write(figures[1], 'script', { t: 4 });
    expect(parameters()).to.eql([0.5, 4]);
    resetToAuthored(figures[1]);
    expect(parameters()).to.eql([0.25, 3]);
  });

  it('gives its t to a figure that follows its parent, and takes it along when it leaves', () => {
    const { figures } = plot({}, { t: 0.25 });
    const both = [figures[0], figure('bezier-curve', {}, figures[0])];
    expect(both.map(({ t }) => t)).to.eql([0.25, 0.25]);
    write(figures[1], 'author', { t: 0.75 });
    expect(both.map(({ t }) => t)).to.eql([0.75, 0.75]);
    setChildren(figures[0], []);
    expect(both.map(({ t }) => t)).to.eql([0.5, 0.5]);
  });

  it("overrules the reader's t with a new attribute, but never its parent's attribute", () => {
    const after = (outer) => {
      const { figures } = plot(outer, { t: 0.25 });
      moveT(figures[0], 'viewer', 0.1);
      write(figures[1], 'author', { t: 0.75 });
      return figures[0].t;
    };
    expect([after({}), after({ t: 0.4 })]).to.eql([0.75, 0.1]);
  });

  it('is a figure of its own again when it leaves', () => {
    const { figures, points } = plot({}, { points: INNER }, {});
    setChildren(figures[0], []);
    move(figures[0], 0, [9, 9]);
    expect(points().slice(1)).to.eql([INNER, new Figure(kindOf('bezier-curve')).points.join(' ')]);
  });

  it('is written into its parent, without what they share', () => {
    const { figures } = plot({ pointLabels: 'a b; c' }, { dashed: true }, { points: INNER });
    expect(writeHTML(figures[0]).split('\n')).to.eql([
      `<bezier-curve points="${OUTER}" point-labels="a b; c">`,
      '  <bezier-curve dashed="" overlay=""></bezier-curve>',
      `  <bezier-curve points="${INNER}" overlay=""></bezier-curve>`,
      '</bezier-curve>',
    ]);
  });
});

describe('what belongs to a point', () => {
  it('stays with it, also in an overlay', () => {
    const given = { drawable: true, pointLabels: 'A B C D', highlight: 2, sliders: 'weights:2' };
    const { figures } = plot(given, { weights: '1 2 3 4' });
    const [item, overlay] = figures;
    applyEdit(figures[0], removeEdit(item, 0));
    expect(item.values).to.deep.include({
      pointLabels: ['B', 'C', 'D'],
      highlight: 1,
      sliders: ['weights:1'],
    });
    applyEdit(figures[0], addEdit(item, 1, [1, 1]));
    expect(overlay.values).to.deep.include({
      pointLabels: ['B', '-', 'C', 'D'],
      weights: [2, 1, 3, 4],
    });
  });

  it('waits for it on an empty board', () => {
    const { figures } = plot({ drawable: true, points: '', pointLabels: 'A B C' }, { weights: '1 3 1' });
    for (const i of [0, 1, 2]) applyEdit(figures[0], addEdit(figures[0], i, [i, i % 2]));
    expect(figures[1].settings).to.deep.include({ pointLabels: ['A', 'B', 'C'], weights: [1, 3, 1] });
  });
});

describe('sliders', () => {
  const slidersFor = (values) => slidersOf(plot(values).figures[0]);

  it("are one for each weight, in a range that holds the author's", () => {
    const { sliders } = slidersFor({ sliders: 'weights weights:1', weights: '1 9 1 1' });
    expect(sliders.map(({ value, max }) => [value, max])).to.eql([
      [1, 5],
      [9, 9],
      [1, 5],
      [1, 5],
    ]);
    expect(sliders[2].changeTo(2)).to.eql({ weights: [1, 9, 2, 1] });
  });

  it('say what cannot have one, and leave the others', () => {
    const { sliders, problem } = slidersFor({ sliders: 'wieghts samples' });
    expect([sliders.length, problem.message]).to.satisfy(
      ([count, text]) => count === 1 && text.includes('"weights"?'),
    );
    expect(slidersFor({ sliders: 'weights:4' }).problem.message).to.contain('weights:0 to weights:3');
  });
});

describe('a graph', () => {
  it('keeps its x increasing when a linked figure is dragged', () => {
    const graph = figure('interpolating-spline', { spacing: 'x', points: '0,0 1,2 2,1 3,3' });
    dragPoint(figure('bezier-curve', {}, graph), 1, [3.5, 4]);
    expect(graph.problems).to.deep.equal([]);
    expect(graph.points[1][0]).to.be.within(1.9, 2);
    expect(graph.points[1][1]).to.equal(4);
  });
});
