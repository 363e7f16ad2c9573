// node test/release/record-spellings.mjs records which generated texts each release read as they were meant.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { loadSource } from '../../scripts/manifest/library.mjs';
import { run } from '../../scripts/run.mjs';

const COUNT = 8000;
/** The module of each release that exports `readPoints`. */
const READERS = { '581377a': 'notation/points.js', '8b5b438': 'notation/points.js' };

const { spelledPoints } = await loadSource("export * from '../test/spelled-points.js';");
const record = {};
for (const [commit, module] of Object.entries(READERS)) {
  const folder = mkdtempSync(join(tmpdir(), 'bezier-release-'));
  run(`git archive ${commit} src | tar -x -C "${folder}"`);
  const { readPoints } = await loadSource(`export * from ${JSON.stringify(join(folder, 'src', module))};`);
  const isRight = ({ text, points }) => {
    try {
      return isDeepStrictEqual(readPoints(text), points);
    } catch {
      return false;
    }
  };
  record[commit] = [...spelledPoints(COUNT)].map((one) => Number(isRight(one))).join('');
  rmSync(folder, { recursive: true });
}
writeFileSync('test/release/spellings.json', `${JSON.stringify(record, null, 2)}\n`);
