import { copyFileSync, existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { run } from '../../scripts/run.mjs';

/** Builds a release's script from the project's history, with today's build tools, unless it is there. */
export function buildRelease({ name, file }) {
  if (existsSync(file)) return;
  const folder = mkdtempSync(join(tmpdir(), 'bezier-release-'));
  const stdio = ['ignore', 2, 2];
  run(`git archive --output="${join(folder, 'release.tar')}" ${name}`, { stdio });
  run('tar -xf release.tar', { cwd: folder, stdio });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  run('npm run --silent build', { cwd: folder, stdio });
  copyFileSync(join(folder, 'dist/bezier-elements.min.js'), file);
  rmSync(folder, { recursive: true });
}
