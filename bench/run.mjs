// node bench/run.mjs [--profile] [--screenshots <folder>] [job…]. Prints Markdown: see docs/performance.md.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { children } from './jobs/children.mjs';
import { compareJobs } from './jobs/compare.mjs';
import { constructions } from './jobs/constructions.mjs';
import { glide } from './jobs/glide.mjs';
import { growth } from './jobs/growth.mjs';
import { heap } from './jobs/heap.mjs';
import { heavy } from './jobs/heavy.mjs';
import { idle } from './jobs/idle.mjs';
import { lecture } from './jobs/lecture.mjs';
import { measures } from './jobs/measures.mjs';
import { playback } from './jobs/playback.mjs';
import { prerender } from './jobs/prerender.mjs';
import { shift } from './jobs/shift.mjs';
import { size } from './jobs/size.mjs';
import { cube, teapot, turning } from './jobs/turning.mjs';
import { RELEASES } from './lib/contenders.mjs';
import { installPeers } from './lib/install.mjs';
import { openLab } from './lib/lab.mjs';
import { buildRelease } from './lib/release.mjs';
import { printRows } from './lib/report.mjs';

const JOBS = {
  size,
  ...compareJobs,
  lecture,
  playback,
  turning,
  teapot,
  cube,
  children,
  constructions,
  glide,
  growth,
  measures,
  idle,
  shift,
  heap,
  heavy,
  prerender,
};

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { profile: { type: 'boolean' }, screenshots: { type: 'string' } },
    });
    const unknown = positionals.find((name) => !Object.hasOwn(JOBS, name));
    if (unknown) throw new Error(`There is no job "${unknown}".`);
    return {
      names: Object.keys(JOBS).filter((name) => !positionals.length || positionals.includes(name)),
      profile: values.profile,
      screenshots: values.screenshots && resolve(values.screenshots),
    };
  } catch (error) {
    console.error(`${error.message}
Usage: node bench/run.mjs [--profile] [--screenshots <folder>] [job…]
Jobs: ${Object.keys(JOBS).join(' ')}`);
    process.exit(2);
  }
}

const { names, ...options } = readArguments();
process.chdir(fileURLToPath(new URL('..', import.meta.url)));
installPeers();
RELEASES.forEach(buildRelease);

const lab = await openLab(options);
try {
  console.log(lab.description);
  for (const name of names) {
    printRows(await JOBS[name](lab));
    printRows(lab.profiler.takeRows(name));
  }
} finally {
  await lab.close();
}
