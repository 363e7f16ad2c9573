import { existsSync } from 'node:fs';
import { build } from 'esbuild';
import { TAG_FOLDERS } from '../folders.mjs';

/** A module that imports from `src/`. It is compiled in memory, because `dist/` may be older than the source. */
export async function loadSource(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: 'src' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    // package.json lists the side effects of dist/ alone.
    ignoreAnnotations: true,
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

export const camelCase = (tag) => tag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
export const classOf = (tag) => tag[0].toUpperCase() + camelCase(tag).slice(1);

/** That of a tag, within `src/`. */
export function folderOf(tag) {
  const folder = TAG_FOLDERS.map((parent) => `${parent}/${tag}`).find((path) =>
    existsSync(`src/${path}/element.ts`),
  );
  if (!folder)
    throw new Error(`src/tags.ts lists ${tag}, but none of ${TAG_FOLDERS.join(', ')} has ${tag}/element.ts`);
  return folder;
}

/** What only the running library knows. */
export const loadLibrary = () =>
  loadSource(`
    export * as classes from './classes.js';
    export { attributeName } from './attributes/attribute.js';
    export { LAYER_NAMES } from './attributes/layer-names.js';
    export { figureOf } from './standalone.js';
    export * from './tags.js';`);
