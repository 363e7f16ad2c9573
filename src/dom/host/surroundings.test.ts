// The elements in pages that are unlike ours: other type, direction, document, or text that a translator has been at.
import { expect, nextFrame, oneEvent, waitUntil } from '@open-wc/testing';
import {
  all,
  buttonNamed,
  center,
  create,
  CUBIC,
  drag,
  expectNear,
  handleAt,
  inPlot,
  mount,
  parts,
  restMouse,
  shifted,
  text,
} from '../../../test/support.js';
import '../../index.js';

afterEach(restMouse);

const heightOf = (node) => node.getBoundingClientRect().height;

describe('the size of type', () => {
  afterEach(() => document.documentElement.style.removeProperty('font-size'));
  const sizesOf = (figure) =>
    [
      parts(figure, 'labels')[0],
      parts(figure, 'point')[0],
      buttonNamed(figure, 'Play'),
      parts(figure, 'handle')[0],
    ].map(heightOf);
  const changes = {
    "the browser's": () => (document.documentElement.style.fontSize = '32px'),
    '--bezier-font-size': (figure) => figure.style.setProperty('--bezier-font-size', '2em'),
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`follows ${name}, with dots and controls, and drags stay exact`, async () => {
      const [figure] = await mount('<decasteljau-steps style="height: 500px"></decasteljau-steps>');
      const before = sizesOf(figure);
      change(figure);
      for (let i = 0; i < 2; i++) await nextFrame();
      sizesOf(figure).forEach((size, i) => expect(size / before[i]).to.be.closeTo(2, 0.15));
      const target = inPlot(figure, 0.3, 0.5);
      await drag(handleAt(figure, 1), target);
      expectNear(handleAt(figure, 1), target, 1.5);
    });
  }

  it("ignores a root size that is only a theme's unit", async () => {
    const [figure] = await mount('<decasteljau-steps style="font-size: 16px"></decasteljau-steps>');
    const before = sizesOf(figure);
    for (const size of ['10px', '20px']) {
      document.documentElement.style.fontSize = size;
      for (let i = 0; i < 2; i++) await nextFrame();
      expect(sizesOf(figure)).to.deep.equal(before);
    }
  });
});

describe('a figure', () => {
  it('reads from left to right in a page that does not, and leaves its caption to the page', async () => {
    const [box] = await mount(
      '<div dir="rtl"><bezier-subdivision><p slot="caption">א</p></bezier-subdivision></div>',
    );
    const figure = box.firstChild;
    await figure.updateComplete;
    const directions = [all(figure, 'p.note')[0], figure.firstChild].map(
      (node) => getComputedStyle(node).direction,
    );
    expect(directions).to.deep.equal(['ltr', 'rtl']);
    expect(center(buttonNamed(figure, 'Previous depth'))[0]).to.be.below(
      center(buttonNamed(figure, 'Next depth'))[0],
    );
  });

  it('draws and plays as before in another document, and when it is back', async () => {
    const [figure, frame] = await mount(
      '<decasteljau-steps></decasteljau-steps><iframe width="400" height="400"></iframe>',
    );
    await waitUntil(() => frame.contentDocument.readyState === 'complete');
    for (const parent of [frame.contentDocument.body, frame.parentElement]) {
      parent.append(figure);
      const view = figure.ownerDocument.defaultView;
      await waitUntil(
        () => parts(figure, 'plot')[0].viewBox.baseVal.width === figure.offsetWidth,
        'never fitted',
      );
      const { stroke, fill } = view.getComputedStyle(parts(figure, 'curve')[0]);
      expect([stroke, fill]).to.deep.equal(['rgb(43, 125, 225)', 'none']);
      figure.play();
      await oneEvent(figure, 't-change');
      figure.pause();
    }
  });

  it('turns inside a parent that can be dragged', async () => {
    const [box] = await mount(
      '<div draggable="true"><bezier-surface azimuth="0" readonly></bezier-surface></div>',
    );
    const surface = box.firstChild;
    await surface.updateComplete;
    await drag(inPlot(surface, 0.2, 0.1), shifted(inPlot(surface, 0.2, 0.1), 120, 0));
    expect(surface.azimuth).to.equal(-60);
  });

  it('is followed by htmlFor, as an attribute or a property', async () => {
    const [, byAttribute] = await mount(
      `<bezier-curve id="a" points="${CUBIC}"></bezier-curve><curve-table htmlFor="a"></curve-table>`,
    );
    const byProperty = create('deboor-spline', { htmlFor: 'a' });
    byAttribute.after(byProperty);
    expect([all(byAttribute, 'tbody tr').length, byProperty.points.join(' ')]).to.deep.equal([4, CUBIC]);
  });
});

it('all text stays current after a translator has replaced its nodes', async () => {
  const markup = (
    id,
  ) => `<bezier-subdivision id="${id}" points="${CUBIC}" t="0.2" readonly></bezier-subdivision>
    <basis-functions for="${id}"></basis-functions><curve-equations for="${id}"></curve-equations>
    <curve-table for="${id}"></curve-table><curve-table for="${id}" data="construction"></curve-table>`;
  const elements = await mount(markup('translated') + markup('untouched'));
  const [translated, untouched] = [elements.slice(0, 5), elements.slice(5)];
  for (const { shadowRoot } of translated) {
    const walker = document.createTreeWalker(shadowRoot, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) if (walker.currentNode.data.trim()) nodes.push(walker.currentNode);
    for (const node of nodes)
      node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
  }
  const texts = (list) => list.map(({ shadowRoot }) => text(shadowRoot));
  const before = texts(translated);
  for (const [figure] of [translated, untouched])
    Object.assign(figure, { points: '0,1 2,3 5,2 7,7', t: 0.7, depth: 1, symbol: 'Q' });
  await Promise.all(elements.map(({ updateComplete }) => updateComplete));
  expect(texts(translated)).to.deep.equal(texts(untouched));
  texts(translated).forEach((after, i) => expect(after).not.to.equal(before[i]));
});
