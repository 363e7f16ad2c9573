import { readFileSync } from 'node:fs';
import { gzipped, measureSizes } from '../../scripts/sizes.mjs';
import { bundle } from '../lib/bundle.mjs';
import { JSXGRAPH_SCRIPT, MAFS } from '../lib/contenders.mjs';
import { kB } from '../lib/report.mjs';

export async function size() {
  const peers = [
    { name: 'JSXGraph', bytes: gzipped(readFileSync(JSXGRAPH_SCRIPT)) },
    { name: 'Mafs with React', bytes: gzipped(await bundle(MAFS.entry)) },
  ];
  return [...(await measureSizes()), ...peers].map(({ name, bytes }) => ({
    Script: name,
    Gzipped: kB(bytes),
  }));
}
