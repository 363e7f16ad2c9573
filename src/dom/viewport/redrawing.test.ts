// A drawing writes only what has changed, and has to end up as a new one would.
import { expect } from '@open-wc/testing';
import { all, click, CUBIC, mount, parts, restMouse, text, zigzag } from '../../../test/support.js';
import '../../index.js';

const attributesOf = (node) =>
  Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value]));
const described = (node) => [attributesOf(node), text(node)];
const byText = (a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b));

/** All but the places of labels, which keep near to where they were. */
const contentsOf = (figure) => ({
  paths: all(figure, '[part=plot] path').map(attributesOf),
  labels: all(figure, '[part=plot] text').map(described).sort(byText),
  grips: all(figure, '.grip').map(attributesOf),
});

describe('a figure that has changed equals a new one', () => {
  for (const [name, value] of [
    ['points', '0,0 1,4 2,2 3,0'],
    ['points', '0,0 0.00001,0.00004 0.00002,0.00005'],
    ['symbol', 'P'],
    ['first-index', '1'],
    ['point-labels', 'A B - D'],
    ['precision', '0'],
    ['lang', 'de'],
    ['locked', '0 2'],
    ['color', 'green'],
    ['color', '#008080'],
    ['dashed', ''],
    ['show', 'hull tangent'],
    ['hide', 'polygon'],
    ['y-axis', 'down'],
  ]) {
    it(`after ${name}="${value}", and after its return`, async () => {
      const start = { points: '0,0 1.25,4 2,5 3,0', view: '-1 -1 4 6' };
      const markupOf = (attributes) =>
        `<decasteljau-steps ${Object.entries(attributes)
          .map(([key, one]) => `${key}="${one}"`)
          .join(' ')}></decasteljau-steps>`;
      const [figure, expected] = await mount(markupOf(start) + markupOf({ ...start, [name]: value }));
      const before = contentsOf(figure);
      figure.setAttribute(name, value);
      await Promise.resolve();
      await figure.updateComplete;
      expect(contentsOf(figure)).to.deep.equal(contentsOf(expected));
      if (name !== 'lang') expect(contentsOf(figure)).not.to.deep.equal(before);
      if (name in start) figure.setAttribute(name, start[name]);
      else figure.removeAttribute(name);
      await Promise.resolve();
      await figure.updateComplete;
      expect(contentsOf(figure)).to.deep.equal(before);
    });
  }
});

describe('a figure does no work that nobody has asked for', () => {
  it('is not drawn again by an export', async () => {
    const [figure] = await mount('<decasteljau-steps t="0.3"></decasteljau-steps>');
    let drawings = 0;
    figure.addController({ hostUpdate: () => drawings++ });
    const before = figure.shadowRoot.innerHTML;
    expect(figure.toSVG() + figure.toTikZ())
      .to.contain('<path')
      .and.contain('tikzpicture');
    await figure.updateComplete;
    expect([drawings, figure.shadowRoot.innerHTML]).to.deep.equal([0, before]);
  });

  it('builds its menu when that is first opened', async () => {
    const [figure] = await mount('<decasteljau-steps></decasteljau-steps>');
    expect(all(figure, 'details button')).to.have.length(0);
    await click(all(figure, 'summary')[0]);
    expect(all(figure, 'details button').map(text)).to.include('Copy SVG');
    await restMouse();
  });
});

describe('a large figure that takes breaks', () => {
  const { now } = performance;
  // By this clock, every step is slow.
  beforeEach(() => {
    let ahead = 0;
    performance.now = () => now.call(performance) + (ahead += 120);
  });
  afterEach(() => (performance.now = now));

  for (const child of [
    '<bezier-curve overlay points="0,0 1,1"></bezier-curve>',
    '<curve-formula y="x"></curve-formula>',
  ]) {
    it(`lets other tasks run between its children, as with ${child}`, async () => {
      const [figure] = await mount('<bezier-curve></bezier-curve>');
      let tasks = 0;
      const timer = setInterval(() => tasks++);
      figure.innerHTML = child.repeat(8);
      await figure.updateComplete;
      clearInterval(timer);
      expect(tasks).to.be.at.least(8);
      expect(all(figure, '[part=curve], [part=formulas]')).to.have.length(9);
    });
  }

  it('is whole at updateComplete, with what was set during a break', async () => {
    const settings = 'view="0 -1 20 3" show="hull"';
    const [figure, expected] = await mount(`<deboor-spline points="${CUBIC}" ${settings}></deboor-spline>
      <deboor-spline points="${zigzag(2100)}" degree="2" ${settings}></deboor-spline>`);
    const pathsOf = (one) => parts(one, 'curve').map((path) => path.getAttribute('d'));
    const before = pathsOf(figure);
    figure.points = zigzag(2100);
    await new Promise((done) => setTimeout(done));
    expect(pathsOf(figure)).to.deep.equal(before);
    figure.degree = 2;
    await figure.updateComplete;
    expect(contentsOf(figure).paths).to.deep.equal(contentsOf(expected).paths);
  });
});
