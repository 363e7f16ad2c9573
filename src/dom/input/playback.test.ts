import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import {
  all,
  buttonNamed,
  center,
  click,
  drag,
  expectNear,
  gap,
  handleAt,
  listen,
  mount,
  parts,
  press,
  restMouse,
  shifted,
  text,
} from '../../../test/support.js';
import '../../index.js';

const PATIENCE = { timeout: 10_000, interval: 10 };

async function frames(count) {
  for (let i = 0; i < count; i++) await nextFrame();
}

afterEach(restMouse);

describe('playback', () => {
  it('loops over the domain from the play button, until paused', async () => {
    const [figure] = await mount(
      '<deboor-spline points="0,0 1,1" degree="1" knots="2 2 5 5" show="controls" duration="0.4"></deboor-spline>',
    );
    const heard = listen(figure, 't-change');
    await click(buttonNamed(figure, 'Play'));
    await waitUntil(() => heard.some(({ t }, i) => t < heard[i - 1]?.t), 'never looped', PATIENCE);
    await click(buttonNamed(figure, 'Pause'));
    const { length } = heard;
    await frames(3);
    expect([figure.paused, heard.length, heard.every(({ t }) => t >= 2 && t <= 5)]).to.deep.equal([
      true,
      length,
      true,
    ]);
  });

  it('starts with autoplay, which shows the controls and the construction', async () => {
    const [figure] = await mount('<bezier-curve autoplay></bezier-curve>');
    await waitUntil(() => figure.t !== 0.5, 'never moved', PATIENCE);
    expect(['controls', 'construction', 'point'].every((name) => parts(figure, name).length)).to.equal(true);
    figure.removeAttribute('autoplay');
    expect(figure.paused).to.equal(true);
  });

  it('sweeps a surface on from its `u`', async () => {
    const [surface] = await mount('<bezier-surface u="0.1" duration="1000" autoplay></bezier-surface>');
    await waitUntil(() => surface.u !== 0.1, 'never moved', PATIENCE);
    expect(surface.u).to.be.within(0.1, 0.2);
  });

  it('keeps the slider with a `t` that a listener limits', async () => {
    const [figure] = await mount('<decasteljau-steps></decasteljau-steps>');
    const [slider] = all(figure, 'input');
    figure.addEventListener('t-change', () => (figure.t = Math.min(figure.t, 0.5)));
    await drag(center(slider), shifted(center(slider), 100, 0));
    expect(slider.value).to.equal('0.5');
  });

  it('rests off screen and when removed, and goes on afterwards', async () => {
    const [figure] = await mount('<bezier-curve autoplay style="margin-top: 4000px"></bezier-curve>');
    const heard = listen(figure, 't-change');
    await frames(5);
    expect([heard, figure.paused]).to.deep.equal([[], false]);
    figure.scrollIntoView();
    await waitUntil(() => heard.length, 'never moved', PATIENCE);
    figure.remove();
    heard.length = 0;
    await frames(3);
    expect(heard).to.deep.equal([]);
  });

  it('stops when the reader takes the slider, whose drag is one change', async () => {
    const [figure] = await mount('<decasteljau-steps autoplay duration="600"></decasteljau-steps>');
    const [changes, slider] = [listen(figure, 'change'), all(figure, 'input')[0]];
    await drag(
      center(slider),
      shifted(center(slider), -400, 0).map((x) => Math.max(x, 1)),
    );
    expect([figure.t, figure.paused, changes.length]).to.deep.equal([0, true, 1]);
    await press('ArrowRight', 'Shift+ArrowRight');
    expect([figure.t, slider.value]).to.deep.equal([0.11, '0.11']);
  });
});

describe('stepping', () => {
  it("slides a new level's points along their legs", async () => {
    const [figure] = await mount(
      '<decasteljau-steps points="0,0 4,0" t="0.75" step="0"></decasteljau-steps>',
    );
    expect([parts(figure, 'construction'), parts(figure, 'point')]).to.deep.equal([[], []]);
    const start = handleAt(figure, 0);
    const end = [start[0] + 0.75 * gap(start, handleAt(figure, 1)), start[1]];
    const seen = [];
    new MutationObserver(() => seen.push(...parts(figure, 'construction').map(center))).observe(
      figure.shadowRoot,
      { subtree: true, childList: true, attributes: true },
    );
    await click(buttonNamed(figure, 'Next level'));
    await waitUntil(() => parts(figure, 'point').length, 'never arrived', PATIENCE);
    expectNear(seen[0], start, 20);
    expectNear(seen.at(-1), end);
    expect(seen.every(([x, y], i) => x >= (seen[i - 1]?.[0] ?? 0) && Math.abs(y - start[1]) < 1)).to.equal(
      true,
    );
    expect(text(parts(figure, 'controls')[0])).to.contain('Level 1 of 1');
  });

  it('deepens a subdivision', async () => {
    const [figure] = await mount('<bezier-subdivision depth="1"></bezier-subdivision>');
    await click(buttonNamed(figure, 'Next depth'));
    expect([figure.depth, text(all(figure, 'p.note')[0]).slice(0, 8)]).to.deep.equal([2, '13 nodes']);
  });

  it("moves a surface's point with its two sliders", async () => {
    const [surface] = await mount('<bezier-surface show="controls"></bezier-surface>');
    for (const [i, key] of ['Home', 'End'].entries()) {
      all(surface, 'input')[i].focus();
      await press(key);
    }
    expect([surface.u, surface.v]).to.deep.equal([0, 1]);
    expectNear(center(parts(surface, 'point')[0]), handleAt(surface, 12));
  });
});
