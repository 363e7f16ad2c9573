import { chmodSync, rmSync } from 'node:fs';
import { rollup } from 'rollup';
import { SCRIPTS, SIGNALS } from '../rollup.config.mjs';
import { buildAuto } from './auto.mjs';
import { buildBuilder } from './builder.mjs';
import { run } from './run.mjs';

async function write({ output, ...options }) {
  const onwarn = ({ message }) => {
    throw new Error(message);
  };
  await (await rollup({ ...options, onwarn })).write(output);
}

rmSync('dist', { recursive: true, force: true });
// `npm run lint` checks the types, which takes longer than all the rest.
run('tsc --noCheck');
for (const name of ['main', 'pandoc']) chmodSync(`dist/esm/cli/${name}.js`, 0o755);
await write(SIGNALS);
const [last, ...others] = SCRIPTS.toReversed();
await Promise.all([buildAuto(), ...others.map(write)]);
// These import what has just been built.
await (await import('./hosts.mjs')).buildForHosts();
(await import('./manual/build.mjs')).buildManual();
await buildBuilder();
await write(last);
