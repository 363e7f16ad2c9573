import { expect, nextFrame } from '@open-wc/testing';
import {
  all,
  buttonNamed,
  center,
  click,
  CUBIC,
  drag,
  expectClose,
  expectNear,
  FIGURE_TAGS,
  gap,
  handleAt,
  inPlot,
  listen,
  mount,
  moveTo,
  parts,
  press,
  pressAt,
  release,
  restMouse,
  screenMap,
  SEVEN,
  shifted,
  text,
} from '../../../test/support.js';
import '../../index.js';

afterEach(restMouse);

describe('dragging', () => {
  for (const tag of FIGURE_TAGS) {
    it(`lands where the pointer is, on ${tag}`, async () => {
      const [figure] = await mount(`<${tag}></${tag}>`);
      const [first, target] = [handleAt(figure, 0), inPlot(figure, 0.3, 0.3)];
      await drag(handleAt(figure, 1), target);
      expectNear(handleAt(figure, 1), target, 1.2);
      expectNear(handleAt(figure, 0), first, 0.01);
    });
  }

  it('reports each step, and one change at the end', async () => {
    const [figure] = await mount(`<bezier-curve points="${CUBIC}"></bezier-curve>`);
    const [moves, changes] = ['point-change', 'change'].map((type) => listen(figure.parentElement, type));
    const toScreen = screenMap(figure);
    await drag(handleAt(figure, 1), toScreen([-1, 2]));
    expect([moves.length, changes.length]).to.deep.equal([2, 1]);
    expect(moves[1]).to.deep.equal({
      reason: 'move',
      index: 1,
      point: figure.points[1],
      points: figure.points,
    });
    expectClose(figure.points[1], [-1, 2], 0.03);
  });

  it('holds the view while a listener writes the points back', async () => {
    const [figure] = await mount(`<bezier-curve points="${CUBIC}"></bezier-curve>`);
    figure.addEventListener('point-change', ({ detail }) =>
      figure.setAttribute('points', detail.points.map((point) => point.map((x) => x.toFixed(1))).join(' ')),
    );
    const first = handleAt(figure, 0);
    await drag(handleAt(figure, 2), inPlot(figure, 0.9, 0.6));
    expectNear(handleAt(figure, 0), first, 0.01);
    figure.undo();
    expect(figure.points.join(' ')).to.equal(CUBIC);
  });

  it('holds the view when a listener corrects the point afterwards', async () => {
    const [figure] = await mount(`<bezier-curve points="${CUBIC}"></bezier-curve>`);
    figure.addEventListener(
      'change',
      () => (figure.points = figure.points.map((point) => point.map(Math.round))),
    );
    const first = handleAt(figure, 0);
    await drag(handleAt(figure, 2), inPlot(figure, 0.9, 0.6));
    expectNear(handleAt(figure, 0), first, 0.01);
  });

  it('fits the view again when a script sets other points', async () => {
    const [figure] = await mount(`<bezier-curve points="${CUBIC}"></bezier-curve>`);
    await drag(handleAt(figure, 2), inPlot(figure, 0.9, 0.6));
    await Object.assign(figure, { points: '0,0 0.01,0' }).updateComplete;
    expect(gap(handleAt(figure, 0), handleAt(figure, 1))).to.be.above(400);
  });

  it('keeps a point within reach, on a snap grid too', async () => {
    for (const snap of ['', 'snap="3"']) {
      const [figure] = await mount(`<bezier-curve points="${CUBIC}" ${snap}></bezier-curve>`);
      await drag(handleAt(figure, 1), [780, 580]);
      const { right, bottom } = parts(figure, 'plot')[0].getBoundingClientRect();
      const [x, y] = handleAt(figure, 1);
      expect(x <= right && y <= bottom && x > right - 200).to.equal(true);
      figure.parentElement.hidden = true;
    }
  });

  it('snaps, and passes over locked points', async () => {
    const [figure] = await mount(`<bezier-curve points="${CUBIC}" snap="1/2" locked="0 3"></bezier-curve>`);
    expect(parts(figure, 'handle')).to.have.length(2);
    await drag(handleAt(figure, 0), shifted(handleAt(figure, 0), -80, 30));
    expect(figure.points.join(' ')).to.equal('0,0 -0.5,3.5 2,5 3,0');
    await Object.assign(figure, { readonly: true }).updateComplete;
    expect(parts(figure, 'handle')).to.deep.equal([]);
  });

  it('pulls coincident points free, one at a time', async () => {
    const [figure] = await mount('<bezier-curve points="0,0 0,0 0,0 4,2" t="0"></bezier-curve>');
    const start = handleAt(figure, 0);
    for (const rise of [60, 120]) await drag(start, shifted(start, 0, -rise));
    expect(new Set(figure.points.map(String)).size).to.equal(4);
  });

  it('slides the point along the curve to set t', async () => {
    const [figure] = await mount(`<decasteljau-steps points="${CUBIC}" t="0.2"></decasteljau-steps>`);
    const [sweeps, moves] = ['t-change', 'point-change'].map((type) => listen(figure, type));
    await drag(center(parts(figure, 'point')[0]), screenMap(figure)(figure.pointAt(0.8)));
    expect(figure.t).to.be.closeTo(0.8, 0.005);
    expect([sweeps.at(-1), moves]).to.deep.equal([{ t: figure.t }, []]);
  });

  it('moves a point with two clicks', async () => {
    const [figure] = await mount('<bezier-curve></bezier-curve>');
    const target = inPlot(figure, 0.5, 0.8);
    await click(handleAt(figure, 1));
    await click(target);
    await click(inPlot(figure, 0.6, 0.6));
    expectNear(handleAt(figure, 1), target);
  });

  it('drags any point of a large figure', async () => {
    const points = Array.from({ length: 300 }, (_, i) => [i % 20, Math.floor(i / 20)]);
    const [figure] = await mount(`<deboor-spline points="${points.join(' ')}"></deboor-spline>`);
    const moves = listen(figure, 'point-change');
    const middle = inPlot(figure, 0.5, 0.5);
    await drag(shifted(middle, 7, 0), shifted(middle, 7, 50));
    expect([parts(figure, 'handle').length, moves[0].index]).to.deep.equal([1, 150]);
  });

  it('drags a given derivative by its tip', async () => {
    const [figure] = await mount(
      '<interpolating-spline points="0,0 2,2 4,0" start-derivative="0,2"></interpolating-spline>',
    );
    const toScreen = screenMap(figure);
    await drag(toScreen([0, 2]), toScreen([1, 0.5]));
    expectClose(figure.startDerivative, [1, 0.5], 0.02);
    expectClose(figure.derivativeAt(0), [2, 1], 0.04);
  });

  it("keeps the sample's tangents once its points are the reader's", async () => {
    const [figure] = await mount('<interpolating-spline method="hermite"></interpolating-spline>');
    const target = inPlot(figure, 0.3, 0.6);
    await drag(handleAt(figure, 1), target);
    expectNear(handleAt(figure, 1), target, 1.2);
    expect([figure.error, figure.tangents.length]).to.deep.equal([null, 5]);
  });

  it('keeps the continuity, and labels what is true', async () => {
    const [figure] = await mount('<piecewise-bezier continuity="c1"></piecewise-bezier>');
    const label = () => text(parts(figure, 'joints').at(-1));
    await drag(handleAt(figure, 2), shifted(handleAt(figure, 2), -20, 20));
    expect([figure.joints, label()]).to.deep.equal([['C1'], 'C1']);
    figure.continuity = 'C0';
    await nextFrame();
    await drag(handleAt(figure, 2), shifted(handleAt(figure, 2), 40, 0));
    expect([figure.joints, label()]).to.deep.equal([['C0'], 'C0']);
  });

  it('ends when its point is locked, and moves nothing while attributes conflict', async () => {
    const [figure] = await mount(`<bezier-curve points="${CUBIC}"></bezier-curve>`);
    figure.addEventListener('point-change', () => (figure.locked = [1]));
    await drag(handleAt(figure, 1), inPlot(figure, 0.2, 0.8));
    await Object.assign(figure, { weights: '1 2' }).updateComplete;
    await drag(handleAt(figure, 1), inPlot(figure, 0.8, 0.8));
    expect(figure.points[2]).to.deep.equal([2, 5]);
  });

  it('ends when the figure is removed', async () => {
    const [figure] = await mount('<bezier-curve></bezier-curve>');
    const [changes, box] = [listen(figure, 'change'), figure.parentElement];
    await pressAt(handleAt(figure, 1));
    await moveTo(inPlot(figure, 0.5, 0.5));
    figure.remove();
    box.append(figure);
    const { points } = figure;
    await moveTo(inPlot(figure, 0.7, 0.7));
    await release();
    expect([figure.points, changes.length]).to.deep.equal([points, 1]);
  });
});

describe('in space', () => {
  const SPATIAL = '<bezier-curve points="0,0,0 1,4,1 4,5,3 5,0,2" azimuth="0" elevation="0"></bezier-curve>';

  it('moves a point in the plane of the screen', async () => {
    const [figure] = await mount(SPATIAL);
    await drag(handleAt(figure, 1), shifted(handleAt(figure, 1), 40, -40));
    const [x, y, z] = figure.points[1];
    expect(x).to.be.above(1.2);
    expectClose([y, z], [4, x], 0.02);
  });

  it('turns with the background and with arrow keys', async () => {
    const [figure] = await mount(SPATIAL);
    const moves = listen(figure, 'point-change');
    await drag(inPlot(figure, 0.2, 0.1), shifted(inPlot(figure, 0.2, 0.1), 60, 40));
    expect([figure.azimuth, figure.elevation]).to.deep.equal([-30, 20]);
    await press('ArrowLeft', 'ArrowDown');
    expect([figure.azimuth, figure.elevation, moves]).to.deep.equal([-25, 25, []]);
  });

  it('turns with single clicks', async () => {
    const [figure] = await mount(SPATIAL);
    await click(inPlot(figure, 0.2, 0.1));
    for (const name of ['Turn left', 'Tilt down']) await click(buttonNamed(figure, name));
    expect([figure.azimuth, figure.elevation]).to.deep.equal([15, 15]);
  });
});

describe('a drawing board', () => {
  const hint = (figure) => all(figure, '.hint').map(text).join();

  it('says what to do, and grows with each click in a still view', async () => {
    const [figure] = await mount('<piecewise-bezier drawable degree="2"></piecewise-bezier>');
    const heard = listen(figure, 'point-change');
    const places = [
      inPlot(figure, 0.2, 0.8),
      inPlot(figure, 0.4, 0.2),
      inPlot(figure, 0.6, 0.8),
      inPlot(figure, 0.8, 0.5),
    ];
    const hints = [];
    for (const place of places) {
      hints.push(hint(figure));
      await click(place);
    }
    expect(hints).to.deep.equal([
      'Click anywhere to add a point',
      'Click to add 2 more points',
      'Click to add 1 more point',
      '',
    ]);
    places.forEach((place, i) => expectNear(handleAt(figure, i), place));
    expect(heard.map(({ reason, index }) => reason + index)).to.deep.equal(['add0', 'add1', 'add2', 'add3']);
    expect([figure.error, figure.segments.length]).to.deep.equal([null, 1]);
  });

  it('inserts on the polygon and removes with Delete, with weights, knots and locks in step', async () => {
    const [figure] = await mount(
      `<deboor-spline drawable points="${SEVEN}" weights="1 2 3 4 5 6 7" knots="0 0 0 0 1 2 4 8 8 8 8"></deboor-spline>`,
    );
    const place = screenMap(figure)([3, 2]);
    await Object.assign(figure, { locked: [5] }).updateComplete;
    const heard = listen(figure, 'point-change');
    await click(place);
    expect([figure.weights, figure.locked, figure.domain, figure.error]).to.deep.equal([
      [1, 2, 3, 1, 4, 5, 6, 7],
      [6],
      [0, 8],
      null,
    ]);
    await press('Delete');
    expect([figure.points.join(' '), figure.locked, figure.knots.length]).to.deep.equal([SEVEN, [5], 11]);
    expect(heard[1]).to.deep.include({ reason: 'remove', index: 3, point: heard[0].point });
  });

  it('adds and removes by keys and by buttons', async () => {
    const [figure] = await mount('<bezier-curve drawable></bezier-curve>');
    all(figure, '[tabindex="0"]')[0].focus();
    await press('Enter', 'Enter', 'Insert');
    await click(buttonNamed(figure, 'Add point'));
    expect(new Set(figure.points.map(String)).size).to.equal(4);
    await click(buttonNamed(figure, 'Remove point'));
    await press('Delete', 'Backspace', 'Delete');
    expect(figure.points).to.deep.equal([]);
    await press('Enter');
    expect(figure.points).to.have.length(1);
  });

  it('refuses a point over the limit, and says why', async () => {
    const [figure] = await mount(
      `<bezier-curve drawable points="${Array.from({ length: 101 }, (_, i) => [i, 0]).join(' ')}"></bezier-curve>`,
    );
    await click(inPlot(figure, 0.5, 0.2));
    expect([figure.points.length, figure.error]).to.deep.equal([101, null]);
    expect(hint(figure)).to.contain('degree 100');
  });
});
