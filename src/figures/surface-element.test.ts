import { expect } from '@open-wc/testing';
import {
  buttonNamed,
  click,
  drag,
  expectNear,
  gap,
  handleAt,
  inPlot,
  listen,
  mount,
  parts,
  press,
  restMouse,
  shifted,
  SURFACE_TAGS,
  text,
} from '../../test/support.js';
import '../index.js';
import '../lang/de.js';

afterEach(restMouse);

const meshOf = (figure) =>
  parts(figure, 'mesh')
    .map((path) => path.getAttribute('d'))
    .join();

for (const tag of SURFACE_TAGS)
  describe(tag, () => {
    it('follows a drag and a key, and undoes both', async () => {
      const [form] = await mount(`<form><${tag} name="net"></${tag}></form>`);
      const [figure] = form.children;
      await figure.updateComplete;
      const [points, mesh, heard] = [figure.points, meshOf(figure), listen(figure, 'point-change')];
      const to = shifted(handleAt(figure, 1), 25, -20);
      await drag(handleAt(figure, 1), to);
      expectNear(handleAt(figure, 1), to, 3);
      expect(heard.at(-1).index).to.equal(1);
      expect(meshOf(figure)).not.to.equal(mesh);
      expect(new FormData(form).get('net')).to.equal(JSON.stringify(figure.points));
      const dragged = figure.points[1];
      await press('ArrowUp');
      expect(gap(figure.points[1], dragged)).to.be.above(0);
      await press('Control+z', 'Control+z');
      expect(figure.points).to.eql(points);
    });

    it('turns, and is the same again from its own markup', async () => {
      const [figure] = await mount(`<${tag}></${tag}>`);
      await drag(inPlot(figure, 0.03, 0.1), inPlot(figure, 0.2, 0.15));
      expect(figure.azimuth).not.to.equal(document.createElement(tag).azimuth);
      figure.points = figure.points.map((point) => point.map((x) => 2 * x));
      const [copy] = await mount(figure.toHTML());
      expect([copy.error, copy.toOBJ(), copy.toSVG()]).to.eql([figure.error, figure.toOBJ(), figure.toSVG()]);
    });

    it('takes marks, stages, a table and an exercise, in another language', async () => {
      const [figure, table, exercise] = await mount(`<${tag} id="s" lang="de">
          <curve-point name="M" at="(1, 2, 3) + (0, 0, 1)"></curve-point><curve-stage azimuth="100" glide="0"></curve-stage>
        </${tag}><curve-table for="s"></curve-table><curve-exercise for="s" ask="value" of="M"></curve-exercise>`);
      expect([figure, table, exercise].map(({ error }) => error || '')).to.eql(['', '', '']);
      expect(figure.children[0].value).to.eql([1, 2, 4]);
      expect(parts(figure, 'plot')[0].getAttribute('aria-label')).to.match(/Außerdem: Punkt M/);
      expect(table.shadowRoot.querySelectorAll('tbody tr')).to.have.length(
        Math.min(figure.points.length, 20),
      );
      figure.nextStage();
      expect(figure.azimuth).to.equal(100);
    });
  });

describe('a surface', () => {
  it('turns the curve of the figure that it follows, as the reader drags it', async () => {
    const [profile, glass] =
      await mount(`<interpolating-spline id="p" points="1,0 2,1 1,2 2,3"></interpolating-spline>
      <revolved-surface for="p"></revolved-surface>`);
    await drag(handleAt(profile, 1), shifted(handleAt(profile, 1), 40, 0));
    expect(glass.points).to.eql(profile.points);
    const [radius, height] = profile.pointAt(0.4);
    expect(radius).to.be.above(2);
    expectNear(glass.pointAt(0.4, 0.25), [0, radius, height], 1e-12);
  });

  it('is refined by its stepper', async () => {
    const [cube] = await mount('<subdivision-surface depth="0"></subdivision-surface>');
    const [, next] = cube.shadowRoot.querySelectorAll('[part~=controls] button');
    await click(next);
    expect([cube.depth, cube.nodes.length, cube.nodeFaces.length]).to.eql([1, 26, 24]);
    expect(buttonNamed(cube, 'Play')).to.equal(undefined);
  });

  it('shows the net of the patch that is clicked', async () => {
    const [strip] = await mount(`<bezier-surface patches="2" azimuth="0" elevation="90" show="controls"
      points="0,0,0 1,0,0 0,1,0 1,1,0  1,0,0 2,0,0 1,1,0 2,1,0"></bezier-surface>`);
    await click(inPlot(strip, 0.6, 0.5));
    expect([strip.patch, parts(strip, 'handle').length]).to.eql([1, 4]);
    expect(text(parts(strip, 'controls')[0])).to.contain('Patch 1');
  });
});
