import { expect } from '@open-wc/testing';
import { all, mount, parts } from '../../../test/support.js';
import '../../index.js';

const labelled = async (labels, more = '') =>
  (await mount(`<bezier-curve points="0,0 1,4 5,4 6,0" point-labels="${labels}" ${more}></bezier-curve>`))[0];
const drawn = (figure) => parts(figure, 'labels').map(({ textContent }) => textContent);

describe('TeX in labels', () => {
  it('is set in the page, in SVG and in TikZ, and named for a screen reader', async () => {
    const figure = await labelled('$b_3 = c_0$ $f(t_1,t_2)$ $\\frac{a+b}{2}$');
    expect(figure.pointLabels).to.have.length(3);
    expect(drawn(figure).slice(0, 2)).to.deep.equal(['b3=c0', 'f(t1,t2)']);
    const file = new DOMParser().parseFromString(figure.toSVG(), 'image/svg+xml');
    const runsIn = (nodes) =>
      [...nodes].map((node) => [node.textContent, node.getAttribute('x'), node.getAttribute('y')]);
    expect(runsIn(file.querySelectorAll('tspan'))).to.deep.equal(runsIn(all(figure, 'tspan:not(.script)')));
    expect(figure.toTikZ()).to.contain('b_{3}=c_{0}').and.to.contain('\\frac');
    expect(parts(figure, 'handle')[2].getAttribute('aria-label')).to.contain('(a+b)/2');
  });

  it('takes TeX as a symbol, and keeps the usual names as anchors', async () => {
    const [bar, bold] = await mount(
      ['\\bar{b}', '\\mathbf{b}']
        .map((symbol) => `<bezier-curve points="0,0 1,4" symbol="${symbol}"></bezier-curve>`)
        .join(''),
    );
    expect([drawn(bar), drawn(bold)]).to.deep.equal([
      ['b̄0', 'b̄1'],
      ['b0', 'b1'],
    ]);
    bold.innerHTML = '<curve-point at="2 b_1"></curve-point>';
    expect(bold.children[0].value).to.deep.equal([2, 8]);
  });

  it('leaves prices, and what has an unknown command, as text', async () => {
    const figure = await labelled('$5 and $10; $\\input{x}$; b_3 = c_0');
    expect(drawn(figure).slice(0, 3)).to.deep.equal(['$5 and $10', '$\\input{x}$', 'b_3 = c_0']);
    expect(figure.toTikZ()).not.to.contain('\\input');
    expect(figure.warnings).to.have.length(2);
    expect(figure.warnings.join()).to.contain('\\input is unknown').and.to.contain('between $ signs');
  });
});
