import { expect } from '@open-wc/testing';
import {
  all,
  buttonNamed,
  click,
  CUBIC,
  drag,
  expectNear,
  handleAt,
  inPlot,
  listen,
  mount,
  parts,
  press,
  restMouse,
  text,
} from '../../../test/support.js';
import '../../index.js';

afterEach(restMouse);

describe('keys', () => {
  it('move a point, further with Shift, and say where it is', async () => {
    const [figure] = await mount(`<bezier-curve points="0,0 1,4.123456 2,5 3,0"></bezier-curve>`);
    const changes = listen(figure, 'change');
    parts(figure, 'handle')[1].focus();
    await press('ArrowRight');
    const step = figure.points[1][0] - 1;
    await press('Shift+ArrowLeft');
    expect(step).to.be.within(0.01, 0.2);
    expect(figure.points[1][0]).to.be.below(1 - 2 * step);
    expect([figure.points[1][1], changes.length]).to.deep.equal([4.123456, 2]);
    expect(text(all(figure, '[aria-live=polite]')[0])).to.equal(
      `Point P1 at (${figure.points[1][0]}, 4.123)`,
    );
  });

  it('step along the snap grid, upwards on the screen, and stop at the edge', async () => {
    const [figure] = await mount(`<bezier-curve points="${CUBIC}" snap="1" y-axis="down"></bezier-curve>`);
    parts(figure, 'handle')[1].focus();
    await press('ArrowUp');
    expect(figure.points[1]).to.deep.equal([1, 3]);
    await press(...Array(6).fill('ArrowUp'));
    expect(figure.points[1]).to.deep.equal([1, 0]);
  });

  it('stop at the figure if it uses them, and only then', async () => {
    const [figure] = await mount('<decasteljau-steps></decasteljau-steps>');
    const escaped = [];
    figure.parentElement.addEventListener('keydown', ({ key }) => escaped.push(key));
    for (const [node, keys] of [
      [parts(figure, 'handle')[0], ['ArrowRight', 'PageDown', 'x']],
      [all(figure, 'input')[0], ['ArrowLeft', 'Home']],
      [buttonNamed(figure, 'Play'), [' ', 'Enter']],
    ]) {
      node.focus();
      await press(...keys);
    }
    expect(escaped).to.deep.equal(['x']);
  });

  it('pick a handle up with Space, as a click without a pointer does, and say so', async () => {
    const [figure] = await mount(`<bezier-curve points="${CUBIC}"></bezier-curve>`);
    const heard = () => text(all(figure, '[aria-live=polite]')[0]);
    parts(figure, 'handle')[1].focus();
    await press(' ');
    expect(heard()).to.match(/^Point P1 at \(1, 4\), picked up/);
    await press(' ');
    expect(heard()).to.equal('Point P1 at (1, 4), put down');
    parts(figure, 'handle')[2].click();
    await click(inPlot(figure, 0.8, 0.5));
    expectNear(handleAt(figure, 2), inPlot(figure, 0.8, 0.5));
  });

  it('take the point on the curve to either end', async () => {
    const [figure] = await mount('<bezier-curve t="0.4"></bezier-curve>');
    const [handle] = all(figure, '[role=slider]');
    handle.focus();
    for (const [key, t] of Object.entries({ Home: 0, End: 1 })) {
      await press(key);
      expect([figure.t, figure.shadowRoot.activeElement]).to.deep.equal([t, handle]);
    }
  });

  it('show at the edge where a point is that is out of view', async () => {
    const [figure] = await mount('<bezier-curve points="0,0 1,90 2,0" view="0 0 2 2"></bezier-curve>');
    const [x] = handleAt(figure, 1);
    parts(figure, 'handle')[0].focus();
    await press('Tab');
    expectNear(handleAt(figure, 1), [x, inPlot(figure, 0, 0)[1] + 16]);
    expect(all(figure, '.hint').map(text)).to.deep.equal(['Point P1 at (1, 90) is out of view']);
    await press('Tab');
    expect(all(figure, '.hint')).to.deep.equal([]);
  });

  it('undo by the place of the key where it has no Latin letter, and else by its letter', async () => {
    const [figure] = await mount('<bezier-curve></bezier-curve>');
    const countAfter = (key, code) => {
      parts(figure, 'handle')[0].dispatchEvent(
        new KeyboardEvent('keydown', { key, code, ctrlKey: true, bubbles: true }),
      );
      return figure.points.length;
    };
    figure.elevateDegree();
    // Russian Z and Y; French W on the key of Z; German Z on the key of Y.
    expect([
      countAfter('я', 'KeyZ'),
      countAfter('н', 'KeyY'),
      countAfter('w', 'KeyZ'),
      countAfter('z', 'KeyY'),
    ]).to.deep.equal([4, 5, 5, 4]);
  });

  it('reach all of 100 points through one tab stop', async () => {
    const points = Array.from({ length: 100 }, (_, i) => [i, i % 7]).join(' ');
    const [before, figure, after] = await mount(
      `<button>a</button><deboor-spline points="${points}"></deboor-spline><button>b</button>`,
    );
    const focused = () => parts(figure, 'handle').indexOf(figure.shadowRoot.activeElement);
    before.focus();
    await press('Tab', 'PageDown', 'PageDown');
    expect(focused()).to.equal(2);
    await press('End', 'PageUp');
    expect(focused()).to.equal(98);
    await press('Tab');
    expect(document.activeElement).to.equal(after);
  });
});

describe('history', () => {
  it('undoes a whole drag, redoes it, and resets', async () => {
    const [figure] = await mount(`<bezier-curve points="${CUBIC}"></bezier-curve>`);
    await drag(handleAt(figure, 1), inPlot(figure, 0.2, 0.5));
    const [dragged, heard] = [figure.points, listen(figure, 'point-change')];
    await press('Control+z', 'Control+z');
    expect(figure.points.join(' ')).to.equal(CUBIC);
    await press('Control+Shift+z');
    expect(figure.points).to.deep.equal(dragged);
    figure.reset();
    expect(heard.map(({ reason, index, point }) => [reason, index, point])).to.deep.equal(
      ['undo', 'redo', 'reset'].map((reason) => [reason, null, null]),
    );
    figure.undo();
    expect(figure.points).to.deep.equal(dragged);
  });

  it("is in the menu, whose Reset leaves a script's settings alone", async () => {
    const [figure] = await mount('<bezier-curve show="controls"></bezier-curve>');
    await Object.assign(figure, { points: CUBIC, symbol: 'Q' }).updateComplete;
    const choose = async (name) => {
      await click(buttonNamed(figure, 'More'));
      await click(buttonNamed(figure, name));
      return figure.points.length;
    };
    await click(buttonNamed(figure, 'Elevate degree'));
    expect([
      figure.points.length,
      await choose('Undo'),
      await choose('Redo'),
      await choose('Reset'),
    ]).to.deep.equal([5, 4, 5, 4]);
    expect([figure.points.join(' '), figure.symbol]).to.deep.equal([CUBIC, 'Q']);
  });

  it('keeps the focus on a board as its points are undone', async () => {
    const [figure] = await mount('<bezier-curve drawable></bezier-curve>');
    for (const across of [0.2, 0.5, 0.8]) await click(inPlot(figure, across, across));
    for (const key of ['Control+z', 'Control+z', 'Control+z', 'Control+y']) await press(key);
    expect(figure.points).to.have.length(1);
  });

  it('does not undo into an error, nor hold the view of earlier points', async () => {
    const [figure] = await mount('<bezier-curve points="0,0 900,900"></bezier-curve>');
    figure.points = CUBIC;
    figure.elevateDegree();
    await figure.updateComplete;
    expect(handleAt(figure, 4)[0] - handleAt(figure, 0)[0]).to.be.above(100);
    figure.weights = [1, 2, 2, 2, 1];
    figure.undo();
    expect([figure.error, figure.points.length]).to.deep.equal([null, 5]);
  });

  it('covers a knot inserted by its button', async () => {
    const [figure] = await mount(
      `<deboor-spline points="${CUBIC}" t="0.25" show="controls"></deboor-spline>`,
    );
    await click(buttonNamed(figure, 'Insert knot'));
    expect(figure.knots).to.deep.equal([0, 0, 0, 0, 0.25, 1, 1, 1, 1]);
    await press('Control+z');
    expect(figure.knots).to.deep.equal([0, 0, 0, 0, 1, 1, 1, 1]);
  });
});
