import { chmodSync, rmSync } from 'node:fs';
import { rollup } from 'rollup';
import { SCRIPTS, SIGNALS } from '../rollup.config.mjs';
import { buildAuto } from './auto.mjs';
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
chmodSync('dist/esm/cli/main.js', 0o755);
await write(SIGNALS);
const [last, ...others] = SCRIPTS.toReversed();
await Promise.all([buildAuto(), ...others.map(write)]);
await write(last);
