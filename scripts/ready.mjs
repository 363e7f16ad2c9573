// Makes a clone ready to use: installs and builds what is missing or out of date. With --no-build, it only installs.
import { readdirSync, statSync } from 'node:fs';
import { run } from './run.mjs';

const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const within = (folder) => [
  folder,
  ...readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
];

if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts');
}

const inputs = [
  ...within('src'),
  ...within('scripts'),
  ...within('hosts'),
  ...within('demo/builder'),
  ...within('docs'),
  'custom-elements.json',
  'package.json',
  'package-lock.json',
  'rollup.config.mjs',
  'tsconfig.json',
];
// The embed page is the last thing that a build writes.
const stale = inputs.some((input) => changed(input) > changed('dist/embed.html'));
if (stale && !process.argv.includes('--no-build')) run('npm run build');
