import { chmodSync, rmSync } from 'node:fs';
import { run } from './run.mjs';

rmSync('dist', { recursive: true, force: true });
run('tsc');
chmodSync('dist/esm/cli/main.js', 0o755);
run('rollup --config --silent --failAfterWarnings');
