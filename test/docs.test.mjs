import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import * as limits from '../dist/esm/limits.js';
import { ROOT, useBrowser } from './harness.mjs';
import { TAGS } from './tags.mjs';

const site = useBrowser();
const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** An example's addresses are those of the reader's own site; here they lead to the build. */
const withOurFiles = (example) =>
  example.replace(/(src=")[^"]*?(bezier-elements\.min\.js|embed\.html|lang\/|auto\/)/g, '$1/dist/$2');

const stateOfElements = (frame) =>
  frame.$$eval(TAGS.join(), async (elements) => {
    await Promise.all(elements.map(({ localName }) => customElements.whenDefined(localName)));
    await Promise.all(elements.map(({ updateComplete }) => updateComplete));
    return elements.map(({ localName, error, shadowRoot, overlay }) => ({
      localName,
      error,
      drawn:
        overlay ||
        ['curve-mark', 'curve-formula', 'curve-point', 'curve-variable', 'curve-stage'].includes(localName) ||
        !!shadowRoot.querySelector(
          '[part=plot] path, .drawable, math, td, [part=words], [part=value], [part=feedback]',
        ),
    }));
  });

const examplesIn = (text, languages) =>
  [...text.matchAll(RegExp(`^ *\`{3}(?:${languages})\\n(.*?)^ *\`{3}`, 'gms'))].map(([, example]) => example);

/** Runs Node in a new project that has the package and a file of points. Gives what it printed, or else what it wrote. */
function outputOf(words) {
  const cwd = mkdtempSync(join(tmpdir(), 'bezier-docs-'));
  try {
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules/bezier-elements'), 'junction');
    writeFileSync(join(cwd, 'points.csv'), 'x,y\n0,0\n1,4\n4,3\n3,0\n');
    const printed = execFileSync(process.execPath, words, { cwd, encoding: 'utf8' });
    const written = readdirSync(cwd).filter((file) => /\.(svg|tex)$/.test(file));
    return printed ? [printed] : written.map((file) => readFileSync(join(cwd, file), 'utf8'));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function assertPictures(outputs) {
  assert.ok(outputs.length > 0);
  for (const output of outputs) assert.match(output, /<path |\\path\[/);
}

for (const name of pages) {
  describe(name, () => {
    const text = readFileSync(join(ROOT, name), 'utf8');

    it('links only to files that exist', () => {
      const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
      assert.deepEqual(
        targets.filter((target) => !existsSync(join(ROOT, dirname(name), target))),
        [],
      );
    });

    for (const [, command, printed] of text.matchAll(
      /^(?:npx --no -- )?bezier-elements (?!prerender)(.*)(?:\n# (.*))?/gm,
    )) {
      it(`runs the command with ${command}`, () => {
        const words = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
        const outputs = outputOf([join(ROOT, 'dist/esm/cli/main.js'), ...words]);
        if (printed) assert.equal(outputs[0].trim(), printed);
        else assertPictures(outputs);
      });
    }

    for (const program of examplesIn(text, 'js').filter((example) => example.includes('/static.js')))
      it('runs its program', () => assertPictures(outputOf(['--input-type=module', '--eval', program])));

    // A host's recipe has the tags among its own syntax, which a browser takes for text.
    examplesIn(text, 'html|xml|rst|\\{=html\\}').forEach((example, i) => {
      it(`draws its HTML example ${i + 1}`, async () => {
        const page = await site.open(withOurFiles(example));
        const elements = (await Promise.all(page.frames().map(stateOfElements))).flat();
        const written = example.match(RegExp(`<(${TAGS.join('|')})\\b|embed\\.html\\?`, 'g')) ?? [];
        assert.ok(written.length > 0 && elements.length >= written.length, example);
        assert.deepEqual(
          elements.filter(({ error, drawn }) => error || !drawn),
          [],
        );
      });
    });
  });
}

it('states only limits that the source has', () => {
  const [, table] = readFileSync(join(ROOT, 'docs/input.md'), 'utf8').split('## Limits');
  const stated = table
    .match(/\d[\d,]*(e\d+)?(?![\d,]| MB)/g)
    .map((number) => Number(number.replaceAll(',', '')));
  assert.ok(stated.length > 20);
  assert.deepEqual(
    stated.filter((number) => !Object.values(limits).includes(number)),
    [],
  );
});
