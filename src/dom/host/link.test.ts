import { expect, nextFrame } from '@open-wc/testing';
import {
  all,
  center,
  click,
  create,
  CUBIC,
  drag,
  handleAt,
  inPlot,
  listen,
  mount,
  parts,
  restMouse,
  SEVEN,
} from '../../../test/support.js';
import '../../index.js';

const SMALL = 'style="height: 180px"';
const rowsOf = (table) => all(table, 'tbody tr').length;

afterEach(restMouse);

describe('figures linked by `for`', () => {
  it('share points and t both ways, from the reader and from a script', async () => {
    const [follower, leader] = await mount(
      `<bezier-curve for="a" ${SMALL}></bezier-curve><decasteljau-steps id="a" points="${CUBIC}" t="0.3" ${SMALL}></decasteljau-steps>`,
    );
    expect([follower.points.join(' '), follower.t]).to.deep.equal([CUBIC, 0.3]);
    const heard = listen(leader, 'point-change');
    for (const [from, to] of [
      [follower, leader],
      [leader, follower],
    ]) {
      const before = to.points;
      await drag(handleAt(from, 1), inPlot(from, 0.2, from === leader ? 0.3 : 0.6));
      expect(to.points).to.deep.equal(from.points).and.not.deep.equal(before);
    }
    expect(heard).to.have.length(4);
    await click(center(all(leader, 'input')[0]));
    expect(follower.t).to.be.closeTo(0.5, 0.02);
    Object.assign(follower, { points: SEVEN, t: 0.9 });
    expect([leader.points.join(' '), leader.t]).to.deep.equal([SEVEN, 0.9]);
    follower.reset();
    expect([leader.points.join(' '), follower.points.join(' '), follower.t]).to.deep.equal([
      CUBIC,
      CUBIC,
      0.3,
    ]);
  });

  it("start from the leader's points, and from the follower's t if the leader has none", async () => {
    const [leader, follower] = await mount(
      `<bezier-curve id="a" points="${CUBIC}"></bezier-curve><bezier-curve for="a" points="${SEVEN}" t="0.2"></bezier-curve>`,
    );
    expect([leader, follower].map(({ points, t }) => [points.join(' '), t])).to.deep.equal(
      Array(2).fill([CUBIC, 0.2]),
    );
  });

  it('survive chains and cycles, whichever member has the points', async () => {
    for (const owner of [0, 1, 2]) {
      const ring = [0, 1, 2].map(
        (i) =>
          `<bezier-curve id="r${owner}${i}" for="r${owner}${(i + 1) % 3}" ${i === owner ? `points="${SEVEN}"` : ''}></bezier-curve>`,
      );
      const figures = await mount(ring.join(''));
      expect(figures.map(({ points }) => points.join(' '))).to.deep.equal([SEVEN, SEVEN, SEVEN]);
      figures[1].t = 0.2;
      figures[2].points = CUBIC;
      expect(figures.map(({ t, points }) => [t, points.length])).to.deep.equal(Array(3).fill([0.2, 4]));
    }
  });

  it('wait quietly for a board, and keep their own weights in step', async () => {
    const [board, follower] = await mount(
      `<bezier-curve id="a" drawable ${SMALL}></bezier-curve><deboor-spline for="a" degree="2" ${SMALL}></deboor-spline>`,
    );
    for (const across of [0.2, 0.5]) await click(inPlot(board, across, across));
    expect([follower.error, follower.points.length]).to.deep.equal([null, 2]);
    follower.weights = [2, 3];
    await click(inPlot(board, 0.8, 0.2));
    expect([follower.error, follower.weights, follower.segments.length]).to.deep.equal([null, [2, 3, 1], 1]);
  });

  it('have one history, which restores each to its own lists', async () => {
    const [a, b] = await mount(
      `<bezier-curve id="a" points="${CUBIC}" ${SMALL}></bezier-curve><bezier-curve for="a" weights="1 2 3 4" locked="2" t="0.2" ${SMALL}></bezier-curve>`,
    );
    await drag(handleAt(b, 0), inPlot(b, 0.2, 0.5));
    const dragged = b.points;
    for (const step of ['elevateDegree', 'elevateDegree', 'reset', 'undo']) a[step]();
    expect([b.error, b.weights.length, b.t]).to.deep.equal([null, 6, 0.2]);
    for (const figure of [a, b]) figure.undo();
    expect([a.points, b.weights, b.locked]).to.deep.equal([dragged, [1, 2, 3, 4], [2]]);
    a.undo();
    expect(b.points.join(' ')).to.equal(CUBIC);
  });

  it("keep a leader's sample tangents, and its message", async () => {
    const [a, b] = await mount(
      `<interpolating-spline id="a" method="hermite" t="abc" ${SMALL}></interpolating-spline><bezier-curve for="a" ${SMALL}></bezier-curve>`,
    );
    await drag(handleAt(b, 0), inPlot(b, 0.2, 0.5));
    expect(a.error).to.match(/^t: /);
    a.t = 0;
    expect([a.error, a.pointAt(0)]).to.deep.equal([null, b.points[0]]);
  });

  it('go their own ways once `for` is removed', async () => {
    const [leader, follower] = await mount(
      `<bezier-curve id="a" points="${CUBIC}"></bezier-curve><bezier-curve for="a"></bezier-curve>`,
    );
    follower.removeAttribute('for');
    leader.points = SEVEN;
    expect(follower.points.join(' ')).to.equal(CUBIC);
  });
});

describe('a link', () => {
  it('follows a target that is added, replaced, renamed and removed', async () => {
    const [table] = await mount('<curve-table for="late"></curve-table>');
    const state = async () => (
      await table.updateComplete,
      [rowsOf(table), table.error?.includes('"late"') ?? false]
    );
    const [first, second] = [CUBIC, SEVEN].map((points) => create('bezier-curve', { id: 'late', points }));
    expect(await state()).to.deep.equal([0, true]);
    table.after(first);
    expect(await state()).to.deep.equal([4, false]);
    first.replaceWith(second);
    expect(await state()).to.deep.equal([7, false]);
    second.id = 'other';
    expect(await state()).to.deep.equal([0, true]);
    second.id = 'late';
    second.points = '0,0 1,1';
    expect(await state()).to.deep.equal([2, false]);
    second.remove();
    expect(await state()).to.deep.equal([0, true]);
  });

  it('stays inside its shadow root', async () => {
    const [, host] = await mount(`<bezier-curve id="a" points="${SEVEN}"></bezier-curve><div></div>`);
    host.attachShadow({ mode: 'open' }).innerHTML =
      `<curve-table for="a"></curve-table><bezier-curve id="a" points="${CUBIC}"></bezier-curve>`;
    await nextFrame();
    expect(rowsOf(host.shadowRoot.firstChild)).to.equal(4);
  });

  it('lets go when its element is removed', async () => {
    const [figure, table] = await mount(
      `<bezier-curve id="a" points="${CUBIC}"></bezier-curve><curve-table for="a"></curve-table>`,
    );
    table.remove();
    await table.updateComplete;
    figure.points = SEVEN;
    expect(table.isUpdatePending).to.equal(false);
    figure.after(table);
    await table.updateComplete;
    expect(rowsOf(table)).to.equal(7);
  });

  it('is asked for by a companion that cannot do without', async () => {
    const [equations] = await mount('<curve-equations></curve-equations>');
    expect(parts(equations, 'error')[0].textContent).to.match(/^for: /);
  });
});
