import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FIGURE_KINDS } from '../dist/esm/figures/kinds.js';
import { assertNear, centerOf, CUBIC, drag, settle, useBrowser } from './harness.mjs';

const site = useBrowser();

const address = (parameters) => `/dist/embed.html?${new URLSearchParams(parameters)}`;
const CURVE = { tag: 'bezier-curve', points: CUBIC };

const LISTENER = `<script>
  const messages = [];
  addEventListener('message', ({ data }) => {
    messages.push(data);
    const frame = document.querySelector('iframe');
    if (data.type === 'resize' && frame.matches('.follows')) frame.height = data.detail.height;
  });
</script>`;

const details = (page, type) =>
  page.evaluate(`messages.filter(({ type }) => type === '${type}').map(({ detail }) => detail)`);
const heard = (page, type, count = 1) =>
  page.waitForFunction(`messages.filter(({ type }) => type === '${type}').length >= ${count}`);

/** A page with one frame in its corner, once that has posted its height. */
async function host(parameters, attributes = '') {
  const page = await site.open(
    `<iframe src="${address(parameters)}" width="600" height="500" ${attributes}></iframe>`,
    { head: `${LISTENER}<style>body { margin: 0 } iframe { display: block; border: 0 }</style>` },
  );
  await heard(page, 'resize');
  const frame = await (await page.$('iframe')).contentFrame();
  return { page, frame };
}

async function rest(page, frame) {
  for (let i = 0; i < 4; i++) await Promise.all([settle(page), settle(frame)]);
}

const children = (page) =>
  page.$$eval('main > *', (elements) =>
    elements.map((element) => ({
      is: element.localName,
      ...Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
    })),
  );

describe('embed.html', () => {
  it('draws every figure, and basis functions alone', async () => {
    for (const tag of [...FIGURE_KINDS.map((kind) => kind.tag), 'basis-functions']) {
      const page = await site.visit(address({ tag }));
      const [error, paths] = await page.$eval(tag, (element) => [
        element.error,
        element.shadowRoot.querySelectorAll('[part=plot] path').length,
      ]);
      assert.equal(error, null);
      assert.ok(paths > 1, tag);
    }
  });

  it('fills a frame of any shape without scrolling', async () => {
    const page = await site.visit(address({ tag: 'decasteljau-steps', caption: 'Steps' }));
    for (const [width, height] of [
      [900, 250],
      [320, 700],
    ]) {
      await page.setViewport({ width, height });
      await settle(page);
      const sizes = await page.$eval('#figure', ({ offsetWidth, offsetHeight }) => {
        const { scrollWidth, scrollHeight } = document.documentElement;
        return [offsetWidth + 16, offsetHeight + 8, scrollWidth, scrollHeight];
      });
      assertNear(sizes, [width, height, width, height]);
    }
  });

  it('reads an address that was typed by hand or copied out of HTML', async () => {
    const page = await site.visit('/dist/embed.html?tag=Deboor-Spline&amp;points=[0 1 2 3; 0 4 5 0]&closed');
    assert.deepEqual(await children(page), [
      { is: 'deboor-spline', id: 'figure', points: '[0 1 2 3; 0 4 5 0]', closed: '' },
    ]);
  });

  it('reads its parameters from the fragment too', async () => {
    const page = await site.visit(address(CURVE).replace('?', '#'));
    assert.equal(await page.$eval('bezier-curve', ({ points }) => points.join(' ')), CUBIC);
  });

  it('draws anew when the fragment changes', async () => {
    const page = await site.visit(address(CURVE).replace('?', '#'));
    await page.evaluate(() => (location.hash = 'tag=deboor-spline&closed'));
    await page.waitForSelector('deboor-spline >>> [part=curve]');
    assert.deepEqual(await children(page), [{ is: 'deboor-spline', id: 'figure', closed: '' }]);
  });

  it("posts its height in Canvas's words too", async () => {
    const { page } = await host(CURVE);
    const { subject, height, detail } = await page.evaluate('messages[0]');
    assert.deepEqual([subject, height > 300, height], ['lti.frameResize', true, detail.height]);
  });

  it('adds companions in order, each with its own choice', async () => {
    const companions =
      'basis-functions,curve-table:nodes curve-table curve-equations:lerp:matrix curve-hodograph:2';
    const page = await site.visit(address({ ...CURVE, companions, data: 'basis' }));
    assert.deepEqual((await children(page)).slice(1), [
      { is: 'basis-functions', for: 'figure' },
      { is: 'curve-table', for: 'figure', data: 'nodes' },
      { is: 'curve-table', for: 'figure', data: 'basis' },
      { is: 'curve-equations', for: 'figure', forms: 'lerp matrix' },
      { is: 'curve-hodograph', for: 'figure', order: '2' },
    ]);
    assert.deepEqual(await page.$$eval('main > *', (all) => all.flatMap(({ error }) => error ?? [])), []);
  });

  it('sets declared attributes only, and keeps text as text', async () => {
    const text = '<img src=x onerror="document.body.remove()">';
    const foreign = {
      onclick: 'alert(1)',
      style: 'display:none',
      id: 'x',
      for: 'x',
      htmlfor: 'x',
      hidden: '',
      innerHTML: text,
    };
    const page = await site.visit(
      address({ ...CURVE, ...foreign, label: text, caption: text, companions: 'curve-table' }),
    );
    assert.deepEqual(await children(page), [
      { is: 'bezier-curve', id: 'figure', points: CUBIC, label: text },
      { is: 'curve-table', for: 'figure' },
    ]);
    assert.equal(await page.$eval('[slot=caption]', ({ textContent }) => textContent), text);
    assert.equal(await page.$('img'), null);
  });

  const mistakes = [
    ['tag', {}],
    ['tag', { tag: 'script', src: 'x.js' }],
    ['tag', { tag: '<img>' }],
    ['companions', { ...CURVE, companions: 'iframe' }],
    ['companions', { ...CURVE, companions: 'curve-table '.repeat(13) }],
    ['theme', { ...CURVE, theme: 'black' }],
  ];
  for (const [attribute, parameters] of mistakes) {
    it(`shows and posts what is wrong with ${attribute}="${parameters[attribute]?.slice(0, 24) ?? ''}"`, async () => {
      const { page, frame } = await host(parameters);
      const [problem] = await details(page, 'figure-error');
      assert.equal(problem.attribute, attribute);
      assert.deepEqual(await children(frame), [{ is: 'p', role: 'alert' }]);
      assert.equal(await frame.$eval('p', ({ textContent }) => textContent), problem.message);
    });
  }

  for (const [attribute, parameters] of [
    ['points', { ...CURVE, points: '0,0 oops' }],
    ['knots', { tag: 'basis-functions', knots: '1 0' }],
  ]) {
    it(`posts the element's own error about ${attribute}`, async () => {
      const { page } = await host(parameters);
      assert.deepEqual(
        (await details(page, 'figure-error')).map((problem) => problem.attribute),
        [attribute],
      );
    });
  }

  for (const sandbox of ['', 'sandbox="allow-scripts"']) {
    it(`posts the reader's edits from a ${sandbox ? 'sandboxed' : 'plain'} frame`, async () => {
      const { page, frame } = await host(CURVE, sandbox);
      await rest(page, frame);
      const [x, y] = await centerOf(frame, '#figure', 1);
      await drag(page, [x, y], [x - 40, y + 30]);
      await heard(page, 'change');
      const { reason, index, points } = (await details(page, 'point-change')).at(-1);
      assert.deepEqual([reason, index], ['move', 1]);
      assert.deepEqual(points, await frame.$eval('#figure', (figure) => figure.points));
      assert.ok(await page.evaluate(`messages.every(({ source }) => source === 'bezier-elements')`));
    });
  }

  for (const companions of ['', 'basis-functions curve-table curve-equations']) {
    it(`settles in a parent that follows its height, ${companions ? 'with companions' : 'alone'}`, async () => {
      const { page, frame } = await host(
        { tag: 'decasteljau-steps', caption: 'Steps', companions },
        'class="follows"',
      );
      for (const width of [600, 900, 450]) {
        await page.$eval('iframe', (element, to) => (element.width = to), width);
        await rest(page, frame);
        const posted = await details(page, 'resize');
        await rest(page, frame);
        assert.deepEqual(await details(page, 'resize'), posted);
        const heights = await frame.evaluate(() => [innerHeight, document.documentElement.scrollHeight]);
        assert.deepEqual(heights, [posted.at(-1).height, posted.at(-1).height]);
      }
    });
  }

  it('asks for no less height when a scroll bar narrows it', async () => {
    const { page, frame } = await host(CURVE, 'class="follows"');
    await page.$eval('iframe', (element) => (element.width -= 17));
    await rest(page, frame);
    assert.equal((await details(page, 'resize')).length, 1);
  });

  it('draws in a light colour with theme=dark', async () => {
    const { frame } = await host({ ...CURVE, theme: 'Dark' }, 'style="color-scheme: dark"');
    const svg = await frame.$eval('#figure', (figure) => figure.toSVG());
    assert.match(svg, /class="points"[^>]* fill="#f.f.f."/);
  });
});

describe('a construction in a frame', () => {
  it('is computed, with its variable and its TeX', async () => {
    const html = `<bezier-curve points="${CUBIC}"><curve-variable name="k" value="0.5"></curve-variable><curve-point at="k P1" text="$k+1$"></curve-point></bezier-curve>`;
    const { page, frame } = await host({ html });
    await rest(page, frame);
    assert.deepEqual(await frame.$eval('curve-point', ({ value }) => value), [0.5, 2]);
    assert.equal(
      await frame.$eval('bezier-curve >>> text[part=marks]', ({ textContent }) => textContent),
      'k+1',
    );
  });
});
