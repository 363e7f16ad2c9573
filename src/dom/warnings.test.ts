import { expect } from '@open-wc/testing';
import { CUBIC, mount, parts, text } from '../../test/support.js';
import '../index.js';

describe('warnings', () => {
  const { warn } = console;
  let logged;
  beforeEach(() => {
    logged = [];
    console.warn = (line) => logged.push(line);
  });
  afterEach(() => (console.warn = warn));

  const CASES = {
    '<bezier-surface knots="0 0 1 1"></bezier-surface>': /^knots: .*deboor-spline/,
    '<deboor-spline step="1"></deboor-spline>': /^step: .*decasteljau-steps/,
    '<bezier-curve><curve-mark at="P1" y="x"></curve-mark></bezier-curve>':
      /^curve-mark 1: y: .*curve-formula/,
    '<bezier-curve t="0.2"><bezier-curve overlay t="0.7"></bezier-curve></bezier-curve>':
      /t: it is not used.*0\.2/,
    '<bezier-curve><bezier-curve overlay view="0 0 9 9"></bezier-curve></bezier-curve>': /view: .*outermost/,
    '<piecewise-bezier drawable path="M0 0 C1 3 2 3 3 1"></piecewise-bezier>': /^drawable: /,
    '<interpolating-spline closed points="0,0 1,2 3,0 0,0"></interpolating-spline>': /repeats the first/,
    '<interpolating-spline method="linear" ends="parabolic"></interpolating-spline>': /^ends: .*cubic/,
    '<bezier-curve drawable points="0,0 1,1"><curve-mark at="Typo"></curve-mark></bezier-curve>': /"Typo"/,
    '<bezier-curve points="{points: [[0,0],[1,1]], weights: [1,2]}"></bezier-curve>': /^points: "weights"/,
    '<bezier-curve t="2"></bezier-curve>': /^t: 2 is outside/,
    '<bezier-curve remember></bezier-curve>': /without an id/,
  };
  for (const [markup, pattern] of Object.entries(CASES)) {
    it(`tell the author alone of ${markup}`, async () => {
      const [figure] = await mount(markup);
      figure.label = 'drawn again';
      await figure.updateComplete;
      expect(figure.warnings).to.have.length(1);
      expect(figure.warnings[0]).to.match(pattern);
      expect(logged).to.have.length(1);
      expect([figure.error, parts(figure, 'error'), figure.checkValidity()]).to.eql([null, [], true]);
      expect(figure.points.length).to.be.above(1);
    });
  }

  it('go when their cause does, and leave the attributes of pages alone', async () => {
    const [figure] = await mount(
      '<bezier-curve depth="2" data-x="1" x-show="a" title="A" color="teal"></bezier-curve>',
    );
    figure.removeAttribute('depth');
    expect([figure.warnings, figure.error]).to.eql([[], null]);
    expect(figure.toSVG()).to.contain('#008080');
  });

  it('leave a broken overlay out of the title', async () => {
    const [figure] = await mount(
      '<bezier-curve><bezier-curve overlay points="?"></bezier-curve></bezier-curve>',
    );
    expect(parts(figure, 'plot')[0].ariaLabel).not.to.contain('Also shown');
  });

  it('keep the message of a wrong value out of its sentence', async () => {
    const [, value] = await mount(
      '<bezier-curve id="c"></bezier-curve><curve-value for="c" of="Typo"></curve-value>',
    );
    expect(text(value.shadowRoot)).to.equal('?');
    expect(logged.join()).to.contain(value.error).and.contain('Typo');
  });

  it('say what is wrong with a value in a mark', async () => {
    const [figure] = await mount(
      '<bezier-curve id="c"><curve-mark at="t"><curve-value for="c" of="t"></curve-value></curve-mark></bezier-curve>',
    );
    expect(figure.firstChild.error).to.contain('curve-value is in it');
  });
});

describe('of several elements with one id', () => {
  it('the nearest figure is followed', async () => {
    const output = (t) =>
      `<bezier-curve id="c" points="${CUBIC}" t="${t}"></bezier-curve><curve-value for="c" of="t"></curve-value>`;
    const late =
      '<div><curve-value for="c" of="t"></curve-value><bezier-curve id="c" t="0.3"></bezier-curve></div>';
    const [heading] = await mount(`<h2 id="c"></h2>${output(0.1)}${output(0.2)}${late}`);
    expect([...heading.parentNode.querySelectorAll('curve-value')].map(({ value }) => value)).to.eql([
      0.1, 0.2, 0.3,
    ]);
  });
});
