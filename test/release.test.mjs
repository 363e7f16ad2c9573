// Pages and programs written for a release keep working. Each file in release/records holds what that release did.
// RECORD=<commit> writes the record of this build; PIN=1 takes this build's pictures as the pinned ones.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, it } from 'node:test';
import { renderSVG } from '../dist/esm/static.js';
import { ROOT, useBrowser } from './harness.mjs';
import * as cases from './release/cases.mjs';
import { command, declarationOf, entryPoints, exportsOf, flagsInHelp } from './release/names.mjs';
import { eventsOfSteps, stateOfElements } from './release/observe.mjs';
import { TAGS } from './tags.mjs';

const site = useBrowser();
const RECORDS = join(ROOT, 'test/release/records');

/** A new page for each case would take ten times as long. */
let page;
afterEach(() => (page = undefined));

/** Observes a case whose input is, or starts with, markup. */
const inOnePage = (observe) => async (input) => {
  page ??= await site.open('');
  await page.evaluate((markup) => void (document.body.innerHTML = markup), [input].flat()[0]);
  return observe(page, input);
};

/** What is promised, each with the inputs of a new record and what to observe for one of them. */
const PROMISES = {
  'the names in the manifest': [TAGS, declarationOf],
  'the entry points': [entryPoints(), exportsOf],
  "the command's flags": [['--help'], flagsInHelp],
  "the command's numbers": [cases.COMMANDS, (words) => command(words, 'x,y\n0,0\n1,2\n3,0').stdout],
  markup: [cases.MARKUP, inOnePage(stateOfElements)],
  'embed addresses': [
    cases.ADDRESSES,
    async (address) => stateOfElements(await site.visit(`/dist/embed.html${address}`)),
  ],
  'builder addresses': [
    cases.BUILDER_ADDRESSES,
    async (address) => {
      const builder = await site.visit(`/demo/builder.html${address}`);
      await builder.waitForSelector('#builder:not([hidden])');
      // The builder names a figure only once something follows it.
      const [figure, ...others] = await stateOfElements(builder);
      return [{ ...figure, id: figure.id || 'figure' }, ...others];
    },
  ],
  'stored form state': [
    cases.FORM_STATES,
    inOnePage(async (page, [, ...restored]) => {
      await page.$eval('body [name]', (figure, given) => figure.formStateRestoreCallback(...given), restored);
      return stateOfElements(page);
    }),
  ],
  'the events of edits': [
    cases.EDITS,
    async ([markup, ...steps]) => eventsOfSteps(await site.open(markup), steps),
  ],
};

/** All that was recorded is still there. An object may have gained keys, and a number may differ by rounding. */
function assertKept(actual, recorded, where) {
  if (typeof recorded === 'number') {
    const near = Math.abs(actual - recorded) <= 1e-9 * Math.max(1, Math.abs(recorded));
    assert.ok(typeof actual === 'number' && near, `${where} was ${recorded}, and is ${actual}`);
  } else if (recorded && typeof recorded === 'object') {
    assert.ok(actual, `${where} is gone`);
    if (Array.isArray(recorded)) {
      assert.equal(actual.length, recorded.length, `${where} is now ${JSON.stringify(actual)}`);
    }
    for (const [key, value] of Object.entries(recorded)) assertKept(actual[key], value, `${where}.${key}`);
  } else {
    assert.equal(actual, recorded, `${where} was ${recorded}, and is ${actual}`);
  }
}

if (process.env.RECORD) {
  it(`records ${process.env.RECORD}`, async () => {
    const lines = [];
    for (const [promise, [inputs, observe]] of Object.entries(PROMISES)) {
      for (const input of inputs) lines.push(JSON.stringify({ promise, input, seen: await observe(input) }));
      page = undefined;
    }
    writeFileSync(join(RECORDS, `${process.env.RECORD}.jsonl`), `${lines.join('\n')}\n`);
  });
}

for (const file of readdirSync(RECORDS)) {
  const record = readFileSync(join(RECORDS, file), 'utf8').trim().split('\n').map(JSON.parse);
  describe(`release ${file.split('.')[0]}`, () => {
    for (const promise of new Set(record.map((line) => line.promise))) {
      it(`keeps ${promise}`, async () => {
        const [, observe] = PROMISES[promise];
        for (const { input, seen } of record.filter((line) => line.promise === promise)) {
          assertKept(await observe(input), seen, JSON.stringify(input));
        }
      });
    }
  });
}

describe('a pinned picture', () => {
  for (const [name, figure] of Object.entries(cases.PICTURES)) {
    it(`is drawn as before: ${name}`, () => {
      const file = join(ROOT, `test/release/pictures/${name}.svg`);
      const svg = `${renderSVG(...figure)}\n`;
      if (process.env.PIN) writeFileSync(file, svg);
      const pinned = readFileSync(file, 'utf8').split(/\r?\n/);
      svg.split('\n').forEach((line, i) => assert.equal(line, pinned[i]));
    });
  }
});
