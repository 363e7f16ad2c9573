import { expect } from '@open-wc/testing';
import { all, center, drag, mount, parts, restMouse } from '../../../test/support.js';
import '../../index.js';

afterEach(restMouse);

const endsOf = (path) => [0, path.getTotalLength()].map((length) => path.getPointAtLength(length));

describe('curve-hodograph', () => {
  it('shows a gap where the derivative of its order jumps, and only there', async () => {
    const [, first, second] = await mount(
      '<piecewise-bezier id="a"></piecewise-bezier><curve-hodograph for="a"></curve-hodograph><curve-hodograph for="a" order="2"></curve-hodograph>',
    );
    const jump = (hodograph) => {
      const [[, end], [start]] = parts(hodograph, 'curve').map(endsOf);
      return Math.hypot(end.x - start.x, end.y - start.y);
    };
    expect(jump(first)).to.be.below(0.1);
    expect(jump(second)).to.be.above(20);
  });

  it('colours its pieces only if the figure does', async () => {
    const [figure, hodograph] = await mount(
      '<piecewise-bezier id="a"></piecewise-bezier><curve-hodograph for="a"></curve-hodograph>',
    );
    const colors = () => new Set(parts(hodograph, 'curve').map((path) => getComputedStyle(path).stroke)).size;
    expect(colors()).to.equal(1);
    figure.show = 'segments';
    await hodograph.updateComplete;
    expect(colors()).to.equal(2);
  });

  it('holds the vector at t, whose tip sets t', async () => {
    const [figure, hodograph] = await mount(
      '<bezier-curve id="a" points="0,0 1,2 2,0" t="0.25" style="height: 150px"></bezier-curve><curve-hodograph for="a"></curve-hodograph>',
    );
    expect(parts(hodograph, 'plot')[0].getAttribute('aria-label')).to.contain('(2, 2) at t = 0.25');
    await drag(center(all(hodograph, '[role=slider]')[0]), center(parts(hodograph, 'curve')[0]));
    expect(figure.t).to.be.closeTo(0.5, 0.01);
  });
});
