// What the embed page and the command say about their parameters.
import { MAX_PAGE_LENGTH } from '../limits.js';
import { count, number, quote } from './english.js';

export const EMBED_USAGE =
  'Name a figure in the address, as in embed.html?tag=bezier-curve&points=0,0 1,4 2,5 3,0';
export const EMBED_NEEDS_SCRIPT = 'bezier-elements.min.js did not load. Put it beside embed.html.';
export const tooManyCompanions = (found: number, most: number): string =>
  `${count(found, 'companion')} are over the limit of ${most}.`;
export const needsValue = (flag: string): string => `${flag} needs a value.`;
export const strayArgument = (text: string): string =>
  `${quote(text)} belongs to no flag. Put quotes around a value that has spaces in it.`;
export const TWO_SOURCES = 'Give either --points or --points-file, not both.';
export const NO_TAG = 'Name a figure, such as bezier-curve. --help lists them all.';
export const TABLE_IS_DATA =
  'For the numbers of a curve-table, name its figure and add --data, such as --data nodes.';
export const oneDash = (text: string): string =>
  `${quote(text)} is unknown. Flags start with two dashes, as in --t 0.5.`;
export const noPointsIn = (file: string): string =>
  `points: ${file === '-' ? 'standard input' : `"${file}"`} holds no points.`;
export const cannotUse = (verb: 'read' | 'write', file: string, reason: string): string =>
  `Cannot ${verb} ${file === '-' ? `standard ${verb === 'read' ? 'input' : 'output'}` : `"${file}"`}: ${reason}`;
export const NOT_TEXT = 'it is a workbook or an archive. Save the points as CSV.';
export const foreignEnding = (ending: string): string =>
  `Cannot write a ${ending} file. Write .svg, .tex, .obj, .json, .csv, .m or .py, and convert that.`;
export const formatNeedsData = (format: string): string =>
  `--format ${format} prints numbers: add --data, such as --data nodes.`;
export const dataNeedsFormat = (format: string): string =>
  `--format ${format} draws a picture. With --data, use json, csv, matlab or numpy.`;
export const PAGE_TOO_LONG = `html: the file is over the limit of ${MAX_PAGE_LENGTH / 1e6} MB. Copy the figure into one of its own.`;
export const NO_FIGURE = 'it holds no figure, such as <bezier-curve>.';
export const chooseFigure = (found: number, ids: string[]): string =>
  found
    ? `html: it holds ${count(found, 'figure')}. Choose one with --id${ids.length ? `: ${ids.slice(0, 20).join(', ')}` : ', after giving it an id'}.`
    : `html: ${NO_FIGURE}`;
export const tooManyElements = (most: number): string => `it has more than the limit of ${most} elements.`;
export const badLength = (text: string, least: number, most: number): string =>
  `${quote(text)} does not work. Use ${least} to ${number(most)} pixels, or a length such as 8cm or 300pt.`;
export const NEEDS_OVERLAY =
  'it is in another figure. Give it the attribute overlay, or close that figure first.';
export const NOT_CHILDREN = 'children: give a list of objects, each as { tag, attributes }.';
export const noSuchStage = (text: string, last: number): string =>
  `stage: ${quote(text)} does not work. ${last ? `Use 0 to ${last}, or all.` : 'The figure has no curve-stage. Read one that has with --html.'}`;
export const STAGES_NEED_OUTPUT =
  '--stage all writes a numbered file for each stage: add --output, such as --output steps.svg.';
export const objNeedsSurface = (tag: string): string =>
  `OBJ holds a surface, and ${tag} is a curve. Use svg or tikz, or --data for its numbers.`;
