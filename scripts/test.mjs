// Runs the named suites, or `pure`, `browser` and `pages`. `pure` and `browser` are the tests beside the source, and the others in test/.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { run } from './run.mjs';

const pageTests = readdirSync('test')
  .filter((name) => name.endsWith('.test.mjs'))
  .map((name) => `test/${name}`)
  // The long ones start first, so that none is left to run alone at the end.
  .sort((a, b) => statSync(b).size - statSync(a).size);

/** Each goes through a whole list: of lessons, of the manual's examples, of jobs in the builder, or of tags and features. */
const LONG = [
  'site',
  'demo',
  'lessons',
  'student',
  'manual',
  'docs',
  'builder',
  'builder-files',
  'builder-random',
  'features',
  'auto',
].map((name) => `test/${name}.test.mjs`);

/** Those of the long ones in which browsers differ most. CI runs them in Firefox too. */
const PORTABLE = LONG.filter((file) => /demo|builder|auto/.test(file));

const commandOf = (file) => `node --test-reporter=spec ${file}`;

const SUITES = {
  pure: ['node scripts/test-pure.mjs'],
  browser: ['wtr --static-logging'],
  pages: pageTests.filter((file) => !LONG.includes(file)).map(commandOf),
  long: LONG.map(commandOf),
  portable: PORTABLE.map(commandOf),
};

/** Runs a command line, and prints its output in one piece. Returns whether it passed. */
async function passes(command) {
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const chunks = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => chunks.push(chunk));
  const [status] = await once(child, 'close');
  console.log(`\n> ${command}\n${Buffer.concat(chunks)}`);
  return status === 0;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : ['pure', 'browser', 'pages'];
const unknown = names.find((name) => !(name in SUITES));
if (unknown)
  throw new Error(`There is no suite "${unknown}". The suites are ${Object.keys(SUITES).join(', ')}.`);

run('node scripts/ready.mjs --no-build');
// A packaged browser unpacks itself when it is first asked for, which two processes must not do at once.
if (names.some((name) => name !== 'pure')) await (await import('./browsers.mjs')).launchOptions();

// Only the pages need the build, so the others need not wait for it.
const needingBuild = [...SUITES.pages, ...SUITES.long];
const built = names.some((name) => !['pure', 'browser'].includes(name))
  ? passes('node scripts/ready.mjs')
  : true;
const queue = ['browser', 'pure', 'long', 'portable', 'pages']
  .filter((name) => names.includes(name))
  .flatMap((name) => SUITES[name]);
const failed = [];

async function work() {
  while (queue.length) {
    const command = queue.shift();
    const ready = !needingBuild.includes(command) || (await built);
    if (!ready || !(await passes(command))) failed.push(command);
  }
}

// A browser test spends much of its time waiting for frames.
await Promise.all(Array.from({ length: Math.min(availableParallelism() + 1, 4) }, work));
console.log(failed.length ? `Failed:\n${failed.join('\n')}` : 'All suites passed.');
process.exitCode = failed.length ? 1 : 0;
