// The command's help. Its lists follow from the declarations of the attributes, and its words on them from the manifest.
import { createRequire } from 'node:module';
import { attributeName } from '../attributes/attribute.js';
import type { Attribute, Attributes } from '../attributes/attribute.js';
import { figureAttributes } from '../attributes/figure-attributes.js';
import { LAYER_NAMES } from '../attributes/layer-names.js';
import { DATA_KINDS } from '../companions/common/sheets.js';
import { FIGURE_KINDS } from '../figures/kinds.js';
import { featureOfLayer, LANGUAGES } from '../tags.js';

const WIDTH = 100;
const INDENT = 30;

interface Manifest {
  modules: { declarations: { attributes: { name: string; description: string }[] }[] }[];
}

/** A term, and beside it words that run on in the same column. */
function entry(term: string, words: string[]): string {
  const lines = [`  ${term} `.padEnd(INDENT - 1)];
  for (const word of words) {
    if (lines.at(-1)!.length + word.length >= WIDTH) lines.push(' '.repeat(INDENT - 1));
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join('\n').trimEnd();
}

function usage([name, { syntax, keywords = [] }]: [string, Attribute]): string {
  const flag = `--${attributeName(name)}`;
  if (syntax === 'flag') return flag;
  return syntax === 'keyword' ? `${flag} ${keywords.join('|')}` : `${flag} <${syntax}>`;
}

function sharedAttributes(): string[] {
  const manifest = createRequire(import.meta.url)('../../../custom-elements.json') as Manifest;
  const documented = manifest.modules[0].declarations[0].attributes;
  const meaningOf = (property: string) =>
    documented.find(({ name }) => name === attributeName(property))?.description.replaceAll('`', '') ?? '';
  return Object.entries<Attribute>(figureAttributes)
    .filter(([, { affects }]) => affects !== 'behaviour')
    .map((declared) => entry(usage(declared), meaningOf(declared[0]).split(' ')));
}

function ownAttributes(tag: string, attributes: Attributes): string {
  const own = Object.entries(attributes).filter(([name]) => !(name in figureAttributes));
  const isLast = (i: number) => i === own.length - 1;
  return entry(
    tag,
    own.map((declared, i) => usage(declared) + (isLast(i) ? '' : ',')),
  );
}

export const help = (): string => `Draws a figure as SVG or TikZ, or prints its numbers.

Usage: bezier-elements <tag> [--attribute value]… [options]
       bezier-elements --html <file> [--attribute value]… [options]
       bezier-elements prerender <file or folder>… [--output <path>]

prerender writes into the tags of those HTML files what they show, for readers without scripts and
so that nothing moves as the page loads. It works in place, unless there is an --output.

  bezier-elements decasteljau-steps --points "0,0 1,4 2,5 3,0" --t 0.4 --output steps.svg
  bezier-elements deboor-spline --points-file points.csv --closed --format tikz
  bezier-elements bezier-subdivision --points "[0 1 2 3; 0 4 5 0]" --depth 2 --data nodes --format csv

Options
  -f, --format <name>         svg (the default), tikz, or obj for a surface; with --data, json (the
                              default), csv, matlab or numpy. Without it, the ending of
                              --output decides
${entry('--data <name>', `Print numbers, with all their digits: ${DATA_KINDS.join(', ')}`.split(' '))}
  --points-file <file>        Read the points from a file, or from standard input with -
  --html <file>               Read the figure, with its children and stages, from HTML.
                              Of several, --id chooses one
  --stage <number|all>        The stage to draw, from 0. With all: a numbered file for each, or for
                              tikz one picture with Beamer's overlays
  --width, --height <length>  The picture's size: pixels, or a length such as 8cm or 300pt
  --lang <code>               The language of its title and numbers: en, ${LANGUAGES.join(', ')}
  -o, --output <file>         Write to a file and not to standard output
  -h, --help, -v, --version

Attributes of every tag
${sharedAttributes().join('\n')}

Tags, with their own attributes
${FIGURE_KINDS.map(({ tag, attributes }) => ownAttributes(tag, attributes)).join('\n')}

Layers
${entry(
  'For --show and --hide',
  LAYER_NAMES.filter((layer) => featureOfLayer(layer) === 'layers'),
)}`;
