import { build } from 'esbuild';

const ENTRY = `
  export * as classes from './classes.js';
  export { FIGURE_KINDS, stateOf } from './figures/catalog.js';
  export { attributeName } from './figures/readers.js';
  export { LAYERS } from './scene/scene.js';`;

/** What only the running library knows. It is compiled in memory, because `dist/` may be older than the source. */
export async function loadLibrary() {
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, resolveDir: 'src' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
