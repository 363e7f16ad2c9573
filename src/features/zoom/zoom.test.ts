import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import {
  all,
  buttonNamed,
  center,
  click,
  drag,
  expectClose,
  gap,
  handleAt,
  inPlot,
  mount,
  parts,
  press,
  restMouse,
  screenMap,
  shifted,
} from '../../../test/support.js';
import '../../index.js';

afterEach(restMouse);

const zoomable = async () =>
  (await mount('<bezier-curve points="0,0 2.5,1.5 3.5,2.5 6,4" snap="0.5" zoomable></bezier-curve>'))[0];
const spread = (figure) => gap(handleAt(figure, 1), handleAt(figure, 2));

describe('zoomable', () => {
  it('zooms by buttons and keys, pans by dragging, and goes back with reset', async () => {
    const figure = await zoomable();
    const [whole, first] = [spread(figure), handleAt(figure, 1)];
    await click(buttonNamed(figure, 'Zoom in'));
    buttonNamed(figure, 'Zoom in').focus();
    await sendKeys({ type: '+' });
    await press();
    expectClose(spread(figure) / whole, 2.25, 0.01);
    const [before, from] = [handleAt(figure, 1), inPlot(figure, 0.2, 0.2)];
    await drag(from, shifted(from, 40, 20));
    expect(gap(handleAt(figure, 1), shifted(before, 40, 20))).to.be.below(1.5);
    figure.reset();
    await figure.updateComplete;
    expect(handleAt(figure, 1)).to.deep.equal(first);
  });

  it('keeps the place under the pointer with Ctrl+wheel, and leaves the plain wheel to the page', async () => {
    const figure = await zoomable();
    const [whole, [clientX, clientY]] = [spread(figure), handleAt(figure, 1)];
    const wheel = (ctrlKey) =>
      all(figure, '.viewport')[0].dispatchEvent(
        new WheelEvent('wheel', {
          clientX,
          clientY,
          deltaY: -100,
          ctrlKey,
          bubbles: true,
          composed: true,
          cancelable: true,
        }),
      );
    expect([wheel(false), wheel(true)]).to.deep.equal([true, false]);
    await figure.updateComplete;
    expect(spread(figure)).to.be.above(1.2 * whole);
    expect(gap(handleAt(figure, 1), [clientX, clientY])).to.be.below(1);
  });

  it('lets a point be dragged while zoomed', async () => {
    const figure = await zoomable();
    const unit = gap(screenMap(figure)([0, 0]), screenMap(figure)([1, 0]));
    await click(buttonNamed(figure, 'Zoom in'));
    await drag(handleAt(figure, 1), shifted(handleAt(figure, 1), 1.5 * unit, 0));
    expect(figure.points[1]).to.deep.equal([3.5, 1.5]);
  });
});

describe('the layer ruler', () => {
  it('has the knots, and a t to drag', async () => {
    const [figure] = await mount(
      '<deboor-spline points="0,0 1,3 3,4 5,1 7,3" knots="0 0 0 0 1 4 4 4 4" t="1" show="ruler"></deboor-spline>',
    );
    const numbers = all(figure, 'text.plain[part=ruler]');
    expect(numbers.map(({ textContent }) => textContent)).to.deep.equal(['0', '1', '4']);
    const [from, [start], , [end]] = [all(figure, '.parameter').at(-1), ...numbers].map(center);
    await drag(from, [start + 0.75 * (end - start), from[1]]);
    expect(figure.t).to.equal(3);
    expect(Math.max(...parts(figure, 'handle').map((handle) => center(handle)[1]))).to.be.below(from[1] - 20);
  });
});
