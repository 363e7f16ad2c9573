// After any sequence of tools, undo and reopening, the copied markup draws what the preview shows.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import {
  choose,
  dragHandle,
  drawn,
  FIGURE,
  markupOf,
  openBuilder,
  paste,
  press,
  ready,
  retype,
  useTool,
} from './builder-page.mjs';
import { read, useBrowser } from './harness.mjs';

const site = useBrowser();
const KINDS = [
  'bezier-curve',
  'decasteljau-steps',
  'deboor-spline',
  'interpolating-spline',
  'piecewise-bezier',
];
const SEED = Number(process.env.SEED ?? 28);

const share = fc.integer({ min: 10, max: 90 }).map((percent) => percent / 100);
const place = fc.oneof(fc.nat(3), fc.tuple(share, share));
const shift = fc.integer({ min: -40, max: 40 });
const selectFigure = (page) => press(page, '.chips button');

/** The arguments of each step, and how it is taken. */
const STEPS = {
  tool: [
    [
      fc.constantFrom('point', 'line', 'arrow', 'region', 'midpoint', 'on-curve', 'curve'),
      place,
      place,
      place,
    ],
    async (page, tool, ...places) => {
      const clicks = { point: 1, 'on-curve': 1, region: 3, curve: 3 }[tool] ?? 2;
      await useTool(page, tool, ...places.slice(0, clicks));
      await press(page, (await page.$('#done')) ? '#done' : '#tool-select');
    },
  ],
  add: [[fc.constantFrom('#tool-slider', '#tool-formula', '#add-stage')], press],
  drag: [[fc.nat(3), fc.tuple(shift, shift)], dragHandle],
  kind: [
    [fc.constantFrom(...KINDS)],
    (page, kind) => selectFigure(page).then(() => choose(page, 'tag', kind)),
  ],
  name: [
    [fc.constantFrom(['symbol', 'b'], ['first-index', '1'], ['point-labels', 'W X Y J'], ['t', '0.25'])],
    (page, [name, text]) => selectFigure(page).then(() => retype(page, name, text)),
  ],
  delete: [
    [],
    async (page) => {
      await press(page, '.chips button:last-of-type');
      if (await page.$('#delete')) await press(page, '#delete');
    },
  ],
  travel: [[fc.constantFrom('#undo', '#undo', '#redo')], press],
  reload: [[], (page) => page.reload().then(() => ready(page))],
  reopen: [[], async (page) => paste(page, await read(page, '#output'))],
};

const step = fc.oneof(
  ...Object.entries(STEPS).map(([name, [given]]) => ({
    arbitrary: fc.tuple(fc.constant(name), ...given),
    weight: name === 'tool' ? 4 : 1,
  })),
);

/** The strokes and dots on the screen, which a drag, a stage or an undo must leave as a new figure has them. */
const onScreen = (page) =>
  page.$eval(FIGURE, async (figure) => {
    const paths = () =>
      [...figure.shadowRoot.querySelectorAll('[part=plot] path')]
        .map((path) => path.getAttribute('d'))
        .join();
    // A glide may be under way.
    for (let before; before !== (before = paths());) await new Promise((done) => setTimeout(done, 80));
    return paths();
  });

fc.sample(fc.array(step, { minLength: 12, maxLength: 12 }), { seed: SEED, numRuns: 6 }).forEach(
  (steps, i) => {
    it(`copies what it shows after sequence ${i + 1}`, async () => {
      const page = await openBuilder(site, '<bezier-curve points="0,0 1,3 5,3 6,0"></bezier-curve>');
      for (const [n, [name, ...given]] of steps.entries()) {
        await STEPS[name][1](page, ...given);
        const fault = await page.$eval('#taking', (bar) => bar.querySelector('#fault')?.textContent);
        assert.equal(
          fault,
          undefined,
          `${fault}\n${JSON.stringify(steps.slice(0, n + 1))}\n${await markupOf(page)}`,
        );
      }
      const [preview, screen, copied] = [
        await drawn(page, '#stage'),
        await onScreen(page),
        await read(page, '#output'),
      ];
      const width = await read(page, FIGURE, 'offsetWidth');
      const pasted = await site.open(`<div id="stage" style="width: ${width}px">${copied}</div>`, {
        head: '',
      });
      assert.deepEqual(await drawn(pasted), preview, copied);
      assert.equal(await onScreen(pasted), screen, copied);
    });
  },
);
