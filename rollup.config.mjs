import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { compactTemplates } from './scripts/compact-templates.mjs';

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));

const LIT = 'Includes Lit | @license Copyright 2017 Google LLC | SPDX-License-Identifier: BSD-3-Clause';
const PREACT = 'Includes @preact/signals-core | @license Copyright 2022-present Preact Team | MIT License';

export const OURS = `${name} ${version} | MIT License`;
export const WITH_LIBRARIES = [OURS, LIT, PREACT].join('\n');

/** The plugins that bundle and minify modules which `tsc` has written. The chunks that `hasBanner` accepts start with it. */
export const minified = (banner, hasBanner = () => true) => [
  nodeResolve({ browser: true }),
  compactTemplates(),
  // Only ASCII, so that a script also reads right on a page that declares no encoding.
  terser({ ecma: 2022, compress: { passes: 2 }, format: { comments: false, ascii_only: true } }),
  { name: 'banner', renderChunk: (code, chunk) => (hasBanner(chunk) ? `/*! ${banner} */\n${code}` : null) },
];

/** One minified classic script from a module that `tsc` has written. */
export const script = (input, file, banner = WITH_LIBRARIES) => ({
  input: 'entry',
  output: { file, format: 'iife' },
  plugins: [
    // Imported for its effects only, so that the script exports nothing to the page.
    {
      name: 'entry',
      resolveId: (id) => (id === 'entry' ? id : null),
      load: (id) => (id === 'entry' ? `import ${JSON.stringify(resolve('dist/esm', input))};` : null),
    },
    ...minified(banner),
  ],
});

/** Writes the signals library into the one module that imports it. src/signals.ts says why. */
export const SIGNALS = {
  input: 'dist/esm/signals.js',
  external: (id) => id.startsWith('./'),
  output: { file: 'dist/esm/signals.js', banner: `/*! ${PREACT} */` },
  plugins: [nodeResolve({ browser: true })],
};

const embedPage = {
  name: 'embed-page',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'embed.html', source: readFileSync('src/embed/embed.html') });
  },
};

const embed = script('embed/embed.js', 'dist/embed.js');

/** The embed page comes last: scripts/ready.mjs takes it as the sign of a whole build. */
export const SCRIPTS = [
  script('index.js', 'dist/bezier-elements.min.js'),
  ...readdirSync('src/lang')
    .filter((file) => !file.includes('.test.'))
    .map((file) => `lang/${file.replace('.ts', '.js')}`)
    .map((path) => script(path, `dist/${path}`, OURS)),
  { ...embed, plugins: [...embed.plugins, embedPage] },
];
