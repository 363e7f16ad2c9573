import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { bundle } from '../lib/bundle.mjs';
import { JSXGRAPH_SCRIPT, MAFS, OUR_SCRIPT } from '../lib/contenders.mjs';
import { kB, verdict } from '../lib/report.mjs';

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

async function curveAlone() {
  // The configuration reads from the working directory as it loads, so it cannot load before that is set.
  const { script } = await import('../../rollup.config.mjs');
  const config = script('define/bezier-curve.js');
  const { output } = await (await rollup(config)).generate(config.output);
  return output[0].code;
}

export async function size() {
  const peers = {
    JSXGraph: kB(gzipped(readFileSync(JSXGRAPH_SCRIPT))),
    'Mafs with React': kB(gzipped(await bundle(MAFS.entry))),
  };
  return [
    ['All elements', gzipped(readFileSync(OUR_SCRIPT)), 42, 25],
    ['`bezier-curve` alone', gzipped(await curveAlone()), 26, 15],
  ].map(([name, bytes, target, aim]) => ({
    'Script, gzipped': name,
    Ours: kB(bytes),
    ...peers,
    Target: `${target} kB`,
    Aim: `${aim} kB`,
    Result: verdict(bytes / 1000, target, aim),
  }));
}
