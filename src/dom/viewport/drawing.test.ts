import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import {
  all,
  center,
  CUBIC,
  expectNear,
  FIGURE_TAGS,
  gap,
  handleAt,
  mount,
  parts,
  screenMap,
  SEVEN,
  text,
} from '../../../test/support.js';
import '../../index.js';

const layersOf = (figure) =>
  [...new Set(all(figure, '[part]').map((node) => node.getAttribute('part')))].filter(
    (name) => !['plot', 'handle'].includes(name),
  );

/** Points along a drawn path, on the screen. */
function trace(figure, path, spacing) {
  const { x, y } = parts(figure, 'plot')[0].getBoundingClientRect();
  const length = path.getTotalLength();
  const count = Math.ceil(length / spacing);
  return Array.from({ length: count + 1 }, (_, i) => path.getPointAtLength((length * i) / count)).map((p) => [
    x + p.x,
    y + p.y,
  ]);
}

function distanceToPolyline([x, y], polyline) {
  return Math.min(
    ...polyline.slice(1).map(([bx, by], i) => {
      const [ax, ay] = polyline[i];
      const along = Math.max(
        0,
        Math.min(1, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / gap([ax, ay], [bx, by]) ** 2 || 0),
      );
      return gap([x, y], [ax + along * (bx - ax), ay + along * (by - ay)]);
    }),
  );
}

describe('the drawing', () => {
  it('has the default layers of each figure', async () => {
    const base = ['curve', 'polygon', 'points', 'labels'];
    const expected = [
      base,
      [...base, 'construction', 'point', 'controls'],
      [...base, 'segments', 'bezier-points'],
      [...base, 'nodes', 'segments', 'controls'],
      ['curve', 'points', 'labels'],
      [...base, 'joints'],
      ['curve', 'polygon', 'points', 'mesh', 'axes'],
      [...base, 'nodes', 'controls'],
      ['curve', 'points', 'residuals'],
      ...Array(3).fill(['curve', 'polygon', 'points', 'mesh', 'axes']),
      ['polygon', 'points', 'mesh', 'axes', 'nodes', 'controls'],
    ];
    const figures = await mount(FIGURE_TAGS.map((tag) => `<${tag}></${tag}>`).join(''));
    figures.forEach((figure, i) => expect(layersOf(figure), figure.localName).to.have.members(expected[i]));
  });

  it("gives a page's fill for the nodes to their dots alone", async () => {
    const [, figure] = await mount(
      '<style>::part(nodes) { fill: rgb(255, 0, 0) }</style><bezier-curve samples="5" show="nodes"></bezier-curve>',
    );
    const fills = [...figure.shadowRoot.querySelectorAll('[part=nodes]')].map(
      (path) => getComputedStyle(path).fill,
    );
    expect(fills).to.deep.equal(['none', 'rgb(255, 0, 0)']);
  });

  it('adds and takes layers, and ignores those that mean nothing', async () => {
    const [figure] = await mount(
      '<bezier-curve t="1/3" method="Horner" show="HULL, bounds tangent normal curvature grid axes mesh joints" hide="labels polygon"></bezier-curve>',
    );
    expect(layersOf(figure)).to.have.members([
      'curve',
      'points',
      'point',
      'nodes',
      'hull',
      'bounds',
      'tangent',
      'normal',
      'curvature',
      'grid',
      'axes',
    ]);
  });

  it('uses one exact path command up to degree 3', async () => {
    const figures = await mount(
      ['0,0 1,1', '0,0 1,2 2,0', CUBIC]
        .map((points) => `<bezier-curve points="${points}"></bezier-curve>`)
        .join(''),
    );
    expect(
      figures.map((figure) =>
        parts(figure, 'curve')[0]
          .getAttribute('d')
          .replace(/[^A-Z]/g, ''),
      ),
    ).to.deep.equal(['ML', 'MQ', 'MC']);
  });

  const zigzag = (count) =>
    Array.from({ length: count }, (_, i) => `${(i * 7) % 11},${(i * i) % 6}`).join(' ');
  for (const markup of [
    `<bezier-curve points="${CUBIC}">`,
    `<bezier-curve points="${zigzag(9)}">`,
    `<bezier-curve points="${zigzag(101)}">`,
    `<bezier-curve points="${CUBIC}" weights="1 500 0.1 1">`,
    `<deboor-spline points="${SEVEN}" degree="5">`,
    `<deboor-spline points="${SEVEN}" closed>`,
    `<interpolating-spline points="${SEVEN}" method="lagrange">`,
  ]) {
    it(`is within a quarter of a pixel of pointAt: ${markup.slice(0, 70)}`, async () => {
      const [figure] = await mount(markup);
      const toScreen = screenMap(figure);
      const drawn = trace(figure, parts(figure, 'curve')[0], 0.7);
      for (let i = 0; i <= 100; i++) {
        for (const t of [i / 100, (i / 100) ** 4])
          expect(distanceToPolyline(toScreen(figure.pointAt(t)), drawn)).to.be.below(0.25);
      }
    });
  }

  it('keeps labels inside the plot, clear of lines and of each other', async () => {
    const figures = await mount(`<decasteljau-steps points="${CUBIC}" t="0.4"></decasteljau-steps>
      <decasteljau-steps points="${SEVEN}" style="width: 340px"></decasteljau-steps><deboor-spline show="construction axes"></deboor-spline>`);
    expect(parts(figures[0], 'labels').map(text)).to.have.members([
      'b0',
      'b1',
      'b2',
      'b3',
      'b01',
      'b11',
      'b21',
      'b02',
      'b12',
      'b03',
    ]);
    for (const figure of figures) {
      const plot = parts(figure, 'plot')[0].getBoundingClientRect();
      // A text's box is its whole line; the letters are some pixels inside it.
      const boxes = parts(figure, 'labels')
        .map((label) => label.getBoundingClientRect())
        .map(({ left, right, top, bottom }) => [left + 1.5, right - 1.5, top + 4, bottom - 4]);
      const lines = all(figure, 'path.lines, path.beziers').flatMap((path) => trace(figure, path, 2));
      expect([boxes.length >= 7, lines.length > 300]).to.deep.equal([true, true]);
      boxes.forEach(([left, right, top, bottom], i) => {
        expect(left > plot.left && right < plot.right && top > plot.top && bottom < plot.bottom).to.equal(
          true,
        );
        expect(lines.filter(([x, y]) => x > left && x < right && y > top && y < bottom)).to.deep.equal([]);
        expect(
          boxes.slice(0, i).filter(([l, r, t, b]) => l < right && r > left && t < bottom && b > top),
        ).to.deep.equal([]);
      });
    }
  });

  it('moves its labels smoothly through a sweep, and then comes to rest with as many as an export has', async () => {
    const [figure] = await mount(
      '<decasteljau-steps points="[1 2 3 4 5 6; 0 4 3 6 4 0]" t="0.3"></decasteljau-steps>',
    );
    const places = () => new Map(parts(figure, 'labels').map((label) => [text(label), center(label)]));
    let before = places();
    for (let i = 1; i <= 60; i++) {
      figure.t = 0.3 + i / 240;
      await nextFrame();
      const now = places();
      for (const [name, at] of before) expectNear(now.get(name), at, 12);
      before = now;
    }
    const placedAfresh = figure.toSVG().match(/<g class="labels"/g).length;
    expect(placedAfresh).to.be.at.least(15);
    await waitUntil(() => places().size >= placedAfresh, 'labels stay away at rest', { timeout: 10_000 });
  });

  it('shows all of `view`, and follows `aspect` and `y-axis`', async () => {
    const [figure] = await mount('<bezier-curve points="0,0 100,1" view="0 0 100 1"></bezier-curve>');
    const rise = () => handleAt(figure, 0)[1] - handleAt(figure, 1)[1];
    const run = handleAt(figure, 1)[0] - handleAt(figure, 0)[0];
    expect(run).to.be.within(500, 600);
    expect(rise()).to.be.closeTo(run / 100, 0.1);
    await Object.assign(figure, { aspect: 'fill', yAxis: 'down' }).updateComplete;
    expect(rise()).to.be.below(-250);
  });

  it('fills a CSS height, and keeps its marks in pixels', async () => {
    const [figure] = await mount('<decasteljau-steps style="height: 180px"></decasteljau-steps>');
    const dot = () => parts(figure, 'point')[0].getBoundingClientRect().width;
    const before = dot();
    expect(parts(figure, 'controls')[0].getBoundingClientRect().bottom).to.be.closeTo(
      figure.getBoundingClientRect().bottom,
      1,
    );
    expect(figure.scrollHeight).to.equal(180);
    figure.style.height = '500px';
    await nextFrame();
    await nextFrame();
    expect(parts(figure, 'plot')[0].getBoundingClientRect().height).to.be.above(440);
    expect(dot()).to.be.closeTo(before, 0.1);
    expectNear(center(parts(figure, 'point')[0]), screenMap(figure)(figure.pointAt(0.5)));
  });

  it("takes the page's colours, its CSS properties and its part rules", async () => {
    const [, figure] = await mount(`<style>bezier-curve::part(polygon) { stroke: rgb(0, 0, 9) }</style>
      <bezier-curve style="color: rgb(1, 2, 3); --bezier-curve-color: rgb(9, 0, 0); --bezier-curve-width: 5px"></bezier-curve>`);
    const style = (name) => getComputedStyle(parts(figure, name)[0]);
    expect([style('curve').stroke, style('curve').strokeWidth, style('polygon').stroke]).to.deep.equal([
      'rgb(9, 0, 0)',
      '5px',
      'rgb(0, 0, 9)',
    ]);
    expect(style('points').fill).to.be.oneOf(['rgb(1, 2, 3)', 'currentcolor']);
  });

  it('shows a caption, and no other child', async () => {
    const [figure] = await mount(
      '<bezier-curve><p>Fallback</p><span slot="caption">Caption</span></bezier-curve>',
    );
    expect([...figure.children].map((child) => child.getClientRects().length)).to.deep.equal([0, 1]);
  });

  it('draws resolution² flat squares, in one path if they look alike', async () => {
    const [surface] = await mount(
      '<bezier-surface points="0,0,0 1,0,0 0,1,0 1,1,0" resolution="3" azimuth="0" elevation="30"></bezier-surface>',
    );
    expect(parts(surface, 'mesh').map((path) => path.getAttribute('d').match(/Z/g).length)).to.deep.equal([
      9,
    ]);
  });
});
