// What a page can see of the elements, as plain data.
import { centerOf, drag, settle } from '../harness.mjs';
import { TAGS } from '../tags.mjs';

/** Each element's properties and results, the layers that it draws, and the numbers that it writes out. */
export const stateOfElements = (page) =>
  page.$$eval(TAGS.join(), async (elements) => {
    await Promise.all(elements.map(({ updateComplete }) => updateComplete));
    const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    const results = [
      'domain',
      'segments',
      'coefficients',
      'construction',
      'nodes',
      'joints',
      'value',
      'answer',
    ];
    return elements.map((element) => {
      const all = (query) => [...element.shadowRoot.querySelectorAll(query)];
      const names = [...element.constructor.observedAttributes.map(camelCase), ...results];
      return {
        tag: element.localName,
        ...Object.fromEntries(names.filter((name) => name in element).map((name) => [name, element[name]])),
        pointAt: element.pointAt?.(),
        derivativeAt: element.derivativeAt?.(),
        basisAt: element.basisAt?.(),
        // A message may be reworded; which attribute it is about may not change.
        error: element.error?.split(':')[0] ?? null,
        parts: [...new Set(all('[part]').map((node) => node.getAttribute('part')))].sort().join(' '),
        handles: all('[part=handle]').length,
        numbers: all('mn, td')
          .map((node) => node.textContent.trim())
          .join(' '),
        caption: element.querySelector('[slot=caption]')?.textContent,
      };
    });
  });

const ACTIONS = {
  async drag(page, selector, ...handles) {
    const [from, a, b] = await Promise.all(handles.map((index) => centerOf(page, selector, index)));
    await drag(page, from, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);
  },
  async key(page, ...keys) {
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.toReversed()) await page.keyboard.up(key);
  },
  async button(page, selector, name) {
    const button = await page.evaluateHandle(
      (query, wanted) =>
        [...document.querySelector(query).shadowRoot.querySelectorAll('button, summary')].find(
          (node) => (node.getAttribute('aria-label') ?? node.textContent.trim()) === wanted,
        ),
      selector,
      name,
    );
    await button.click();
  },
  async type(page, selector, text) {
    await page.$eval(`${selector} >>> input`, (input) => (input.focus(), input.select()));
    await page.keyboard.type(`${text}\n`);
  },
  focus: (page, selector, inner) => page.focus(`${selector} >>> ${inner}`),
  call: (page, selector, ...call) =>
    page.$eval(selector, (element, [method, ...given]) => void element[method](...given), call),
  set: (page, selector, ...pair) =>
    page.$eval(selector, (element, [name, value]) => void (element[name] = value), pair),
};

/** For each step, the events that it fires and the values that it leaves. Of a drag, the last move counts. */
export async function eventsOfSteps(page, steps) {
  await page.evaluate(() => {
    window.heard = new Map();
    for (const type of ['point-change', 't-change', 'change', 'figure-error']) {
      addEventListener(type, ({ target, detail }) => {
        const name = `${target.id} ${type}`;
        const count = type === 'point-change' ? 1 : (window.heard.get(name)?.count ?? 0) + 1;
        window.heard.set(name, { name, count, detail });
      });
    }
  });
  const seen = [];
  for (const [action, ...given] of steps) {
    await ACTIONS[action](page, ...given);
    await settle(page);
    seen.push(
      await page.evaluate(() => {
        const events = [...window.heard.values()];
        window.heard.clear();
        const figures = [...document.querySelectorAll('[id]')].filter((element) => element.toHTML);
        const values = figures.map(({ points, weights, knots, locked, t, u, step, azimuth }) => {
          return { points, weights, knots, locked, t, u, step, azimuth };
        });
        const submitted = [...document.forms].flatMap((form) => [...new FormData(form)]);
        return { events, values, submitted };
      }),
    );
  }
  return seen;
}
