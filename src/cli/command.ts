import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { attributeName } from '../attributes/attribute.js';
import { choose } from '../attributes/problem.js';
import { DATA_KINDS, sheetOf } from '../companions/common/sheets.js';
import { english, isMessage } from '../messages/message.js';
import type { Figure } from '../model/figure.js';
import { follow } from '../model/store/links.js';
import { InputError } from '../notation/input-error.js';
import { DATA_FORMATS, writePython, writeSheet } from '../notation/write.js';
import { atEachStage, objOf, overlaysOf, svgOf, tikzOf } from '../pictures.js';
import { figureOf, kindOf } from '../standalone.js';
import type { ChildMarkup } from '../standalone.js';
import { LANGUAGES, primaryLanguage } from '../tags.js';
import { readArguments } from './arguments.js';
import { readText } from './files.js';
import { help } from './help.js';
import { figureIn } from './markup.js';
import type { Chosen } from './markup.js';
import * as say from '../messages/tools.js';

const FORMATS = ['svg', 'tikz', 'obj', ...DATA_FORMATS] as const;
type Format = (typeof FORMATS)[number];

const ENDINGS: Partial<Record<string, Format>> = {
  '.svg': 'svg',
  '.tex': 'tikz',
  '.tikz': 'tikz',
  '.obj': 'obj',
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

/** A text, and the file that it goes to, or "-". */
interface Result {
  text: string;
  output: string;
}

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

function dataOf(figure: Figure, format: (typeof DATA_FORMATS)[number], flags: Flags): string {
  const data = choose('data', flags.data!, DATA_KINDS);
  const sheet = sheetOf(figure, data);
  if (isMessage(sheet)) throw new InputError(english.translate(sheet));
  const isPythonFile = format === 'numpy' && extname(flags.output ?? '').toLowerCase() === '.py';
  return isPythonFile ? writePython(sheet, data) : writeSheet(sheet, format);
}

/** On a page, a stage may still come. Here, one past the last is a mistake. */
function checkStage(text: string | undefined, children: readonly ChildMarkup[]): void {
  const count = children.filter(({ tag }) => tag === 'curve-stage').length;
  const isKnown = text === undefined || text === 'all' || (/^\d+$/.test(text) && +text <= count);
  if (!isKnown) throw new InputError(say.noSuchStage(text, count));
}

/** `steps.svg` becomes `steps-0.svg`, `steps-1.svg` and so on. */
function numbered(file: string, number: number): string {
  const ending = extname(file);
  return `${file.slice(0, file.length - ending.length)}-${number}${ending}`;
}

async function produce(
  { tag, attributes: given, children, leader }: Chosen,
  flags: Flags,
  output: string,
): Promise<Result[]> {
  checkFlags(tag, flags);
  const format = formatOf(flags);
  const [isPicture, isAll] = [
    format === 'svg' || format === 'tikz' || format === 'obj',
    flags.stage === 'all',
  ];
  await loadLanguage(flags.lang, given.lang);
  if (isPicture && flags.data !== undefined) throw new InputError(say.dataNeedsFormat(format));
  if (!isPicture && flags.data === undefined) throw new InputError(say.formatNeedsData(format));
  if (!isPicture) choose('data', flags.data!, DATA_KINDS);
  checkStage(flags.stage, children);
  if (isAll && format !== 'tikz' && output === '-') throw new InputError(say.STAGES_NEED_OUTPUT);

  const attributes: Record<string, unknown> = {
    ...given,
    ...(await attributesOf(flags)),
    ...(isAll && { stage: 0 }),
  };
  const figure = figureOf(tag, attributes, children);
  if (leader) {
    const points = attributes.points === given.points ? {} : { points: attributes.points };
    follow(figure, figureOf(leader.tag, { ...leader.attributes, ...points }, leader.children));
  }
  const write = () => {
    if (format === 'svg') return svgOf(figure, attributes);
    if (format === 'obj') return objOf(figure, attributes);
    return format === 'tikz' ? tikzOf(figure, attributes) : dataOf(figure, format, flags);
  };
  if (!isAll) return [{ text: write(), output }];
  if (format === 'tikz') return [{ text: overlaysOf(figure, attributes), output }];
  return atEachStage(figure, write).map((text, stage) => ({ text, output: numbered(output, stage) }));
}

/** What the command line asks for. Bad input throws an `InputError`. */
export async function run(words: string[]): Promise<Result[]> {
  const { tag, flags } = readArguments(words);
  if (flags.has('help')) return [{ text: help(), output: '-' }];
  if (flags.has('version')) {
    const { version } = createRequire(import.meta.url)('../../../package.json') as { version: string };
    return [{ text: version, output: '-' }];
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
  return produce(figure, Object.fromEntries(flags), output);
}
