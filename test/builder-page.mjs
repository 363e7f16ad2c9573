// The builder as its user works it: with the mouse, the keys and the clipboard.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { centerOf, drag, pasteClipboard, read, settle } from './harness.mjs';
import { FIGURES } from './tags.mjs';

export const FIGURE = `#stage :is(${FIGURES.join()})`;
export const DESK = { width: 1280, height: 1000 };
const MODIFIER = process.platform === 'darwin' ? 'Meta' : 'Control';

export async function ready(page) {
  await page.waitForSelector('#builder:not([hidden])');
  await settle(page);
  return page;
}

/** With nothing stored, and with this markup or these parameters. */
export async function openBuilder(site, given = {}, options = { viewport: DESK }) {
  const page = await site.open('', { head: '', ...options });
  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  const query = new URLSearchParams(typeof given === 'string' ? { html: given } : given);
  page.setDefaultTimeout(15_000);
  await page.goto(`${site.origin}/demo/builder.html${query.size ? `?${query}` : ''}`);
  return ready(page);
}

export const textOf = (page, selector) => read(page, selector, 'textContent');
export const field = (name) => `#builder [name="${name}"]`;

/** As the markup pane shows it. */
export const markupOf = (page) =>
  page.$$eval('#source .cm-line', (lines) => lines.map(({ textContent }) => textContent).join('\n'));

/** The bar with Copy may cover what is at the window's edge. */
async function reach(page, selector) {
  await page.$eval(selector, (element) => {
    const group = element.closest('#inspector details');
    if (group) group.open = true;
    element.scrollIntoView({ block: 'center' });
  });
}

export async function press(page, ...selectors) {
  for (const selector of selectors) {
    await reach(page, selector);
    await page.click(selector);
    await settle(page);
  }
}

export const chooseIn = (page, menu, value) => press(page, `${menu} summary`, `${menu} [value="${value}"]`);

export async function choose(page, name, value) {
  await page.select(field(name), value);
  await settle(page);
}

/** Selects the thing whose button has these words. */
export async function selectThing(page, words) {
  const index = await page.$$eval(
    '.chips button',
    (buttons, wanted) => buttons.findIndex(({ textContent }) => textContent.includes(wanted)),
    words,
  );
  await press(page, `.chips button:nth-of-type(${index + 1})`);
}

export async function withModifier(page, key, command) {
  await page.keyboard.down(MODIFIER);
  await page.keyboard.press(key, { commands: command && [command] });
  await page.keyboard.up(MODIFIER);
  await settle(page);
}

async function selectAllIn(page, name) {
  await reach(page, field(name));
  await page.focus(field(name));
  await page.$eval(field(name), (input) => input.select());
}

export async function retype(page, name, text) {
  await selectAllIn(page, name);
  await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'));
  await page.keyboard.press('Tab');
  await settle(page);
}

/** Through the clipboard, into a field or else onto the page. */
export async function paste(page, text, name) {
  await page.evaluate((value) => {
    const area = Object.assign(document.createElement('textarea'), { id: 'carrier', value });
    area.style.cssText = 'position: fixed; top: 0';
    document.body.append(area);
    area.focus();
    area.select();
  }, text);
  await withModifier(page, 'c', 'Copy');
  await page.$eval('#carrier', (area) => area.remove());
  await (name ? selectAllIn(page, name) : page.click('h1'));
  await pasteClipboard(page);
  await settle(page);
}

/** In the window. */
export async function handle(page, index) {
  await page.evaluate(() => scrollTo(0, 0));
  return centerOf(page, FIGURE, index);
}

/** In the window, from shares of the plot's width and height. */
export async function spot(page, across, down) {
  await page.evaluate(() => scrollTo(0, 0));
  const { x, y, width, height } = await (await page.$(`${FIGURE} >>> [part=plot]`)).boundingBox();
  return [x + across * width, y + down * height];
}

export async function dragHandle(page, index, [dx, dy]) {
  const [x, y] = await handle(page, index);
  await drag(page, [x, y], [x + dx, y + dy]);
}

/** Each place is the index of a handle, or shares of the plot. */
export async function useTool(page, tool, ...places) {
  await press(page, `#tool-${tool}`);
  for (const place of places) {
    await page.mouse.click(...(await (Array.isArray(place) ? spot(page, ...place) : handle(page, place))));
    await settle(page);
  }
}

export async function output(page, format) {
  await press(page, `#format-${format}`);
  await page.waitForFunction(
    () => document.querySelector('#output').value || document.querySelector('#fault'),
  );
  return read(page, '#output');
}

/** What a page or a frame shows: each figure's state and drawing, and its companions' words. */
export const drawn = (frame, within = 'body') =>
  frame.$eval(
    within,
    async (root, figures) => {
      const all = [...root.querySelectorAll('*')].filter((one) => one.updateComplete && one.shadowRoot);
      const shown = all.filter((one) => !one.parentElement.closest(figures));
      await Promise.all(shown.map(({ updateComplete }) => updateComplete));
      return shown.map((one) => {
        if (!one.matches(figures)) return { tag: one.localName, error: one.error };
        const { points, t, stage, error } = one;
        // Off the page, a picture has the same size whatever the window.
        const box = Object.assign(document.createElement('div'), { innerHTML: one.toHTML() });
        return { tag: one.localName, points, t, stage, error, picture: box.firstChild.toSVG() };
      });
    },
    FIGURES.join(),
  );

/** Puts the HTML and the iframe into pages without the script, and compares both, and the SVG, with the preview. */
export async function assertOutputsEqualPreview(site, page) {
  const expected = await drawn(page, '#stage');
  assert.equal(await page.$('#fault'), null);
  assert.equal(await output(page, 'svg'), expected[0].picture);
  const [iframe, html] = [await output(page, 'iframe'), await output(page, 'html')];
  assert.deepEqual(await drawn(await site.open(html, { head: '' })), expected);
  const host = await site.open(iframe, { head: '' });
  assert.deepEqual(await drawn(await (await host.$('iframe')).contentFrame()), expected);
  await page.bringToFront();
  return expected;
}

/** Firefox's driver hears neither of a page that Back brings from its cache, nor of a reload with a fragment. */
export async function leaveBy(page, script) {
  await page.evaluate(`window.isLeft = true; setTimeout(() => ${script})`);
  const hasArrived = () =>
    page.evaluate('!window.isLeft && document.readyState === "complete"').catch(() => false);
  for (let tries = 0; !(await hasArrived()); tries++) {
    assert.ok(tries < 300, `${script} leads nowhere`);
    await sleep(50);
  }
}
