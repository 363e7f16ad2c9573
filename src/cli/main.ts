#!/usr/bin/env node
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { DATA_KINDS, sheetOf } from '../companions/sheets.js';
import { choose, stateOf } from '../figures/catalog.js';
import { InputError } from '../notation/input-error.js';
import { DATA_FORMATS, writeSheet } from '../notation/write.js';
import { renderSVG, renderTikZ } from '../static.js';
import * as say from '../strings.js';
import { readArguments } from './arguments.js';
import { readText, writeText } from './files.js';
import { help } from './help.js';

const FORMATS = ['svg', 'tikz', ...DATA_FORMATS] as const;
const ENDINGS: Partial<Record<string, string>> = {
  '.tex': 'tikz',
  '.tikz': 'tikz',
  '.csv': 'csv',
  '.m': 'matlab',
  '.py': 'numpy',
};

type Flags = Partial<Record<string, string>>;

async function produce(
  tag: string,
  { format, data, output = '', 'points-file': file, ...attributes }: Flags,
): Promise<string> {
  const chosen = choose(
    'format',
    format ?? ENDINGS[extname(output).toLowerCase()] ?? (data ? 'json' : 'svg'),
    FORMATS,
  );
  if (file !== undefined) {
    if (attributes.points !== undefined) throw new InputError(say.TWO_SOURCES);
    attributes.points = await readText(file);
    if (!attributes.points.trim()) throw new InputError(say.noPointsIn(file));
  }
  if (chosen === 'svg' || chosen === 'tikz') {
    if (data !== undefined) throw new InputError(say.dataNeedsFormat(chosen));
    return (chosen === 'svg' ? renderSVG : renderTikZ)(tag, attributes);
  }
  if (data === undefined) throw new InputError(say.formatNeedsData(chosen));
  const sheet = sheetOf(stateOf(tag, attributes), choose('data', data, DATA_KINDS));
  if (typeof sheet === 'string') throw new InputError(sheet);
  return writeSheet(sheet, chosen);
}

async function run(words: string[]): Promise<void> {
  const { tag, flags } = readArguments(words);
  if (flags.has('help')) return console.log(help());
  if (flags.has('version')) {
    return console.log(
      (createRequire(import.meta.url)('../../../package.json') as { version: string }).version,
    );
  }
  if (!tag) throw new InputError(say.NO_TAG);
  const text = await produce(tag, Object.fromEntries(flags));
  const output = flags.get('output') ?? '-';
  if (output === '-') console.log(text);
  else await writeText(output, `${text}\n`);
}

try {
  await run(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
