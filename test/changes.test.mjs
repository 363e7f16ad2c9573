// "Changed equals new": whatever has happened to a page, its elements draw and report what new ones of its markup do.
// TEST_RUNS sets the number of random sequences, and TEST_SCRIPT names another build's script, such as a release's.
import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import fc from 'fast-check';
import { planeScene, spaceScene, VALUES } from './changes/scenes.mjs';
import { centerOf, drag, useBrowser } from './harness.mjs';
import { CURVES, SURFACES, COMPANIONS, FIGURES, TAGS } from './tags.mjs';

const { TEST_RUNS = 12, TEST_SCRIPT = 'dist/bezier-elements.min.js' } = process.env;
const site = useBrowser();
let page;

beforeEach(async () => {
  const head = `<script src="/${TEST_SCRIPT}"></script><style>main { width: 480px; float: left }</style>`;
  const viewport = { width: 1000, height: 3000 };
  page = await site.open('<main id="changed"></main><main id="fresh"></main>', { head, viewport });
  await page.evaluate(async () => (window.test = await import('/test/changes/page.js')));
});

const change = (name, ...given) =>
  page.evaluate((one, list) => window.test.CHANGES[one](...list), name, given);
const handlesOf = (id) => page.$$(`#${id} >>> [part=handle]`);

/** With a real mouse and real keys. */
const READER = {
  async drag(id, pick, dx, dy) {
    const { length } = await handlesOf(id);
    if (!length) return;
    const [x, y] = await centerOf(page, `#${id}`, pick % length);
    await drag(page, [x, y], [x + dx, y + dy]);
  },
  async key(id, pick, ...keys) {
    const handles = await handlesOf(id);
    if (!handles.length) return;
    await handles[pick % handles.length].focus();
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.toReversed()) await page.keyboard.up(key);
  },
};

async function take([name, ...given]) {
  if (!(name in READER)) return change(name, ...given);
  await READER[name](...given);
  await page.mouse.move(0, 0);
  await change('blur');
  await change(['f', 'g'].includes(given[0]) ? 'edited' : 'movedT');
}

async function expectAsNew(markup, steps) {
  await page.evaluate((text) => window.test.start(text), markup);
  for (const step of steps) {
    await take(step);
    const { actual, expected, markup: now } = JSON.parse(await page.evaluate(() => window.test.compare()));
    for (const [id, seen] of Object.entries(actual))
      for (const name of Object.keys(seen)) {
        const [a, b] = [seen[name], expected[id][name]].map((value) => JSON.stringify(value) ?? '');
        const from = Math.max([...a].findIndex((letter, i) => letter !== b[i]) - 80, 0);
        const near = (text) => text.slice(from, from + 240);
        assert.ok(
          a === b,
          `After ${step}, "${name}" of #${id} is\n${near(a)}\nand not\n${near(b)}\nin ${now}`,
        );
      }
  }
}

/** Without one, its tag shows a message and keeps its last good drawing, which a new one lacks. */
const NEEDED = ['y'];

const oneOf = (list) => fc.constantFrom(...list);
const step = (name, ...given) => fc.tuple(fc.constant(name), ...given);

function anyStep(markup) {
  const tags = Object.fromEntries(
    [...markup.matchAll(/<([\w-]+-\w+) id="(\w+)"/g)].map(([, tag, id]) => [id, tag]),
  );
  const ids = Object.keys(tags);
  const figures = ids.filter((id) => FIGURES.includes(tags[id]));
  const children = ids.filter((id) => 'mnohpy'.includes(id));
  const companions = ids.filter((id) => COMPANIONS.includes(tags[id]));
  const setting = (id, keep = () => true) =>
    oneOf(Object.entries(VALUES[tags[id]]).filter(keep)).chain(([name, values]) =>
      oneOf(NEEDED.includes(name) ? values : [...values, null]).map((value) => [id, name, value]),
    );
  const edited = [oneOf(['f', 'g']), fc.nat(11)];
  // A shorter drag would be a click, which picks the handle up.
  const pixels = oneOf([-40, -15, 15, 40]);
  const isShared = ([name]) => ['points', 't', 'u', 'v', 'point-labels'].includes(name);
  const weighted = (weight, arbitrary) => ({ weight, arbitrary });
  const named = (name) => (given) => [name, ...given];
  return fc.oneof(
    weighted(
      8,
      oneOf([...ids, 'f', 'f'])
        .chain(setting)
        .map(named('set')),
    ),
    weighted(
      4,
      oneOf(figures)
        .chain((id) => setting(id, isShared))
        .map(named('set')),
    ),
    weighted(
      1,
      oneOf(figures)
        .chain((id) => setting(id, isShared))
        .map(named('mistype')),
    ),
    weighted(4, step('move', oneOf(children), oneOf(['f', ...figures]), oneOf(['prepend', 'append']))),
    step('hide', oneOf(children)),
    step('remove', oneOf(children)),
    step('follow', oneOf(companions), oneOf(figures)),
    step('toggleLink'),
    step('reinsert', oneOf(['f', 'g', ...companions])),
    step('drag', ...edited, pixels, pixels),
    step('key', ...edited, oneOf(['ArrowUp', 'ArrowLeft'])),
    step('key', ...edited, fc.constant('Control'), oneOf(['z', 'y'])),
  );
}

async function holdsIn(scenes, numRuns) {
  const cases = scenes.chain((markup) =>
    fc.tuple(fc.constant(markup), fc.array(anyStep(markup), { minLength: 8, maxLength: 8 })),
  );
  const property = fc.asyncProperty(cases, ([markup, steps]) => expectAsNew(markup, steps));
  await fc.assert(property, { seed: +(process.env.TEST_SEED ?? 20261224), numRuns, endOnFailure: true });
}

describe('changed equals new', () => {
  it('knows the attributes of every tag', () =>
    assert.deepEqual(Object.keys(VALUES).sort(), TAGS.toSorted()));

  it('in the plane', () => {
    const [curve, companion] = [oneOf(CURVES), oneOf(COMPANIONS)];
    const tags = fc.tuple(fc.tuple(curve, curve, curve), fc.tuple(companion, companion));
    // With a `view`, the drawings can be compared after an edit too.
    const withViews = (markup) => markup.replace(/id="[fg]"/g, '$& view="-3 -3 10 7"');
    const scenes = tags.map((given) => planeScene(...given)).chain((one) => oneOf([one, withViews(one)]));
    return holdsIn(scenes, +TEST_RUNS);
  });

  it('in space', () => holdsIn(oneOf(SURFACES).map(spaceScene), Math.ceil(TEST_RUNS / 2)));

  const plane = planeScene(Array(3).fill('bezier-curve'), ['curve-equations', 'basis-functions']);
  const CASES = {
    'for a mark in an overlay, when the labels of its parent change': [
      plane,
      ['set', 'f', 'point-labels', 'D C B A'],
    ],
    'for a mark on a hidden overlay': [plane, ['set', 'h', 'points', '0,0 30,30 40,10 50,0']],
    "for an overlay's table, when another overlay brings a t": [plane, ['move', 'p', 'f', 'append']],
    'when an overlay with a v has come and gone': [
      spaceScene('bezier-surface'),
      ['move', 'o', 'f', 'append'],
      ['remove', 'o'],
    ],
    'when children change places': [plane, ['move', 'y', 'f', 'append'], ['move', 'y', 'f', 'prepend']],
  };
  for (const [name, [markup, ...steps]] of Object.entries(CASES)) it(name, () => expectAsNew(markup, steps));
});
