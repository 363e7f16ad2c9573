// What the doc comments say beyond what the manifest's analyzer reads.
import { readFileSync } from 'node:fs';
import { ts } from '@custom-elements-manifest/analyzer';
import { folderOf } from './library.mjs';

export const parse = (path) =>
  ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true);

/** The markup under `@example` in the doc comment of a tag's class. */
export function exampleOf(tag) {
  const path = `src/${folderOf(tag)}/element.ts`;
  const declaration = parse(path).statements.find(ts.isClassDeclaration);
  const example = ts.getJSDocTags(declaration).find(({ tagName }) => tagName.text === 'example');
  if (!example) throw new Error(`${path} has no @example`);
  return example.comment;
}
