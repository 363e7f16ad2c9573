import { expect } from '@open-wc/testing';
import {
  all,
  center,
  CUBIC,
  CURVE_TAGS,
  handleAt,
  mount,
  moveTo,
  parts,
  restMouse,
  SEVEN,
  text,
} from '../../test/support.js';
import '../index.js';

const COMPANIONS = ['basis-functions', 'curve-equations', 'curve-table data="segments"', 'curve-hodograph'];
const companions = COMPANIONS.map((tag) => `<${tag} for="a"></${tag.split(' ')[0]}>`).join('');

afterEach(restMouse);

describe('companions', () => {
  const variants = [
    ...CURVE_TAGS.map((tag) => [tag, '']),
    ['bezier-curve', 'points="1,1"'],
    ['bezier-curve', 'points="2,2 2,2 2,2" t="1"'],
    ['bezier-curve', 'points="0,0,0 1e9,0,1 0,1e-9,1" weights="1 9 1"'],
    ['deboor-spline', 'closed weights="1 2 1 2 1 2 1"'],
    ['deboor-spline', `points="${CUBIC}" knots=".3 .3 .3 .3 .9 .9 .9 .9" t=".9"`],
    ['interpolating-spline', 'method="lagrange" points="0,0 0,0 1,1 2,0 3,3 4,0" spacing="chord"'],
    ['interpolating-spline', 'method="hermite" closed'],
  ];
  for (const [tag, attributes] of variants) {
    it(`all show <${tag} ${attributes}>`, async () => {
      const [, basis, equations, table, hodograph] = await mount(
        `<${tag} id="a" ${attributes}></${tag}>${companions}`,
      );
      expect(text(all(basis, '.sum')[0])).to.match(/= 1$/);
      expect(
        [all(equations, 'math'), all(table, 'td'), parts(hodograph, 'curve')].every(({ length }) => length),
      ).to.equal(true);
      for (const companion of [basis, equations, table, hodograph])
        expect(companion.shadowRoot.innerHTML).not.to.match(/NaN|Infinity|undefined/);
    });
  }

  it('say that a surface is no curve', async () => {
    const [, ...followers] = await mount(`<bezier-surface id="a"></bezier-surface>${companions}`);
    for (const follower of followers) expect(text(follower.shadowRoot)).to.contain('the figure is a surface');
  });

  it('highlight a point, its function, its row and its stretch together', async () => {
    const [figure, basis, table] =
      await mount(`<deboor-spline id="a" points="${SEVEN}" style="height: 150px"></deboor-spline>
      <basis-functions for="a" style="height: 150px"></basis-functions><curve-table for="a"></curve-table>`);
    const glow = (element) => all(element, 'svg path:not([part])');
    const lit = () => [
      all(table, 'tbody tr').findIndex((row) => row.matches('.lit')),
      glow(basis).length,
      glow(figure)[0]?.getAttribute('d').split('C').length - 1 || 0,
    ];
    // Point i of a clamped cubic acts on i + 1 pieces, up to four.
    await moveTo(handleAt(figure, 1));
    expect(lit()).to.deep.equal([1, 1, 2]);
    await moveTo(center(all(basis, '.mark')[3]));
    expect(lit()).to.deep.equal([3, 1, 4]);
    await moveTo(center(all(table, 'tbody th')[0]));
    expect(lit()).to.deep.equal([0, 1, 1]);
    await moveTo([750, 20]);
    expect(lit()).to.deep.equal([-1, 0, 0]);
    for (const node of [parts(figure, 'handle')[2], all(basis, '.mark')[2], all(table, 'input')[4]]) {
      node.focus();
      await new Promise(requestAnimationFrame);
      expect(lit()).to.deep.equal([2, 1, 3]);
    }
  });
});
