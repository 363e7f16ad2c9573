import { expect } from '@open-wc/testing';
import {
  all,
  center,
  drag,
  handleAt,
  listen,
  mount,
  parts,
  press,
  restMouse,
  SEVEN,
  shifted,
  text,
} from '../../../test/support.js';
import '../../index.js';

const LINKED = `<deboor-spline id="a" points="${SEVEN}" t="0.1" style="height: 200px"></deboor-spline><basis-functions for="a"></basis-functions>`;

afterEach(restMouse);

describe('basis-functions', () => {
  it('stands alone, with Bernstein polynomials or B-splines', async () => {
    const [bernstein, steps, bad] = await mount(`<basis-functions degree="2" t="1/4"></basis-functions>
      <basis-functions degree="0" knots="0 1 2 3"></basis-functions><basis-functions knots="0 1"></basis-functions>`);
    expect(text(all(bernstein, '.sum')[0])).to.equal('0.563 + 0.375 + 0.063 = 1');
    expect([parts(bernstein, 'curve').length, parts(steps, 'curve').length]).to.deep.equal([3, 3]);
    expect(bad.error).to.match(/^knots: .*at least 8/);
  });

  it("drags the figure's t by its line, and follows it", async () => {
    const [figure, basis] = await mount(LINKED);
    const heard = listen(figure, 't-change');
    const [x, y] = center(all(basis, '[role=slider]')[0]);
    await drag([x, y + 40], [handleAt(basis, 2)[0], y + 40]);
    expect(figure.t).to.be.closeTo(0.75, 0.005);
    expect([heard.length, parts(figure, 'point').length]).to.deep.equal([2, 1]);
    figure.t = 0.25;
    await basis.updateComplete;
    expect(center(all(basis, '[role=slider]')[0])[0]).to.be.closeTo(handleAt(basis, 0)[0], 0.1);
  });

  it('reshapes the figure by its knots, which keep their order, snap together and part again', async () => {
    const [figure, basis] = await mount(LINKED);
    const inner = () => figure.knots.slice(4, 7);
    await drag(handleAt(basis, 0), shifted(handleAt(basis, 1), -5, 0));
    expect([inner(), figure.segments.length]).to.deep.equal([[0.5, 0.5, 0.75], 3]);
    expect(parts(basis, 'labels').map(text)).to.include('×2');
    await drag(handleAt(basis, 0), shifted(handleAt(basis, 2), 60, 0));
    expect(inner()).to.deep.equal([0.5, 0.75, 0.75]);
    await press('ArrowRight', 'ArrowRight');
    expect(inner()).to.deep.equal([0.5, 0.75, 0.77]);
    await press('Control+z', 'Control+z', 'Control+z', 'Control+z');
    expect(inner()).to.deep.equal([0.25, 0.5, 0.75]);
  });

  it('plots the stretch around t of a long spline', async () => {
    const points = Array.from({ length: 2000 }, (_, i) => [i, i % 2]).join(' ');
    const [, basis] = await mount(
      `<deboor-spline id="a" points="${points}"></deboor-spline><basis-functions for="a"></basis-functions>`,
    );
    expect(parts(basis, 'curve')).to.have.length(33);
    const knob = center(all(basis, '[role=slider]')[0]);
    await drag(
      knob,
      shifted(knob, 1200 - 2 * knob[0], 0).map((x) => Math.min(x, 780)),
    );
    // The 30 pieces of 1,997 that were plotted.
    expect(basis.t).to.be.within(0.5, 0.5 + 30 / 1997);
  });
});

describe('a plain plot of basis functions', () => {
  it('has a grid and a title, and neither the line at t, its sum nor names', async () => {
    const [plot] = await mount(
      '<basis-functions degree="2" knots="0 0 0 1 2 2 2" show="grid" hide="point labels" y-title="weight"></basis-functions>',
    );
    expect(['grid', 'point', 'labels', 'handle'].map((name) => parts(plot, name).length > 0)).to.deep.equal([
      true,
      false,
      true,
      true,
    ]);
    expect(parts(plot, 'labels').map(text)).to.deep.equal(['×3', '×3']);
    expect(parts(plot, 'axes').map(text)).to.include('weight');
    expect(all(plot, '.sum, [role=slider]')).to.have.length(0);
  });
});

describe('basis-functions, some or other ones', () => {
  it('gives the cubic Hermite functions, and draws only those that are asked for', async () => {
    const [plot] = await mount('<basis-functions method="hermite" only="1 2" t="0.5"></basis-functions>');
    expect(parts(plot, 'labels').map(text)).to.deep.equal(['H13', 'H23']);
    expect(text(all(plot, '.sum')[0])).to.equal('0.125 −0.125');
  });
});
