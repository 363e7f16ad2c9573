import { expect, waitUntil } from '@open-wc/testing';
import { all, CUBIC, drag, handleAt, mount, restMouse, SEVEN, shifted, text } from '../../../test/support.js';
import '../../index.js';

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
    ).to.deep.equal(['x(t)=t−1·10^−7', 'y(t)=−t+7/12']);
    expect(
      await linesOf('<bezier-curve id="a" points="0,0 0,2e-9"></bezier-curve>', 'polynomial'),
    ).to.deep.equal(['x(t)=0', 'y(t)=2·10^−9t']);
  });

  it('drops no term that only rounds to zero, and keeps none that is only noise', async () => {
    const slow = `<deboor-spline id="a" points="${CUBIC}" knots="0 0 0 0 5000 5000 5000 5000"></deboor-spline>`;
    expect((await linesOf(slow, 'polynomial'))[0]).to.equal('u=0.0002t=0.5');
    const line = '<bezier-curve id="a" points="0.1,0.7 0.2,0.7 0.3,0.7 0.4,0.7001"></bezier-curve>';
    expect(await linesOf(line, 'polynomial')).to.deep.equal(['x(t)=0.3t+0.1', 'y(t)=0.0001t^3+0.7']);
  });

  it("gives a B-spline's piece its own parameter and the uniform basis matrix", async () => {
    const [substitution, product] = await linesOf(
      `<deboor-spline id="a" points="${SEVEN}" knots="0 1 2 3 4 5 6 7 8 9 10" t="4.5"></deboor-spline>`,
      'matrix',
    );
    expect(substitution).to.equal('u=t−4=0.5');
    expect(product).to.equal(
      'C_2(u)=[u^3 u^2 u 1][−1/6 1/2 −1/2 1/6; 1/2 −1 1/2 0; −1/2 0 1/2 0; 1/6 2/3 1/6 0][0 3; 2 4; 4 0; 6 0]',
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

  it('shows on which side a matrix has more', async () => {
    const [, equations] = await mount(
      `<bezier-curve id="a" points="${SEVEN}"></bezier-curve><curve-equations for="a" forms="matrix" style="width: 300px"></curve-equations>`,
    );
    const [box] = all(equations, '.scroller');
    const arrows = () =>
      ['::before', '::after']
        .map((side) => getComputedStyle(box.parentElement, side).content !== 'none')
        .join();
    await waitUntil(() => arrows() === 'false,true');
    box.scrollLeft = 9999;
    await waitUntil(() => arrows() === 'true,false');
  });

  it('breaks a long sum between its terms, and leaves out what is too long', async () => {
    const points = Array.from({ length: 31 }, (_, i) => [i, i % 4]).join(' ');
    const [, equations] = await mount(
      `<bezier-curve id="a" points="${points}"></bezier-curve><curve-equations for="a" style="width: 375px"></curve-equations>`,
    );
    const [box] = all(equations, '.scroller');
    expect([box.scrollWidth, box.querySelectorAll('mtable').length]).to.deep.equal([375, 31]);
    expect(text(equations.shadowRoot)).to.contain('Too long to write out above degree 12');
  });
});
