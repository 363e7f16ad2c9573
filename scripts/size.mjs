// Prints the gzipped size of the whole script and of bezier-curve alone, and fails if either is over its budget.
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { script } from '../rollup.config.mjs';

const BUDGETS = [
  ['All elements', 'index.js', 42_000],
  ['bezier-curve alone', 'define/bezier-curve.js', 26_000],
];

for (const [name, input, budget] of BUDGETS) {
  const config = script(input);
  const { output } = await (await rollup(config)).generate(config.output);
  const bytes = gzipSync(output[0].code, { level: 9 }).length;
  console.log(`${name}: ${bytes} bytes gzipped, of ${budget} allowed`);
  if (bytes > budget) process.exitCode = 1;
}
