// A long page is drawn bit by bit, and has to act as if all were drawn.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { chromiumOnly, CUBIC, SCRIPT, settle, useBrowser } from './harness.mjs';

const site = useBrowser();

const section = (i) => `<h2 id="s${i}">Section ${i}</h2>
  <decasteljau-steps id="f${i}" points="${CUBIC}"><span slot="caption">Caption ${i}</span></decasteljau-steps>
  <curve-equations for="f${i}" forms="lerp matrix"></curve-equations>`;
const NOTES = `<a href="#s8">On</a>${Array.from({ length: 12 }, (_, i) => section(i)).join('')}`;

/** A browser that is never idle, so that nothing is drawn but for a reason. */
const BUSY = '<script>requestIdleCallback = () => {}</script>';
const HELPERS = `<script>
  isDrawn = (element) => !!element.shadowRoot.querySelector('[part=curve], math');
  undrawn = () => [...document.querySelectorAll('decasteljau-steps, curve-equations')].filter((one) => !isDrawn(one)).length;
</script>`;
const viewport = { width: 400, height: 700 };
const openBusy = (body = NOTES) => site.open(body, { head: BUSY + HELPERS + SCRIPT, viewport });
const read = (page, code) => page.evaluate(code);

describe('a long page', () => {
  it('draws the first screen first, and what is scrolled to before it is painted', async () => {
    const page = await openBusy();
    assert.deepEqual(await read(page, '[f0, f9].map(isDrawn)'), [true, false]);
    const isInTime = await read(
      page,
      's9.scrollIntoView(), new Promise((done) => requestAnimationFrame(() => done(isDrawn(f9))))',
    );
    assert.equal(isInTime, true);
    assert.ok(Math.abs(await read(page, 's9.getBoundingClientRect().top')) < 2);
  });

  it('draws the rest by itself, with no shift on screen', chromiumOnly, async () => {
    const page = await site.open(NOTES, { head: HELPERS + SCRIPT, viewport });
    await page.waitForFunction('undrawn() === 0');
    await settle(page);
    const shifts = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: 'layout-shift', buffered: true });
      return observer.takeRecords().length;
    });
    assert.equal(shifts, 0);
  });

  it('fits a figure that is drawn in idle time to the room that its controls leave', async () => {
    const low = '<decasteljau-steps style="height: 300px"></decasteljau-steps>';
    const page = await site.open(`${low}${NOTES}${low}`, { head: HELPERS + SCRIPT, viewport });
    await page.waitForFunction('undrawn() === 0');
    await settle(page);
    const [first, last] = await page.$$eval('[style] >>> [part=curve]', (paths) =>
      paths.map((path) => path.getAttribute('d')),
    );
    assert.equal(last, first);
  });

  it('gives results, captions, messages, exports and updateComplete for a figure that waits', async () => {
    const page = await openBusy(`${NOTES}<bezier-curve id="bad" t="soon"></bezier-curve>`);
    assert.deepEqual(await read(page, 'f11.pointAt(0.5)'), [1.5, 3.375]);
    assert.ok(await read(page, 'f11.firstElementChild.offsetHeight'));
    assert.match(await read(page, 'bad.shadowRoot.querySelector("[part=error]").textContent'), /soon/);
    assert.equal(await read(page, 'f10.toSVG()'), await read(page, 'f0.toSVG()'));
    assert.equal(await read(page, 'f9.toTikZ()'), await read(page, 'f0.toTikZ()'));
    assert.equal(await read(page, 'f8.updateComplete.then(() => isDrawn(f8))'), true);
  });

  for (const [cause, act] of [
    ['a key', (page) => page.keyboard.press('Tab')],
    ['printing', (page) => read(page, 'dispatchEvent(new Event("beforeprint"))')],
  ]) {
    it(`is drawn whole for ${cause}`, async () => {
      const page = await openBusy();
      assert.ok(await read(page, 'undrawn()'));
      await act(page);
      assert.equal(await read(page, 'undrawn()'), 0);
    });
  }

  for (const [way, go] of [
    ['a link', (page) => page.click('a')],
    ['a script', (page) => read(page, 'location.hash = "s8"')],
    ['its address', (page) => site.visit(`${page.url()}?again#s8`, { viewport })],
  ]) {
    it(`puts a heading at the top by ${way}, and keeps it there`, async () => {
      const first = await openBusy();
      const went = await go(first);
      const page = went?.url ? went : first;
      await settle(page);
      assert.equal(await read(page, 'isDrawn(f8)'), true);
      await page.keyboard.press('Shift');
      await settle(page);
      assert.ok(Math.abs(await read(page, 's8.getBoundingClientRect().top')) < 2);
    });
  }

  it('leads to a required figure that waits', async () => {
    const page = await openBusy(
      `<form>${NOTES}<bezier-curve id="task" name="task" drawable required></bezier-curve></form>`,
    );
    assert.equal(
      await read(
        page,
        'task.dispatchEvent(new Event("invalid")), !!task.shadowRoot.querySelector(".surface")',
      ),
      true,
    );
  });
});
