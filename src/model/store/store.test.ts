import { describe, it } from 'node:test';
import { expect } from 'chai';
import { begin, dragPoint, figure, plotOf, pointsOf } from '../../../test/figures.js';
import { CUBIC, SEVEN } from '../../../test/numbers.js';
import { addEdit, refineEdit, removeEdit } from '../edits.js';
import { follow } from './links.js';
import { resetToAuthored, resetWithForm, revertReadersChanges, revertViewing } from './resets.js';
import { canTravel, travel } from './undo.js';
import { applyEdit, moveT, write } from './write.js';

const cubic = (values = {}) => figure('bezier-curve', { points: CUBIC, ...values });
const refine = (refined, t = 0.5) => applyEdit(refined, refineEdit(refined, t));
const script = (written, change) => write(written, 'script', change);
const typesOf = ({ heard }) => heard.splice(0).map(({ type }) => type);
const errorsOf = (...figures) => figures.flatMap((item) => item.problems.map(({ message }) => message));

describe('a write', () => {
  it('fires what its origin says, in every linked figure', () => {
    const a = cubic();
    const b = figure('deboor-spline', {}, a);
    const heard = (action) => (action(), [typesOf(a).join(), typesOf(b).join()]);
    const both = (types) => [types, types];
    expect(heard(() => script(b, { points: SEVEN, t: 0.1 }))).to.deep.equal(both(''));
    expect(heard(() => dragPoint(a, 1, [1, 1], [2, 2]))).to.deep.equal(
      both('point-change,point-change,change'),
    );
    expect(heard(() => moveT(b, 'viewer', 0.3))).to.deep.equal(both('t-change,change'));
    expect(heard(() => moveT(b, 'playback', 0.4))).to.deep.equal(both('t-change'));
    expect(heard(() => write(a, 'viewer', { azimuth: 10 }))).to.deep.equal(both('change'));
    expect(heard(() => travel(b, 'undo'))).to.deep.equal(both('point-change,change'));
    expect(heard(() => resetToAuthored(b))).to.deep.equal(both('point-change,t-change,change'));
    expect(heard(() => resetToAuthored(b))).to.deep.equal(both(''));
    expect(heard(() => (dragPoint(a, 0), resetWithForm(a)))).to.deep.equal(both(''));
  });

  it('that is refused leaves no trace', () => {
    const points = Array.from({ length: 101 }, (_, i) => [i, 0]);
    const a = cubic({ points, locked: [100] });
    const b = figure('deboor-spline', { weights: points.map(() => 2) }, a);
    const before = [a.values, b.values];
    expect(applyEdit(a, addEdit(a, 0, [9, 9])).message).to.contain('degree 100');
    expect([a.values, b.values]).to.deep.equal(before);
    expect([a.heard, errorsOf(a, b), canTravel(a, 'undo')]).to.deep.equal([[], [], false]);
  });

  it('shares u and v between surfaces', () => {
    const a = figure('bezier-surface');
    const b = figure('bezier-surface', { v: 0.9 }, a);
    moveT(a, 'viewer', 0.6);
    expect([a, b].map((item) => [item.parameter('u'), item.parameter('v'), item.t])).to.deep.equal(
      Array(2).fill([0.6, 0.9, 0.6]),
    );
  });

  it('builds no shape when only a parameter, the camera or the drawing changes', () => {
    const surface = figure('bezier-surface');
    const { shape } = surface;
    script(surface, { u: 0.1, v: 0.2, azimuth: 5, show: 'grid', resolution: 3, label: 'Mine' });
    expect(surface.shape).to.equal(shape);
  });
});

describe('the history', () => {
  it('outlives members that join and leave, and goes with each', () => {
    const a = cubic();
    dragPoint(a, 1, [9, 9]);
    const [b, c] = [figure('bezier-curve', {}, a), figure('deboor-spline', {}, a)];
    follow(c, undefined);
    for (const member of [b, c]) travel(member, 'undo');
    expect([a, b, c].map(pointsOf)).to.deep.equal([CUBIC, CUBIC, CUBIC]);
  });

  it("takes a follower back to its former leader's sample", () => {
    const a = figure('deboor-spline');
    const [sample, b] = [pointsOf(a), figure('bezier-curve', {}, a)];
    dragPoint(b, 1, [9, 9]);
    follow(b, undefined);
    travel(b, 'undo');
    expect(pointsOf(b)).to.equal(sample);
  });

  it('keeps the lists of a figure that has joined since in step', () => {
    const a = cubic({ drawable: true });
    applyEdit(a, addEdit(a, 1, [5, 5]));
    const b = figure('bezier-curve', { weights: '1 2 3 4 5', locked: '4' }, a);
    travel(a, 'undo');
    expect([errorsOf(b), b.settings.weights, b.settings.locked]).to.deep.equal([[], [1, 3, 4, 5], [3]]);
    travel(a, 'redo');
    expect(b.settings.weights).to.deep.equal([1, 2, 3, 4, 5]);
  });

  it('passes over the steps of a figure that has left', () => {
    const a = cubic();
    const b = figure('bezier-curve', { weights: '1 1 1 1' }, a);
    dragPoint(a, 1, [9, 9]);
    applyEdit(b, { change: { weights: [1, 5, 1, 1] } });
    follow(b, undefined);
    travel(a, 'undo');
    expect([pointsOf(a), canTravel(a, 'undo')]).to.deep.equal([CUBIC, false]);
  });

  it('redoes an edit that a follower cannot show', () => {
    const a = cubic();
    const b = figure('piecewise-bezier', {}, a);
    refine(a);
    for (const direction of ['undo', 'redo']) travel(a, direction);
    expect([a.points.length, errorsOf(b).length]).to.deep.equal([5, 1]);
  });

  it('keeps a drag whole while a figure joins and leaves under it', () => {
    const a = cubic();
    const gesture = begin(a);
    dragPoint(a, 1, [8, 8]);
    follow(figure('bezier-curve', {}, a), undefined);
    dragPoint(a, 1, [9, 9]);
    gesture.end();
    expect(typesOf(a)).to.deep.equal(['point-change', 'point-change', 'change']);
    travel(a, 'undo');
    expect(pointsOf(a)).to.equal(CUBIC);
  });

  it('holds the last 200 edits', () => {
    const a = cubic();
    for (let i = 1; i <= 205; i++) dragPoint(a, 0, [i, 0]);
    while (canTravel(a, 'undo')) travel(a, 'undo');
    expect(a.points[0]).to.deep.equal([5, 0]);
  });
});

describe("a script's write after an edit", () => {
  const START = '0.2,0 1,4.4 2,5 13,0.3';
  const cases = [
    ['moves the edited point anywhere', '0.2,0 -40,7 2,5 13,0.3', true],
    ['rounds all points', '0,0 3,3 2,5 13,0', true],
    ['rounds all points to quarters', '0.25,0 3.25,3 2,5 13,0.25', true],
    ['rounds all points to even numbers', '0,0 4,2 2,6 14,0', true],
    ['brings points on a coarse grid', '0,0 0,5 5,5 15,0', false],
    [
      'has passed through single precision',
      [
        [Math.fround(0.2), 0],
        [3.3, 2.9],
        [2, 5],
        [13, Math.fround(0.3)],
      ],
      true,
    ],
    ['moves another point', '0.2,0 3.3,2.9 2,6 13,0.3', false],
    ['brings as many other points', '0,0 1,1 2,0 3,1', false],
    ['adds a point', '0.2,0 3.3,2.9 2,5 13,0.3 4,4', false],
    ['goes into space', '0.2,0,0 3.3,2.9,0 2,5,0 13,0.3,0', false],
  ];
  for (const [what, points, isCorrection] of cases) {
    it(`is ${isCorrection ? 'undone with it' : 'the end of undo'} if it ${what}`, () => {
      const a = cubic({ points: START });
      const b = figure('deboor-spline', {}, a);
      dragPoint(b, 1, [3.3, 2.9]);
      script(a, { points });
      const written = pointsOf(a);
      travel(b, 'undo');
      expect(pointsOf(a)).to.equal(isCorrection ? START : written);
      travel(b, 'redo');
      expect(pointsOf(b)).to.equal(written);
    });
  }

  it('is no correction after a reset, but for a rounding', () => {
    const a = cubic();
    script(a, { points: '1,1 2,7 5,4 9,2' });
    resetToAuthored(a);
    script(a, { points: '0.3,1.1 1.2,0.7 2.1,2.2 3.3,0.9' });
    revertReadersChanges(a);
    expect([a.points[0], canTravel(a, 'undo')]).to.deep.equal([[0.3, 1.1], false]);
  });

  it('leaves redo alone when it hands the sample back', () => {
    const a = figure('bezier-curve');
    dragPoint(a, 1, [9, 9]);
    travel(a, 'undo');
    script(a, { points: a.points });
    expect(canTravel(a, 'redo')).to.equal(true);
  });

  it('may also correct a knot', () => {
    const spline = figure('deboor-spline', { points: `${CUBIC} 4,4`, knots: '0 0 0 0 1 4 4 4 4' });
    applyEdit(spline, { change: { knots: [0, 0, 0, 0, 2.7, 4, 4, 4, 4] } });
    script(spline, { knots: '0 0 0 0 3 4 4 4 4' });
    travel(spline, 'undo');
    expect(spline.settings.knots[4]).to.equal(1);
  });

  it('is part of the edit, whatever it changes, while that is open', () => {
    const a = cubic({ drawable: true });
    const gesture = begin(a);
    applyEdit(a, addEdit(a, 4, [4, 4]));
    script(a, { weights: '1 2 3 2 1', symbol: 'Q' });
    gesture.end();
    travel(a, 'undo');
    expect([pointsOf(a), errorsOf(a), a.settings.symbol]).to.deep.equal([CUBIC, [], 'Q']);
  });

  it('leaves undo alone if it is about something else, or cannot be read', () => {
    const a = cubic();
    dragPoint(a, 1, [9, 9]);
    script(a, { t: 0.1, show: 'hull', weights: '1 2 2 1', points: 'oops' });
    travel(a, 'undo');
    expect([pointsOf(a), errorsOf(a), a.settings.weights]).to.deep.equal([CUBIC, [], [1, 2, 2, 1]]);
  });
});

describe('the view', () => {
  const originOf = (drawn) => plotOf(drawn).view.toPixel([0, 0]);

  it('stays through edits and corrections, and fits again for new points', () => {
    const a = cubic();
    const start = originOf(a);
    dragPoint(a, 3, [2.2, 1.1]);
    script(a, { readonly: true });
    script(a, { points: '0,0 1,4 2,5 2,1' });
    expect(originOf(a)).to.deep.equal(start);
    script(a, { points: '0,0 1,1' });
    expect(originOf(a)).to.deep.equal(originOf(cubic({ points: '0,0 1,1' })));
  });

  it('waits for the end of a drag before it takes in a point that has left it', () => {
    const a = cubic();
    const start = originOf(a);
    const gesture = begin(a);
    dragPoint(a, 3, [90, 0]);
    expect(originOf(a)).to.deep.equal(start);
    gesture.end();
    const fitted = originOf(cubic({ points: '0,0 1,4 2,5 90,0' }));
    expect(originOf(a)).to.deep.equal(fitted);
    begin(a);
    expect(originOf(a)).to.deep.equal(fitted);
  });
});

describe("the menu's Reset", () => {
  it("takes back the reader's changes, leaves a script's, and can be undone", () => {
    const a = figure('decasteljau-steps', { points: SEVEN });
    script(a, { points: CUBIC, symbol: 'Q' });
    dragPoint(a, 1, [9, 9]);
    moveT(a, 'playback', 0.9);
    write(a, 'viewer', { step: 1 });
    revertReadersChanges(a);
    expect([pointsOf(a), a.t, a.settings.step, a.settings.symbol]).to.deep.equal([
      CUBIC,
      0.5,
      undefined,
      'Q',
    ]);
    travel(a, 'undo');
    expect([a.points[1], a.t]).to.deep.equal([[9, 9], 0.9]);
  });

  it('works whoever has joined since, and with whatever lists', () => {
    const a = figure('decasteljau-steps', { points: CUBIC, drawable: true });
    write(a, 'viewer', { step: 1 });
    figure('bezier-curve', { points: CUBIC }, a);
    for (const index of [4, 5]) applyEdit(a, addEdit(a, index, [index, 0]));
    const b = figure('bezier-curve', { weights: '1 2 3 4 5 6' }, a);
    revertReadersChanges(a);
    expect([pointsOf(a), a.settings.step, b.settings.weights]).to.deep.equal([
      CUBIC,
      undefined,
      [1, 2, 3, 4],
    ]);
  });

  it("leaves a linked figure's edit alone for a reader who may not edit", () => {
    const a = cubic();
    const b = figure('bezier-curve', { readonly: true }, a);
    dragPoint(a, 1, [9, 9]);
    moveT(b, 'viewer', 0.1);
    revertViewing(b);
    expect([a.points[1], a.t]).to.deep.equal([[9, 9], 0.5]);
  });

  const FIVE = '0,0 1,1 2,0 3,1 4,0';
  const cases = [
    ['points that the earlier weights do not fit', { weights: '1 2 3 4' }, { points: FIVE }],
    ['weights that the earlier points do not fit', {}, { weights: '1 2 3 2 1' }],
  ];
  for (const [what, authored, change] of cases) {
    it(`returns to the shape that a script has left, if that set ${what}`, () => {
      const a = cubic(authored);
      moveT(a, 'viewer', 0.9);
      refine(a);
      script(a, change);
      const { points, weights } = a.settings;
      dragPoint(a, 1, [9, 9]);
      revertReadersChanges(a);
      expect([errorsOf(a), a.points, a.settings.weights, a.t]).to.deep.equal([[], points, weights, 0.5]);
    });
  }

  it('does not return to a depth that the points no longer allow', () => {
    const a = figure('bezier-subdivision', { points: '0,0 1,1', depth: 12 });
    write(a, 'viewer', { depth: 2 });
    script(a, { points: Array.from({ length: 40 }, (_, i) => [i, i % 2]) });
    revertReadersChanges(a);
    expect([errorsOf(a), a.settings.depth]).to.deep.equal([[], 2]);
  });
});

describe("a form's reset", () => {
  it("returns to the author's points, keeps a script's layers, and leaves nothing to undo", () => {
    const a = cubic({ drawable: true, locked: '3' });
    script(a, { points: SEVEN, show: 'hull' });
    applyEdit(a, removeEdit(a, 0));
    resetWithForm(a);
    const { locked, show } = a.settings;
    expect([pointsOf(a), locked, show, canTravel(a, 'undo')]).to.deep.equal([CUBIC, [3], ['hull'], false]);
  });

  it("also takes back a script's setting that those points do not fit", () => {
    const surface = figure('bezier-surface', { points: CUBIC });
    script(surface, { points: `${CUBIC} 4,4 5,5`, columns: 3 });
    resetWithForm(surface);
    expect([pointsOf(surface), errorsOf(surface)]).to.deep.equal([CUBIC, []]);
  });
});
