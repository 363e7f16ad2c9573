// Makes a fresh clone ready to use: installs what is missing or out of date, and builds.
import { statSync } from 'node:fs';
import { run } from './run.mjs';

const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changed('node_modules/.package-lock.json') < changed('package-lock.json'))
  run('npm ci --include=dev --ignore-scripts');
run('npm run build');
