import { expect } from '@open-wc/testing';
import { all, CUBIC, drag, handleAt, mount, restMouse, SEVEN, shifted, text } from '../../test/support.js';
import '../index.js';

/** MathML as one line of text: a/b, a^b, a_b, and [a b; c d]. */
function linear(node) {
  const items = [...node.children].map(linear);
  const joints = { mfrac: '/', msup: '^', msub: '_', mtr: ' ' };
  if (node.localName === 'mtable') return `[${items.join('; ')}]`;
  if (node.localName === 'msubsup') return `${items[0]}_${items[1]}^${items[2]}`;
  return items.length ? items.join(joints[node.localName] ?? '') : text(node);
}

async function linesOf(figure, forms) {
  const [, equations] = await mount(`${figure}<curve-equations for="a" forms="${forms}"></curve-equations>`);
  const lines = all(equations, 'math').map(linear);
  equations.parentElement.replaceChildren();
  return lines;
}

afterEach(restMouse);

describe('curve-equations', () => {
  const parabola = '<bezier-curve id="a" points="1,-1 2,0 3,-1" t="0.25"></bezier-curve>';

  it('writes each form of a parabola', async () => {
    expect(await linesOf(parabola, 'lerp bernstein polynomial matrix derivative')).to.deep.equal([
      'P_0^1=0.75P_0+0.25P_1=(1.25,−0.75)',
      'P_1^1=0.75P_1+0.25P_2=(2.25,−0.25)',
      'P_0^2=0.75P_0^1+0.25P_1^1=(1.5,−0.625)',
      'C(t)=(1−t)^2[1; −1]+2(1−t)t[2; 0]+t^2[3; −1]',
      'C(0.25)=(1.5,−0.625)',
      'x(t)=2t+1',
      'y(t)=−2t^2+2t−1',
      'C(t)=[t^2 t 1][1 −2 1; −2 2 0; 1 0 0][1 −1; 2 0; 3 −1]',
      'x′(t)=2',
      'y′(t)=−4t+2',
      'C′(0.25)=(2,1)',
    ]);
  });

  it('writes as a person would', async () => {
    expect(
      await linesOf('<bezier-curve id="a" points="-1e-7,7/12 0.9999999,-5/12"></bezier-curve>', 'polynomial'),
    ).to.deep.equal(['x(t)=t', 'y(t)=−t+7/12']);
    expect(
      await linesOf('<bezier-curve id="a" points="0,0 0,2e-9"></bezier-curve>', 'polynomial'),
    ).to.deep.equal(['x(t)=0', 'y(t)=2·10^−9t']);
  });

  it("gives a B-spline's piece its own parameter and the uniform basis matrix", async () => {
    const [substitution, product] = await linesOf(
      `<deboor-spline id="a" points="${SEVEN}" knots="0 1 2 3 4 5 6 7 8 9 10" t="4.5"></deboor-spline>`,
      'matrix',
    );
    expect(substitution).to.equal('u=t−4=0.5');
    expect(product).to.equal(
      'C(t)=[u^3 u^2 u 1][−1/6 1/2 −1/2 1/6; 1/2 −1 1/2 0; −1/2 0 1/2 0; 1/6 2/3 1/6 0][0 3; 2 4; 4 0; 6 0]',
    );
  });

  it("writes the circle's rational form", async () => {
    const circle = '<bezier-curve id="a" points="1,0 1,1 0,1" weights="1 1 2"></bezier-curve>';
    expect(await linesOf(circle, 'polynomial')).to.deep.equal(['x(t)=−t^2+1/t^2+1', 'y(t)=2t/t^2+1']);
  });

  it('changes the matrix as a point is dragged', async () => {
    const [figure, equations] = await mount(
      `<bezier-curve id="a" points="${CUBIC}" snap="1"></bezier-curve><curve-equations for="a" forms="matrix"></curve-equations>`,
    );
    await drag(handleAt(figure, 1), shifted(handleAt(figure, 1), -110, 0));
    expect(linear(all(equations, 'mtable').at(-1))).to.equal('[0 0; −1 4; 2 5; 3 0]');
  });

  it('scrolls a long formula in its own box, and leaves out what is too long', async () => {
    const points = Array.from({ length: 31 }, (_, i) => [i, i % 4]).join(' ');
    const [, equations] = await mount(
      `<bezier-curve id="a" points="${points}"></bezier-curve><curve-equations for="a"></curve-equations>`,
    );
    const [box] = all(equations, '.scroller');
    expect([equations.offsetWidth, box.scrollWidth > 1200]).to.deep.equal([600, true]);
    expect(text(equations.shadowRoot)).to.contain('Too long to write out above degree 12');
  });
});
