// Stages on a page: the glide, captions, passages, and reveal.js.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import {
  assertNear,
  centerOf,
  chromiumOnly,
  CUBIC,
  drag,
  read,
  SCRIPT,
  settle,
  useBrowser,
} from './harness.mjs';

const site = useBrowser();

/** Time passes only when a test says so. */
const CLOCK = `<script>{
  let now = 0;
  performance.now = () => now;
  window.pass = (ms) => ((now += ms), new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}</script>`;
const open = (body, options) => site.open(body, { head: CLOCK + SCRIPT, ...options });
const pass = (page, ms) => page.evaluate((time) => globalThis.pass(time).then(() => {}), ms);
const go = (page, stage) => page.$eval('#f', (figure, to) => void (figure.stage = to), stage);
const drawingOf = (page, selector = '#f') =>
  page.$eval(`${selector} >>> [part=plot]`, (svg) =>
    [...svg.querySelectorAll('path, g[transform]')].map((node) => [
      node.textContent,
      ...['d', 'transform', 'stroke-opacity', 'fill-opacity', 'class'].map((name) => node.getAttribute(name)),
    ]),
  );
const opacityOf = (page, part) =>
  page.$eval(`#f >>> path[part=${part}]`, (path) => +(path.getAttribute('stroke-opacity') ?? 1));
const button = (page, index) => centerOf(page, '#f', index, '[part=stages] button');
const hear = (page, ...types) =>
  page.evaluate((names) => {
    globalThis.heard = [];
    for (const name of names)
      addEventListener(name, ({ detail }) => globalThis.heard.push(detail?.stage ?? name));
  }, types);

const STEPS = `<decasteljau-steps id="f" points="0,0 1,3 5,3 6,0" t="0.5" step="0" hide="curve point controls">
  <span slot="caption">Four points.</span>
  <curve-stage step="1">Halve each leg.</curve-stage>
  <curve-stage step="3" show="point note controls">And again, ${'and again, '.repeat(20)}until one is left.</curve-stage>
  <curve-stage t="1" show="trace" glide="3">At <curve-value for="f" of="t"></curve-value> it is whole.</curve-stage>
  <curve-stage points="0,0 2,-1 4,4 6,1" set="k = 0.9; Q.at = 1,1" hide="note" legend="cubic"></curve-stage>
  <curve-stage points="0,0 3,3 6,0" view="-1 -1 4 4" show="axes">Closer.</curve-stage>
  <curve-mark id="note" hidden at="t" text="on the curve"></curve-mark>
  <curve-variable name="k" value="0.1" hidden></curve-variable>
  <curve-point name="Q" at="3,1"></curve-point>
  <curve-point name="K" at="point(k)"></curve-point>
</decasteljau-steps>`;

describe('a figure with stages', () => {
  it('ends in the same picture by any path, also where glides are cut short', async () => {
    const page = await open(STEPS);
    const expected = [];
    for (let stage = 0; stage <= 5; stage++) {
      await page.evaluate(
        (html) => (document.body.innerHTML = html),
        STEPS.replace('id="f"', `id="f" stage="${stage}"`),
      );
      await pass(page, 0);
      expected.push(await drawingOf(page));
    }
    assert.equal(new Set(expected.map(String)).size, 6);
    const paths = fc.array(fc.tuple(fc.nat(5), fc.constantFrom(0, 100, 350, 5000)), {
      minLength: 2,
      maxLength: 5,
    });
    for (const path of fc.sample(paths, { seed: 25, numRuns: 12 })) {
      for (const [stage, ms] of path) await go(page, stage).then(() => pass(page, ms));
      await pass(page, 5000);
      assert.deepEqual(await drawingOf(page), expected[path.at(-1)[0]], JSON.stringify(path));
    }
  });

  it('is copied with its stages, and with an edit at the stage where it was made', async () => {
    const page = await open(STEPS);
    await go(page, 4).then(() => pass(page, 5000));
    const [x, y] = await centerOf(page, '#f', 1);
    await drag(page, [x, y], [x + 20, y - 30]);
    const statesOf = (one) =>
      one.$eval('decasteljau-steps', (figure) => {
        const state = () => [
          figure.stage,
          figure.points,
          figure.t,
          figure.step,
          figure.show,
          figure.querySelector('[name=K]').value,
        ];
        const states = [state()];
        while (figure.previousStage()) states.push(state());
        return [
          states,
          [...figure.querySelectorAll('curve-stage')].map(({ textContent }) => textContent.slice(0, 3)),
        ];
      });
    const html = await page.$eval('#f', (figure) => figure.toHTML());
    const expected = await statesOf(page);
    assert.deepEqual(await statesOf(await open(html)), expected);
    assert.equal(expected[0].length, 5);
  });

  it('steps by its buttons and keys, says so once, and moves nothing on the page', async () => {
    const page = await open(`${STEPS}<p id="after">After</p>`);
    await hear(page, 'stage-change', 'point-change', 't-change', 'change');
    await page.$eval('#f', ({ shadowRoot }) => {
      globalThis.said = [];
      for (const region of shadowRoot.querySelectorAll('.unseen[aria-live]'))
        new MutationObserver(() => globalThis.said.push(region.textContent)).observe(region, {
          childList: true,
        });
    });
    const layout = async () => [await read(page, '#after', 'offsetTop'), await button(page, 1)];
    const captions = () =>
      page.$$eval('curve-stage', (stages) =>
        stages.flatMap((stage, i) =>
          getComputedStyle(stage.shadowRoot.querySelector('slot')).visibility === 'visible' ? i + 1 : [],
        ),
      );
    const before = await layout();
    for (const shown of [1, 2, 3, 3, 5, 5]) {
      await page.mouse.click(...before[1]);
      await pass(page, 5000);
      assert.deepEqual([await layout(), await captions()], [before, [shown]]);
    }
    await page.keyboard.press('PageUp');
    await page.$eval('#f', (figure) => figure.previousStage());
    assert.deepEqual(await page.evaluate('heard'), [1, 2, 3, 4, 5, 4]);
    const said = await page.evaluate('said');
    assert.deepEqual(
      [said[0], said[2], said[3]],
      ['Stage 1 of 5. Halve each leg.', 'Stage 3 of 5. At 1.000 it is whole.', 'Stage 4 of 5'],
    );
    assert.equal(said.length, 7);
  });

  it('shows no fallback content, and finds stages that a Markdown has wrapped', async () => {
    const page = await open(
      `<bezier-curve id="f" stage="1">Fallback<p>More <curve-stage t="1">Caption</curve-stage></p></bezier-curve>`,
    );
    assert.deepEqual([await read(page, '#f', 't'), await read(page, '#f', 'error')], [1, null]);
    assert.equal((await read(page, 'body', 'innerText')).trim(), 'Caption');
  });

  it('shows the message of a wrong stage, and follows its mending', async () => {
    const page = await open(
      '<bezier-curve id="f"><curve-stage t="1"></curve-stage><curve-stage id="s"></curve-stage></bezier-curve>',
    );
    const shown = () =>
      settle(page).then(() =>
        page.$eval('#f', ({ shadowRoot }) => shadowRoot.querySelector('[part=error]')?.textContent),
      );
    await page.$eval('#s', (stage) => stage.setAttribute('weight', '2'));
    assert.match(await shown(), /^curve-stage 2: weight: /);
    await page.$eval('#s', (stage) => (stage.removeAttribute('weight'), (stage.weights = [1, 2, 2, 1])));
    assert.equal(await shown(), undefined);
    await go(page, 2);
    assert.deepEqual(
      [await read(page, '#f', 'weights'), await read(page, '#s', 'weights')],
      [
        [1, 2, 2, 1],
        [1, 2, 2, 1],
      ],
    );
  });
});

describe('a glide', () => {
  const PAIR = `<bezier-curve id="f" points="0,0 1,4 2,5 3,0" t="0" show="point">
      <curve-stage points="0,0 -2,2 2,5 3,0" t="1" show="hull" hide="polygon" glide="2"></curve-stage>
    </bezier-curve>
    <decasteljau-steps id="g" for="f" style="width: 300px"></decasteljau-steps><curve-plot id="p" for="f" style="width: 300px"></curve-plot>`;
  const viewport = { width: 1000, height: 1000 };
  const places = (page) =>
    Promise.all([centerOf(page, '#f', 1), centerOf(page, '#g', 1), centerOf(page, '#p', 0, '.grip')]);

  it('moves the picture alone, in linked figures and companions too, and fades what comes and goes', async () => {
    const page = await open(PAIR, { viewport });
    const [start, polygon] = [await places(page), await opacityOf(page, 'polygon')];
    await go(page, 1);
    await pass(page, 0);
    assert.deepEqual([await places(page), await read(page, '#g', 't')], [start, 1]);
    await pass(page, 1000);
    const [middle, halves] = [
      await places(page),
      [await opacityOf(page, 'polygon'), await opacityOf(page, 'hull')],
    ];
    await pass(page, 1000);
    (await places(page)).forEach((end, i) => {
      assert.ok(Math.abs(end[0] - start[i][0]) > 30);
      assertNear(
        middle[i],
        end.map((x, k) => (x + start[i][k]) / 2),
      );
    });
    assert.ok(
      halves[0] > 0 && halves[0] < polygon && halves[1] > 0 && halves[1] < (await opacityOf(page, 'hull')),
    );
  });

  it('takes each label along in small steps, up to the still picture', async () => {
    const page = await open(STEPS.replace('id="f"', 'id="f" stage="2"'));
    const labels = async () =>
      new Map(
        (await drawingOf(page))
          .filter(([text]) => text)
          .map(([text, , at]) => [text, at.match(/[-\d.]+/g).map(Number)]),
      );
    let before = await labels();
    await go(page, 3);
    for (let frame = 0; frame <= 60; frame++) {
      await pass(page, 50);
      const now = await labels();
      assert.equal(now.size, before.size);
      for (const [text, at] of now) assertNear(at, before.get(text), 12);
      before = now;
    }
  });

  it('ends when the reader takes a point, which they can then undo', async () => {
    const page = await open(PAIR, { viewport });
    await go(page, 1).then(() => pass(page, 700));
    const [x, y] = (await centerOf(page, '#f', 1)).map(Math.round);
    await drag(page, [x, y], [x + 40, y + 20]);
    assertNear(await centerOf(page, '#f', 1), [x + 40, y + 20], 2);
    await page.keyboard.down('Control');
    await page.keyboard.press('z');
    await page.keyboard.up('Control');
    assert.deepEqual([(await read(page, '#f', 'points'))[1], await read(page, '#f', 'stage')], [[-2, 2], 1]);
  });

  it('turns the short way round, and has no degree in between', async () => {
    const page = await open(`<deboor-spline id="f" points="0,0,0 1,4,1 2,5,3 3,0,2" azimuth="170" degree="1">
      <curve-stage azimuth="-170" degree="3"></curve-stage></deboor-spline>
      <deboor-spline id="g" points="0,0,0 1,4,1 2,5,3 3,0,2" azimuth="180"></deboor-spline>`);
    await go(page, 1).then(() => pass(page, 300));
    const [[x], [other]] = [await centerOf(page, '#f', 2), await centerOf(page, '#g', 2)];
    assertNear([x], [other]);
    assert.equal(await read(page, '#f', 'degree'), 3);
  });

  it('is a jump with reduced motion', chromiumOnly, async () => {
    const prepare = (page) =>
      page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    const page = await open(PAIR, { prepare });
    await go(page, 1).then(() => pass(page, 0));
    const atOnce = await drawingOf(page);
    await pass(page, 5000);
    assert.deepEqual(
      [atOnce, await page.evaluate('document.getAnimations().length')],
      [await drawingOf(page), 0],
    );
  });
});

describe('passages', () => {
  const ESSAY = `<curve-stage for="f" t="0.1" style="margin-top: 900px; height: 600px">One</curve-stage>
    <bezier-curve id="f" points="${CUBIC}" style="position: fixed; top: 0; right: 0; width: 300px"></bezier-curve>
    <curve-stage for="f" t="0.2" style="height: 600px">Two</curve-stage><curve-stage for="f" t="0.3" style="height: 900px">Three</curve-stage>`;

  it('are current from when they pass the middle of the screen, in either direction', async () => {
    const page = await open(ESSAY);
    await hear(page, 'stage-change');
    for (const [top, t] of [
      [450, 0.5],
      [550, 0.1],
      [1750, 0.3],
      [1650, 0.2],
      [0, 0.5],
    ]) {
      // prettier-ignore
      await page.evaluate((y) => scrollTo(0, y), top);
      await settle(page);
      assert.equal(await read(page, '#f', 't'), t);
    }
    assert.deepEqual(await page.evaluate('heard'), [1, 3, 2, 0]);
    assert.equal(await page.$('#f >>> [part=stages]'), null);
    await page.$eval('curve-stage', (stage) => stage.remove());
    assert.equal(await read(page, '#f', 'stageCount'), 2);
  });
});

describe('the layers', () => {
  it('trace ends at the point, on a rational spline too', async () => {
    const page = await open(
      '<deboor-spline id="f" points="0,0 1,3 3,4 4,0 6,0" weights="1 2 3 1 1" t="0.8" show="trace point"></deboor-spline>',
    );
    const ends = await page.$$eval('#f >>> path:is([part=trace], [part=curve], [part=segments])', (paths) =>
      paths.map((path) => {
        const { x, y } = path.getPointAtLength(1e6).matrixTransform(path.getScreenCTM());
        return [path.getAttribute('part'), [x, y]];
      }),
    );
    assert.deepEqual(
      ends.map(([part]) => part),
      ['trace', 'trace'],
    );
    assertNear(ends[1][1], await centerOf(page, '#f', 0, '.parameter'));
  });

  it('enlarge fills the screen with a figure that has no controls, and brings it back', async () => {
    const page = await open('<bezier-curve id="f" show="enlarge"></bezier-curve>', { keep: false });
    const width = () => page.$eval('#f >>> figure', (frame) => frame.offsetWidth / innerWidth);
    for (const isEnlarged of [true, false]) {
      await page.mouse.click(...(await centerOf(page, '#f', 0, '[part=enlarge]')));
      await page.waitForFunction(
        (wanted) => !!document.fullscreenElement === wanted || !document.fullscreenEnabled,
        {},
        isEnlarged,
      );
      await settle(page);
      assert.equal((await width()) === 1, isEnlarged);
    }
  });
});

describe('in a reveal.js deck', () => {
  const FILES = '/node_modules/reveal.js/dist';
  const SLIDES = `<div class="reveal"><div class="slides"><section>
    <decasteljau-steps id="f" points="${CUBIC}" t="0.5" style="display: block; height: 500px">
      <curve-stage class="fragment" t="0.2" glide="0">First caption</curve-stage>
      <curve-mark class="fragment" at="9,9" text="far"></curve-mark>
      <curve-stage class="fragment" t="0.8" glide="0">Second caption</curve-stage>
    </decasteljau-steps></section><section>Next</section></div></div>
    <script>Reveal.initialize({ transition: 'none', hash: true, fragmentInURL: true, scrollActivationWidth: null })</script>`;

  async function openDeck(script = SCRIPT, hash = '') {
    const head = `${CLOCK}${script}<link rel="stylesheet" href="${FILES}/reveal.css"><script src="${FILES}/reveal.js"></script>`;
    const page = await site.open(
      `<script>history.replaceState(null, '', '${hash || '#'}')</script>${SLIDES}`,
      { head, keep: false },
    );
    await page.waitForFunction("Reveal.isReady() && document.querySelector('#f').hasUpdated");
    const position = async () => {
      await pass(page, 5000);
      const hasMark = !!(await page.$('#f >>> path[part=marks]'));
      return [await page.evaluate('Reveal.getIndices().h'), await read(page, '#f', 'stage'), hasMark];
    };
    return [page, position];
  }

  for (const [name, script] of [
    ['the script', SCRIPT],
    ['auto', '<script type="module" src="/dist/auto/index.js"></script>'],
  ]) {
    it(`stages and marks come with its steps, both ways, in one view, under ${name}`, async () => {
      const [page, position] = await openDeck(script);
      const steps = [[0, 0, false], [0, 1, false], [0, 1, true], [0, 2, true], [1, 2, true]]; // prettier-ignore
      assert.deepEqual(await position(), steps[0]);
      const corner = await centerOf(page, '#f', 0);
      for (const [key, expected] of [
        ...steps.slice(1).map((step) => ['PageDown', step]),
        ...steps
          .slice(0, -1)
          .map((step) => ['PageUp', step])
          .reverse(),
      ]) {
        await page.keyboard.press(key);
        assert.deepEqual(await position(), expected);
        if (!expected[0]) assertNear(await centerOf(page, '#f', 0), corner);
      }
      assert.equal(await page.$('#f >>> [part=stages]'), null);
    });
  }

  it('a link to a fragment opens at its stage', async () => {
    const [, position] = await openDeck(SCRIPT, '#/0/0/1');
    assert.deepEqual(await position(), [0, 1, true]);
  });

  it('the clicker works after a drag, a slider and a button, and a caption is read once', async () => {
    const [page, position] = await openDeck();
    await position();
    const spoken = () =>
      page.$$eval('>>> [aria-live]', (all) => all.map(({ textContent }) => textContent).join());
    const [handle, slider] = [await centerOf(page, '#f', 1), await centerOf(page, '#f', 0, 'input')];
    const actions = [
      [() => drag(page, handle, [handle[0] + 30, handle[1]]), 'PageDown', [0, 1, false]],
      [() => drag(page, slider, [slider[0] + 30, slider[1]]), 'ArrowRight', [0, 1, true]],
      [async () => page.mouse.click(...(await centerOf(page, '#f', 0, 'button'))), ' ', [0, 2, true]],
    ];
    for (const [act, key, expected] of actions) {
      await act();
      await page.waitForFunction('document.activeElement === document.body');
      await page.keyboard.press(key);
      assert.deepEqual(await position(), expected);
    }
    assert.equal((await spoken()).match(/Second caption/g).length, 1);
  });

  it('a point still moves by two clicks', async () => {
    const [page, position] = await openDeck();
    await position();
    const [x, y] = (await centerOf(page, '#f', 1)).map(Math.round);
    for (const place of [
      [x, y],
      [x + 60, y - 40],
    ]) {
      // prettier-ignore
      await page.mouse.click(...place);
      await page.waitForFunction('document.activeElement === document.body');
    }
    assertNear(await centerOf(page, '#f', 1), [x + 60, y - 40], 2);
  });
});
