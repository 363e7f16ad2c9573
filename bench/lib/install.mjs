import { statSync } from 'node:fs';
import { run } from '../../scripts/run.mjs';

const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Installs the peers if they are missing or out of date. npm's output stays out of the printed tables. */
export function installPeers() {
  if (changed('bench/node_modules/.package-lock.json') < changed('bench/package-lock.json'))
    run('npm ci --ignore-scripts --loglevel=error', { cwd: 'bench', stdio: ['ignore', 2, 2] });
}
