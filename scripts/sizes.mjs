// The gzipped sizes of what a page may load, from the last build.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';

export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

async function bundled(input) {
  // The configuration reads from the working directory as it loads, so it cannot load before that is set.
  const { script } = await import('../rollup.config.mjs');
  const config = script(input);
  const { output } = await (await rollup(config)).generate(config.output);
  return gzipped(output[0].code);
}

/** The files that `auto` fetches for one plain `bezier-curve`. test/auto.test.mjs holds a browser to this list. */
export function filesOfPlainCurve() {
  const script = readFileSync('dist/auto/index.js', 'utf8');
  const parts = script.match(/(?<=import\("\.\/)(core|runtime|bezier-curve)\.\w+\.js/g);
  return ['index.js', ...new Set(parts)];
}

export async function measureSizes() {
  const ofFile = (path) => gzipped(readFileSync(`dist/${path}`));
  const auto = filesOfPlainCurve().reduce((sum, file) => sum + ofFile(`auto/${file}`), 0);
  return [
    { key: 'core', name: '`core/bezier-curve.js`', bytes: await bundled('core/bezier-curve.js') },
    { key: 'auto', name: '`auto` with one plain `bezier-curve`', bytes: auto },
    {
      key: 'tag',
      name: '`bezier-curve.js`, with every feature',
      bytes: await bundled('define/bezier-curve.js'),
    },
    { key: 'all', name: 'The script with everything', bytes: ofFile('bezier-elements.min.js') },
  ];
}
