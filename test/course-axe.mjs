// axe on every page of the course, the builder and three pages of the manual, at two widths and in both colour schemes. It takes minutes, so only CI runs it.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import axe from 'axe-core';
import { LAPTOP, openDetails, PAGES, PHONE } from './course.mjs';
import { chromiumOnly, useBrowser } from './harness.mjs';
import { TAGS } from './tags.mjs';

const site = useBrowser();
const inDarkMode = (page) => page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);

const CONDITIONS = [
  ['on a laptop', { viewport: LAPTOP }],
  ['on a phone', { viewport: PHONE }],
  ['in dark mode', { viewport: LAPTOP, prepare: inDarkMode }, chromiumOnly],
];

const BUILDER = 'builder.html?tag=interpolating-spline&snap=x&companions=curve-equations,curve-table';

const MANUAL_PAGES = ['index', 'embedding', 'deboor-spline'].map((name) => `manual/${name}.html`);

for (const name of [...PAGES, BUILDER, ...MANUAL_PAGES]) {
  describe(name, () => {
    for (const [condition, options, testOptions = {}] of CONDITIONS) {
      test(`passes axe ${condition}`, testOptions, async () => {
        const page = await site.visit(`/demo/${name}`, options);
        await page.waitForSelector(TAGS.join());
        await openDetails(page);
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
        assert.deepEqual(
          violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`)),
          [],
        );
      });
    }
  });
}
