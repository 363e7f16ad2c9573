// Other people's programs, run in a folder of their own beside the clone. `.ci/run` puts them on the path.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { after } from 'node:test';
import { ROOT } from '../harness.mjs';

const base = mkdtempSync(join(tmpdir(), 'bezier-hosts-'));
after(() => rmSync(base, { recursive: true }));

const modules = join(ROOT, 'test/hosts/node_modules');
for (const folder of ['bin', 'node_modules']) mkdirSync(join(base, folder));
for (const link of ['bezier-elements', 'node_modules/bezier-elements']) symlinkSync(ROOT, join(base, link));
for (const name of readdirSync(modules)) symlinkSync(join(modules, name), join(base, 'node_modules', name));
for (const [name, path] of Object.entries(JSON.parse(readFileSync(join(ROOT, 'package.json'))).bin))
  symlinkSync(join(ROOT, path), join(base, 'bin', name));

export const env = {
  ...process.env,
  PATH: [join(base, 'bin'), join(modules, '.bin'), process.env.PATH].join(delimiter),
};

/** A new folder with some files in it. */
export function project(files = {}) {
  const cwd = mkdtempSync(join(base, 'project-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  const attempt = (script) =>
    spawnSync('bash', ['-ec', script], { cwd, env, encoding: 'utf8', maxBuffer: 1e8 });
  /** Gives what it printed. */
  const run = (script) => {
    const { status, stdout, stderr } = attempt(script);
    assert.equal(status, 0, `${script}\n${stdout}\n${stderr}`);
    return stdout;
  };
  return { cwd, attempt, run, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

/** The code under a heading of docs/embedding.md: the files by their titles, and the other blocks by their language. */
export function recipe(heading) {
  const [, section] = readFileSync(join(ROOT, 'docs/embedding.md'), 'utf8').split(`\n### ${heading}\n`);
  const blocks = [...section.split('\n### ')[0].matchAll(/^```([\w-]+)(?: title="(.*)")?\n([^]*?)^```$/gm)];
  return {
    files: Object.fromEntries(
      blocks.filter(([, , title]) => title).map(([, , title, text]) => [title, text]),
    ),
    code: (language) =>
      blocks.filter(([, own, title]) => own === language && !title).map(([, , , text]) => text),
  };
}
