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
export const NO_PATH = 'Name the HTML files or folders, as in: bezier-elements prerender site';
export const NO_SUCH_PATH = 'there is no such file or folder.';
export const notForPrerender = (flag: string): string =>
  `${quote(flag)} is unknown. prerender takes paths, and --output.`;
export const sameOutput = (target: string): string =>
  `Two of the paths would both be written to "${target}". Name a folder that holds them instead.`;
export const ONE_PAGE_TO_PRINT = 'Standard output takes one page. Give --output a folder.';
export const noPagesIn = (paths: string[]): string => `there is no .html file in ${paths.join(', ')}.`;
export const SHIFTING_ENCODING =
  'its encoding uses the bytes of < and > within other signs. Save it as UTF-8.';
export const PANDOC_USAGE =
  'This is a filter for Pandoc 3, which starts it: pandoc notes.md --filter bezier-elements-pandoc --output notes.pdf';
export const OLD_PANDOC = 'This filter needs Pandoc 3.0 or later. Install a newer one.';
export const NEEDS_OWN_PARAGRAPH =
  'it stands within a line of text, where this format has no room for it. Give it a paragraph of its own.';
/** TeX itself says this. */
export const NEEDS_TIKZ = 'The figures need TikZ: add \\string\\usepackage{tikz} to your header or template';
export const noFontFor = (sign: string): string =>
  `no font on this machine has "${sign}", so a picture shows a box in its place. Install one that has.`;
