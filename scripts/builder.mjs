import { build } from 'esbuild';

/** The builder, with the library and the manifest in it, as one classic script: a page on disk can load nothing else. */
export const buildBuilder = () =>
  build({
    entryPoints: ['demo/builder/main.ts'],
    outfile: 'demo/built/builder.js',
    // It takes the package as any program would, and not by the paths that give its types.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    banner: {
      js: '/*! Includes Lit (BSD-3-Clause), and CodeMirror, parse5 and @preact/signals-core (MIT) */',
    },
  });
