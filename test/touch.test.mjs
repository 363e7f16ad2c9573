import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FIGURE, PHONE, swipe, touchesOn } from './figures.mjs';
import { assertNear, centerOf, chromiumOnly, settle, useBrowser } from './harness.mjs';

const site = useBrowser();
const COUNT = `<script>changes = 0; addEventListener('change', () => changes++)</script>`;
const open = (figure = FIGURE) =>
  site.open(`${COUNT}${figure}<div style="height: 3000px"></div>`, { viewport: PHONE });

describe('fingers', chromiumOnly, () => {
  it('get handles of 44 px, and drag without scrolling', async () => {
    const page = await open();
    assert.equal(
      await page.$eval('#a', ({ shadowRoot }) => shadowRoot.querySelector('[part=handle]').offsetWidth),
      44,
    );
    const [x, y] = await centerOf(page, '#a', 0);
    await swipe(page, [x, y], [x - 20, y - 120]);
    assertNear(await centerOf(page, '#a', 0), [x - 20, y - 120]);
    assert.deepEqual(await page.evaluate('[scrollY, changes]'), [0, 1]);
  });

  for (const attributes of ['', 'drawable', 'points="0,0,0 1,4,1 2,5,3"']) {
    it(`scroll the page from the background of <bezier-curve ${attributes}>`, async () => {
      const page = await open(`<bezier-curve id="a" ${attributes}></bezier-curve>`);
      const state = () => page.$eval('#a', (figure) => [figure.points, figure.elevation]);
      const before = await state();
      await swipe(page, [14, 150], [14, 20]);
      await page.waitForFunction(() => scrollY > 50);
      assert.deepEqual(await state(), before);
    });
  }

  it('turn a figure in space with a swipe across', async () => {
    const page = await open('<bezier-surface id="a" azimuth="0" readonly></bezier-surface>');
    await swipe(page, [100, 100], [200, 100]);
    assert.equal(await page.$eval('#a', (figure) => figure.azimuth), -50);
  });

  it('zoom a zoomable plot with a pinch, and then pan it', async () => {
    const page = await open('<bezier-curve id="a" points="0,0 2,2 3,2 5,4" zoomable></bezier-curve>');
    const touch = await touchesOn(page);
    const across = async () => (await centerOf(page, '#a', 2))[0] - (await centerOf(page, '#a', 1))[0];
    const whole = await across();
    await touch('touchStart', [140, 40], [200, 40]);
    await touch('touchMove', [125, 40], [215, 40]);
    await touch('touchMove', [110, 40], [230, 40]);
    await touch('touchEnd');
    assertNear([await across()], [2 * whole]);
    const [x, y] = await centerOf(page, '#a', 1);
    await swipe(page, [60, 100], [60, 40]);
    assertNear(await centerOf(page, '#a', 1), [x, y - 60]);
    assert.deepEqual(await page.evaluate('[scrollY, visualViewport.scale]'), [0, 1]);
  });

  it('drag two points at once, and a stray one disturbs neither', async () => {
    const page = await open();
    const touch = await touchesOn(page);
    const [a, b] = [await centerOf(page, '#a', 0), await centerOf(page, '#a', 3)];
    const moved = [
      [a[0] - 40, a[1] - 30],
      [b[0] + 40, b[1] - 60],
    ];
    await touch('touchStart', a);
    await touch('touchStart', a, b);
    await touch('touchStart', a, b, [20, 30]);
    await touch('touchMove', ...moved, [20, 30]);
    await touch('touchEnd');
    assertNear(await centerOf(page, '#a', 0), moved[0]);
    assertNear(await centerOf(page, '#a', 3), moved[1]);
    assert.equal(await page.evaluate('changes'), 1);
  });

  it('leave a point where it was when they are cancelled, ready for the next', async () => {
    const page = await open();
    const touch = await touchesOn(page);
    await touch('touchStart', await centerOf(page, '#a', 1));
    await touch('touchMove', [60, 100]);
    await touch('touchCancel');
    assertNear(await centerOf(page, '#a', 1), [60, 100]);
    await swipe(page, [60, 100], [80, 160]);
    assertNear(await centerOf(page, '#a', 1), [80, 160]);
    assert.equal(await page.evaluate('changes'), 2);
  });

  it('move a point with two taps, and add one to a board with one', async () => {
    const page = await open('<bezier-curve id="a" drawable></bezier-curve>');
    for (const place of [
      [60, 60],
      [60, 70],
      [200, 150],
      [300, 60],
    ]) {
      await page.touchscreen.tap(...place);
      await settle(page);
    }
    assertNear(await centerOf(page, '#a', 0), [200, 150]);
    assertNear(await centerOf(page, '#a', 1), [300, 60]);
  });
});

describe('a mouse', chromiumOnly, () => {
  for (const [name, type] of [
    ['outside the window', 'mouseReleased'],
    ['unseen by the page', 'mouseMoved'],
  ]) {
    it(`lets go when it is released ${name}`, async () => {
      const page = await site.open(COUNT + FIGURE, { keep: false });
      const session = await page.createCDPSession();
      const send = (kind, [x, y], buttons) =>
        session.send('Input.dispatchMouseEvent', {
          type: kind,
          x,
          y,
          buttons,
          button: buttons || kind !== 'mouseMoved' ? 'left' : 'none',
          clickCount: 1,
        });
      await send('mousePressed', await centerOf(page, '#a', 1), 1);
      await send('mouseMoved', [-50, 200], 1);
      await send(type, [-50, 200], 0);
      await send('mouseMoved', [400, 300], 0);
      await settle(page);
      assertNear(await centerOf(page, '#a', 1), [14, 200]);
      assert.equal(await page.evaluate('changes'), 1);
    });
  }
});
