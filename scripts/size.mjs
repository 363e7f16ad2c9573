// Prints the gzipped size of the whole script and of bezier-curve alone, and fails if either passes its ceiling.
// The ceilings stand just above the present sizes, so that neither grows unnoticed.
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { script } from '../rollup.config.mjs';

const SCRIPTS = [
  { name: 'All elements', input: 'index.js', ceiling: 141_000 },
  { name: 'bezier-curve alone', input: 'define/bezier-curve.js', ceiling: 99_000 },
];

for (const { name, input, ceiling } of SCRIPTS) {
  const config = script(input);
  const { output } = await (await rollup(config)).generate(config.output);
  const bytes = gzipSync(output[0].code, { level: 9 }).length;
  console.log(`${name}: ${bytes} bytes gzipped (ceiling ${ceiling})`);
  if (bytes > ceiling) process.exitCode = 1;
}
