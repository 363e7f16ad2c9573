import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { attributeName } from '../attributes/attribute.js';
import { choose } from '../attributes/problem.js';
import { DATA_KINDS, sheetOf } from '../companions/common/sheets.js';
import { english, isMessage } from '../messages/message.js';
import * as say from '../messages/tools.js';
import { InputError } from '../notation/input-error.js';
import { DATA_FORMATS, writePython, writeSheet } from '../notation/write.js';
import { figureOf, kindOf } from '../standalone.js';
import type { ChildMarkup } from '../standalone.js';
import { renderSVG, renderTikZ } from '../static.js';
import { LANGUAGES, primaryLanguage } from '../tags.js';
import { readArguments } from './arguments.js';
import { readText } from './files.js';
import { help } from './help.js';
import { figureIn } from './markup.js';

const FORMATS = ['svg', 'tikz', ...DATA_FORMATS] as const;
type Format = (typeof FORMATS)[number];

const ENDINGS: Partial<Record<string, Format>> = {
  '.svg': 'svg',
  '.tex': 'tikz',
  '.tikz': 'tikz',
  '.json': 'json',
  '.csv': 'csv',
  '.m': 'matlab',
  '.py': 'numpy',
};
/** Endings that promise a format which the command does not write. */
const FOREIGN = /^\.(png|jpe?g|gif|webp|pdf|eps|xlsx?|ods|mat|npy)$/;

const OPTIONS = ['format', 'data', 'output', 'points-file', 'html'];
/** Accepted and ignored, so that a tag can be copied from a page as it is. */
const PAGE_ONLY = ['id', 'class', 'style', 'disabled', 'form'];
const PICTURE = ['width', 'height', 'lang'];

type Flags = Partial<Record<string, string>>;

/** Refuses a flag that is neither an option nor an attribute of the figure, and suggests the nearest of both. */
function checkFlags(tag: string, flags: Flags): void {
  const known = [...OPTIONS, ...PICTURE, ...Object.keys(kindOf(tag).attributes).map(attributeName)].map(
    (name) => `--${name}`,
  );
  for (const name of Object.keys(flags)) if (!PAGE_ONLY.includes(name)) choose(tag, `--${name}`, known);
}

function formatOf({ format, data, output = '' }: Flags): Format {
  if (format !== undefined) return choose('format', format, FORMATS);
  const ending = extname(output).toLowerCase();
  if (FOREIGN.test(ending)) throw new InputError(say.foreignEnding(ending));
  return ENDINGS[ending] ?? (data === undefined ? 'svg' : 'json');
}

async function attributesOf(flags: Flags): Promise<Flags> {
  const attributes = Object.fromEntries(Object.entries(flags).filter(([name]) => !OPTIONS.includes(name)));
  const file = flags['points-file'];
  if (file === undefined) return attributes;
  if ('points' in attributes) throw new InputError(say.TWO_SOURCES);
  const points = await readText(file);
  if (!points.trim()) throw new InputError(say.noPointsIn(file));
  return { ...attributes, points };
}

/** A page may be in any language, and is then drawn in English. A flag has to name one that we have. */
async function loadLanguage(flag: string | undefined, ofPage: unknown): Promise<void> {
  const code = primaryLanguage(flag ?? String(ofPage ?? ''));
  if (flag !== undefined) choose('lang', code, ['en', ...LANGUAGES]);
  if (LANGUAGES.includes(code)) await import(`../lang/${code}.js`);
}

async function produce(
  { tag, attributes: given, children }: Required<ChildMarkup>,
  flags: Flags,
): Promise<string> {
  checkFlags(tag, flags);
  const attributes = async () => ({ ...given, ...(await attributesOf(flags)) });
  const format = formatOf(flags);
  await loadLanguage(flags.lang, given.lang);
  if (format === 'svg' || format === 'tikz') {
    if (flags.data !== undefined) throw new InputError(say.dataNeedsFormat(format));
    return (format === 'svg' ? renderSVG : renderTikZ)(tag, await attributes(), children);
  }
  if (flags.data === undefined) throw new InputError(say.formatNeedsData(format));
  const data = choose('data', flags.data, DATA_KINDS);
  const sheet = sheetOf(figureOf(tag, await attributes(), children), data);
  if (isMessage(sheet)) throw new InputError(english.translate(sheet));
  const isPythonFile = format === 'numpy' && extname(flags.output ?? '').toLowerCase() === '.py';
  return isPythonFile ? writePython(sheet, data) : writeSheet(sheet, format);
}

/** What the command line asks for: a text, and the file that it goes to, or "-". Bad input throws an `InputError`. */
export async function run(words: string[]): Promise<{ text: string; output: string }> {
  const { tag, flags } = readArguments(words);
  if (flags.has('help')) return { text: help(), output: '-' };
  if (flags.has('version')) {
    const { version } = createRequire(import.meta.url)('../../../package.json') as { version: string };
    return { text: version, output: '-' };
  }
  const file = flags.get('html');
  if (!tag && file === undefined) throw new InputError(say.NO_TAG);
  if (tag === 'curve-table') throw new InputError(say.TABLE_IS_DATA);
  const output = flags.get('output') ?? '-';
  if (!output) throw new InputError(say.needsValue('--output'));
  const figure =
    file === undefined
      ? { tag: tag!, attributes: {}, children: [] }
      : figureIn(await readText(file), { id: flags.get('id'), tag });
  return { text: await produce(figure, Object.fromEntries(flags)), output };
}
