// Writes custom-elements.json and docs/elements.md from the doc comments. With --check, fails if either is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { describeElements, toManifest } from './manifest/describe.mjs';
import { loadLibrary } from './manifest/library.mjs';
import { writeReference } from './manifest/reference.mjs';

const library = await loadLibrary();
const elements = describeElements(library);
const files = {
  'custom-elements.json': `${JSON.stringify(toManifest(elements), null, 2)}\n`,
  'docs/elements.md': writeReference(elements, library),
};

for (const [file, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, 'utf8').replaceAll('\r\n', '\n') !== text) {
    console.error(`${file} is out of date. Run: npm run manifest`);
    process.exitCode = 1;
  }
}
