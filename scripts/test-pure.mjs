// Runs the tests of the code that needs no DOM, in Node. Arguments keep only the files whose path holds one of them.
import { build } from 'esbuild';
import { testsBesideSource } from './folders.mjs';
import { run } from './run.mjs';

const BUNDLE = 'node_modules/.cache/pure.test.mjs';
const wanted = process.argv.slice(2);

const files = testsBesideSource().pure.filter(
  (path) => !wanted.length || wanted.some((part) => path.includes(part)),
);

// Node 20 cannot run TypeScript. One bundle also means one process for all files.
await build({
  stdin: { contents: files.map((path) => `import './${path}';`).join('\n'), resolveDir: '.' },
  outfile: BUNDLE,
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  // package.json says that no file of src/ has side effects, and a test has nothing else.
  ignoreAnnotations: true,
});
run(`node --test-reporter=spec ${BUNDLE}`);
