// The folders of src/, and which of its tests need a browser.
import { readdirSync, readFileSync } from 'node:fs';

/** These run anywhere. Each may import only from those before it. */
export const PURE_FOLDERS = [
  'geometry',
  'messages',
  'lang',
  'notation',
  'scene',
  'shapes',
  'attributes',
  'model',
  'plot',
];

/** Each has a folder for every tag. They stand on `dom/`. */
export const TAG_FOLDERS = ['figures', 'children', 'companions'];

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path.replaceAll('\\', '/')}`);

/** A test runs in Node if it takes `describe` and `it` from there, and else in a browser. */
export function testsBesideSource() {
  const all = filesIn('src').filter((path) => path.endsWith('.test.ts'));
  const pure = all.filter((path) => readFileSync(path, 'utf8').includes("from 'node:test'"));
  return { pure, browser: all.filter((path) => !pure.includes(path)) };
}
