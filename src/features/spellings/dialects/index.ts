import type { Rule } from '../rule.js';
import { comments } from './comments.js';
import { counts } from './counts.js';
import { css } from './css.js';
import { commentedHeaders, headers } from './headers.js';
import { javascript } from './javascript.js';
import { julia } from './julia.js';
import { labels } from './labels.js';
import { latex } from './latex.js';
import { markdown } from './markdown.js';
import { mathematica } from './mathematica.js';
import { matlab } from './matlab.js';
import { matlabDisplay } from './matlab-display.js';
import { numberedLines } from './numbered-lines.js';
import { python } from './python.js';
import { r } from './r.js';
import { rowNames } from './row-names.js';
import { scipy } from './scipy.js';
import { spreadsheet } from './spreadsheet.js';
import { svg } from './svg.js';
import { textbook } from './textbook.js';
import { tikz } from './tikz.js';
import { titles } from './titles.js';

/** Their order does not matter. */
const LANGUAGES = [comments, labels, javascript, julia, latex, markdown, mathematica, matlab, python, tikz];

/** Those that claim a whole text come first. The others take a file apart from its top down. */
const FORMATS = [
  r,
  svg,
  css,
  scipy,
  matlabDisplay,
  headers,
  titles,
  numberedLines,
  counts,
  commentedHeaders,
  rowNames,
  spreadsheet,
  textbook,
];

export const RULES: readonly Rule[] = [...LANGUAGES, ...FORMATS].flat();
