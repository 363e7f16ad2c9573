// What the jobs call inside the page.
import * as checks from './checks.js';
import * as constructions from './constructions.js';
import * as contest from './contest.js';
import * as frames from './frames.js';
import * as workloads from './workloads.js';

globalThis.bench = { ...checks, ...constructions, ...contest, ...frames, ...workloads };
