// Writes all that follows from the list of tags and from the doc comments. With --check, fails if any of it is stale.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { filesIn } from './folders.mjs';
import { describeElements, toManifest } from './manifest/describe.mjs';
import { entryPoints } from './manifest/entry-points.mjs';
import { loadLibrary } from './manifest/library.mjs';
import { writeReference } from './manifest/reference.mjs';

/** Gives each file its text, and removes one whose text is undefined. */
function update(files) {
  for (const [file, text] of Object.entries(files)) {
    const present = existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : undefined;
    if (present === text) continue;
    if (process.argv.includes('--check')) {
      console.error(`${file} is out of date. Run: npm run manifest`);
      process.exitCode = 1;
    } else if (text === undefined) rmSync(file);
    else writeFileSync(file, text);
  }
}

const entries = ['src/core', 'src/define'].flatMap(filesIn).map((path) => [path, undefined]);
update({ ...Object.fromEntries(entries), ...(await entryPoints()) });

/** Only the reference needs to know where a member is declared. */
const withoutInheritance = (key, value) => (key === 'inheritedFrom' ? undefined : value);

const library = await loadLibrary();
const elements = describeElements(library);
update({
  'custom-elements.json': `${JSON.stringify(toManifest(elements), withoutInheritance, 2)}\n`,
  'docs/elements.md': writeReference(elements, library),
});
