#!/usr/bin/env node
// pandoc --filter bezier-elements-pandoc. The Quarto extension names the source after the format.
import * as say from '../messages/tools.js';
import { InputError } from '../notation/input-error.js';
import type { Document } from '../publish/pandoc/ast.js';
import { filter, needsRasters } from '../publish/pandoc/filter.js';
import { forTerminal, warn } from '../standalone.js';
import { print, readBytes } from './files.js';
import { loadAllLanguages } from './languages.js';
import { loadRasterizer } from './raster.js';
import { locate, wordsOfPandoc } from './sources.js';

/** The first whose tables and figures are those that we write. It came with Pandoc 3.0. */
const OLDEST_API = 23;

const addressOf = (type: string, bytes: Buffer): string =>
  `data:image/${type};base64,${bytes.toString('base64')}`;

async function readDocument(): Promise<Document> {
  let document: Document & { 'pandoc-api-version': number[] };
  try {
    document = JSON.parse((await readBytes('-', Infinity)).toString());
    void document['pandoc-api-version'].length;
  } catch {
    throw new InputError(say.PANDOC_USAGE);
  }
  if (document['pandoc-api-version'][1] < OLDEST_API) throw new InputError(say.OLD_PANDOC);
  return document;
}

async function run([format, ...named]: string[]): Promise<void> {
  if (format === '--help' || format === '-h') return print(`${say.PANDOC_USAGE}\n`);
  if (!format || process.stdin.isTTY) throw new InputError(say.PANDOC_USAGE);
  const [document] = await Promise.all([readDocument(), loadAllLanguages()]);
  const rasterize = needsRasters(format) ? await loadRasterizer() : undefined;
  const { errors, warnings } = filter(document, format, {
    svg: (svg) => addressOf('svg+xml', Buffer.from(svg)),
    png: (svg) => addressOf('png', rasterize!(svg)),
  });
  const sources = named.length ? named : wordsOfPandoc();
  for (const complaint of warnings) warn(locate(complaint, sources));
  for (const complaint of errors) console.error(forTerminal(locate(complaint, sources)));
  if (errors.length) process.exitCode = 1;
  else await print(JSON.stringify(document));
}

try {
  await run(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(forTerminal(error.message));
  process.exitCode = 1;
}
