// The entries core/ and features/: a tag without features, and the library with each feature left out.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { FEATURES, TAGS } from '../dist/esm/tags.js';
import { centerOf, CUBIC, drag, IMPORT_MAP, read, ROOT, SCRIPT, useBrowser } from './harness.mjs';
import { drawings, MARKUP_OF_TAG, MARKUP_WITH_FEATURES } from './samples.mjs';

const site = useBrowser();
const viewport = { width: 700, height: 9000 };

/** For each feature that gives members, a call of one. */
const CALLS = { measures: 'arcLengthAt', export: 'toTikZ' };

const coreOf = (tag) => `core/${tag}.js`;
const entryOf = (feature) => `features/${feature}/index.js`;

/**
 * A script tag for a bundle of some modules of dist/esm/.
 * @param deleted A feature whose folder is as good as gone: its index is empty, and any other import of it fails.
 */
async function scriptOf(modules, deleted) {
  const withoutFolder = (bundler) =>
    bundler.onLoad({ filter: new RegExp(`features.${deleted}.`) }, ({ path }) =>
      path.endsWith('index.js') ? { contents: '' } : { errors: [{ text: `${path} is imported.` }] },
    );
  const { outputFiles } = await build({
    stdin: { contents: modules.map((path) => `import './${path}';`).join(''), resolveDir: `${ROOT}dist/esm` },
    plugins: deleted ? [{ name: 'deleted', setup: withoutFolder }] : [],
    bundle: true,
    write: false,
  });
  const path = `/bundle-${site.pages.size}.js`;
  site.pages.set(path, { body: outputFiles[0].text });
  return `<script src="${path}"></script>`;
}

const call = (page, member) =>
  page.$eval(
    'bezier-curve',
    (figure, name) =>
      Promise.resolve()
        .then(() => figure[name]())
        .catch(String),
    member,
  );

describe('core/<tag>.js', () => {
  for (const tag of TAGS) {
    it(`draws ${tag} as the classic script does`, async () => {
      const markup = MARKUP_OF_TAG[tag];
      const head = await scriptOf(
        [tag, ...(markup.includes('<bezier-curve') ? ['bezier-curve'] : [])].map(coreOf),
      );
      assert.deepEqual(
        await drawings(await site.open(markup, { head })),
        await drawings(await site.open(markup)),
      );
    });
  }

  it('reads arrays, can be dragged and moved by keys, and fires events', async () => {
    const head = await scriptOf([coreOf('bezier-curve')]);
    const page = await site.open('<bezier-curve points="[[0, 0], [1.5, 4], [3, -1e0]]"></bezier-curve>', {
      head,
    });
    await page.evaluate(() => addEventListener('point-change', ({ detail }) => (window.last = detail)));
    const [x, y] = await centerOf(page, 'bezier-curve', 1);
    await drag(page, [x, y], [x + 30, y]);
    await page.keyboard.press('ArrowDown');
    const { points } = await page.evaluate(() => window.last);
    assert.ok(points[1][0] > 1.5 && points[1][1] < 4);
    assert.deepEqual(await read(page, 'bezier-curve', 'points'), points.with(2, [3, -1]));
  });
});

describe('a feature', () => {
  it('has a sample or a call here', () => {
    assert.deepEqual(new Set(Object.keys({ ...MARKUP_WITH_FEATURES, ...CALLS })), new Set(FEATURES));
  });

  for (const feature of FEATURES) {
    const { [feature]: needing = `<bezier-curve points="${CUBIC}"></bezier-curve>`, ...others } =
      MARKUP_WITH_FEATURES;

    it(`${feature} can be left out: its use names its import, and the rest works`, async () => {
      const markup = needing + Object.values(others).join('');
      const count = needing.match(/<[a-z]/g).length;
      const expected = (await drawings(await site.open(markup, { viewport }))).slice(count);
      const head = await scriptOf([...TAGS.map(coreOf), ...FEATURES.map(entryOf)], feature);
      const page = await site.open(markup, { head, viewport });
      const drawn = await drawings(page);
      const { error } = drawn[count - 1];
      assert.deepEqual(drawn.slice(count), expected);
      const naming = `bezier-elements/features/${feature}.js`;
      if (feature in MARKUP_WITH_FEATURES) assert.ok(error.includes(naming), error);
      for (const [giver, member] of Object.entries(CALLS))
        assert.equal(String(await call(page, member)).includes(naming), giver === feature);
    });

    it(`${feature} works whether it comes before the tag or after it`, async () => {
      const results = async (page) => [
        await drawings(page),
        CALLS[feature] && (await call(page, CALLS[feature])),
      ];
      const expected = await results(await site.open(needing));
      const before = await scriptOf([entryOf(feature), coreOf('bezier-curve')]);
      assert.deepEqual(await results(await site.open(needing, { head: before })), expected);

      const page = await site.open(needing, { head: IMPORT_MAP });
      await page.evaluate((path) => import(path).then(() => {}), `/dist/esm/${coreOf('bezier-curve')}`);
      await drawings(page);
      await page.evaluate((path) => import(path).then(() => {}), `/dist/esm/${entryOf(feature)}`);
      assert.deepEqual(await results(page), expected);
    });
  }
});

describe('two copies of the library', () => {
  const markup = `<bezier-curve id="c" points="${CUBIC}"><deboor-spline overlay degree="2"></deboor-spline></bezier-curve>
    <decasteljau-steps for="c"></decasteljau-steps><curve-table for="c"></curve-table>`;

  it('work as one', async () => {
    const head = (await scriptOf(['define/bezier-curve.js'])) + SCRIPT;
    const page = await site.open(markup, { head, viewport });
    const moved = async (one) => {
      await one.$eval('#c', (figure) => (figure.points = '0,0 2,2 3,1 5,5'));
      return drawings(one);
    };
    assert.deepEqual(await moved(page), await moved(await site.open(markup, { viewport })));
  });

  it('of different versions say so, and draw what they can', async () => {
    const tag = await scriptOf(['define/bezier-curve.js']);
    const bundle = site.pages.get(tag.split('"')[1]);
    bundle.body = bundle.body.replace(/"bezier-elements\.\d+"/, '"bezier-elements.0"');
    const [curve, ...others] = await drawings(await site.open(markup, { head: tag + SCRIPT, viewport }));
    assert.ok(curve.paths.length > 0);
    for (const { error } of [curve, ...others]) assert.match(error, /another version/);
  });
});
