import { build } from 'esbuild';

/** A module and its imports as one production script. Unminified, it keeps the names that a profile needs. */
export async function bundle(entry, { minify = true } = {}) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify,
    format: 'iife',
    target: 'es2022',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    legalComments: 'none',
    write: false,
  });
  return outputFiles[0].text;
}
