import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import {
  all,
  buttonNamed,
  center,
  click,
  create,
  CUBIC,
  drag,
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
  SEVEN,
  shifted,
  text,
} from '../../../test/support.js';
import { BezierCurve } from '../../index.js';

const SMALL = 'style="height: 180px"';

afterEach(restMouse);

describe('undo', () => {
  it('takes back a drag, whoever joins or leaves', async () => {
    const [a, b] = await mount(
      `<bezier-curve id="a" points="${CUBIC}" ${SMALL}></bezier-curve><bezier-curve for="a"></bezier-curve>`,
    );
    await drag(handleAt(a, 1), inPlot(a, 0.2, 0.6));
    a.after(create('bezier-curve', { for: 'a' }));
    b.remove();
    a.parentElement.append(a);
    a.undo();
    expect([a, a.previousElementSibling].map(({ points }) => points.join(' '))).to.deep.equal([CUBIC, CUBIC]);
  });

  it("takes back a drag and a script's late correction of it, in whichever figure", async () => {
    const [a, b] = await mount(
      `<bezier-curve id="a" ${SMALL}></bezier-curve><bezier-curve for="a" ${SMALL}></bezier-curve>`,
    );
    const { points } = a;
    await drag(handleAt(b, 1), inPlot(b, 0.2, 0.6));
    const dragged = a.points;
    const now = performance.now();
    performance.now = () => now + 60_000;
    a.points = dragged.map((point) => point.map(Math.round));
    delete performance.now;
    expect(b.points).not.to.deep.equal(dragged);
    b.undo();
    expect(a.points).to.deep.equal(points);
  });
});

describe('a disabled figure', () => {
  it('lets the reader change nothing, here or in a companion', async () => {
    const [figure, basis] = await mount(
      `<decasteljau-steps id="a" points="0,0,0 1,4,1 4,5,3" disabled ${SMALL}></decasteljau-steps><basis-functions for="a" ${SMALL}></basis-functions>`,
    );
    const [before, changes] = [figure.toHTML(), listen(figure, 'change')];
    for (const name of ['Previous level', 'Play']) {
      await click(buttonNamed(figure, name));
      expect(buttonNamed(figure, name).getAttribute('aria-disabled')).to.equal('true');
    }
    await drag(inPlot(figure, 0.1, 0.2), inPlot(figure, 0.4, 0.4));
    const [line] = all(basis, '[role=slider]');
    await drag(center(line), shifted(center(line), 60, 0));
    line.focus();
    await press('ArrowRight');
    expect([figure.toHTML(), figure.paused, changes]).to.deep.equal([before, true, []]);
  });

  it("still takes a script's edits", () => {
    const figure = create('bezier-curve', { points: CUBIC, disabled: true });
    expect([figure.elevateDegree(), figure.points.length]).to.deep.equal([true, 5]);
  });

  it('may be disabled before its tag is defined', async () => {
    const [figure] = await mount('<early-curve></early-curve>');
    Object.assign(figure, { disabled: true, name: 'p' });
    customElements.define('early-curve', class extends BezierCurve {});
    await figure.updateComplete;
    expect([figure.matches(':disabled'), figure.getAttribute('name'), parts(figure, 'handle')]).to.deep.equal(
      [true, 'p', []],
    );
    figure.disabled = false;
    await figure.updateComplete;
    expect(parts(figure, 'handle')).to.have.length(4);
  });
});

describe('a gesture ends with its owner', () => {
  const endings = {
    'the controls are taken away': (figure) => (figure.hide = 'controls'),
    'the figure is hidden by CSS': (figure) => (figure.style.display = 'none'),
    'the figure is disabled': (figure) => (figure.disabled = true),
    'the figure is removed': (figure) => figure.remove(),
  };
  for (const [ending, end] of Object.entries(endings)) {
    it(`when ${ending} under a drag of the slider`, async () => {
      const [figure] = await mount(`<bezier-curve points="${CUBIC}" show="controls"></bezier-curve>`);
      figure.elevateDegree();
      const changes = listen(figure, 'change');
      figure.addEventListener('t-change', () => end(figure), { once: true });
      const start = center(all(figure, 'input')[0]);
      await drag(start, shifted(start, 80, 0));
      figure.undo();
      expect([changes.length, figure.points.length]).to.deep.equal([2, 4]);
    });
  }

  it('when a companion turns to another figure under a drag', async () => {
    const [a, b, basis] = await mount(`<deboor-spline id="a" points="${SEVEN}" hidden></deboor-spline>
      <deboor-spline id="b" points="${SEVEN}" hidden></deboor-spline><basis-functions for="a"></basis-functions>`);
    const [changes, { knots }, start] = [listen(a, 'change'), b, handleAt(basis, 0)];
    await pressAt(start);
    await moveTo(shifted(start, -30, 0));
    basis.for = 'b';
    await nextFrame();
    expect(changes).to.have.length(1);
    await moveTo(shifted(start, -60, 0));
    await release();
    expect(b.knots).to.deep.equal(knots);
  });
});

describe('the notice of a copy', () => {
  beforeEach(() => (navigator.clipboard.writeText = async () => {}));
  afterEach(() => delete navigator.clipboard.writeText);

  it('stays during playback, in a figure and in a table, until the reader goes on', async () => {
    const [figure, table] = await mount(
      `<decasteljau-steps id="a" autoplay duration="2" ${SMALL}></decasteljau-steps><curve-table for="a" data="basis"></curve-table>`,
    );
    figure.addEventListener('t-change', () => (figure.label = `At ${figure.t}`));
    const notices = () =>
      [all(figure, '.hint'), all(table, '[role=status]')].map((nodes) => nodes.map(text).join());
    await click(buttonNamed(figure, 'More'));
    await click(buttonNamed(figure, 'Copy SVG'));
    await click(buttonNamed(table, 'Copy CSV'));
    const frames = listen(figure, 't-change');
    await waitUntil(() => frames.length > 20, 'never played', { timeout: 10_000 });
    expect(notices()).to.deep.equal(['Copied', 'Copied']);
    await click(buttonNamed(figure, 'Previous level'));
    expect(notices()).to.deep.equal(['', '']);
  });
});
