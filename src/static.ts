// Figures as text, with no DOM: for build tools, servers and the command.
import { InputError } from './notation/input-error.js';
import { objOf, overlaysOf, svgOf, tikzOf } from './pictures.js';
import { planPrerendering, spliced } from './publish/prerender.js';
import type { Located } from './publish/prerender.js';
import { figureOf, warn } from './standalone.js';

/**
 * A figure's attributes by name, as in HTML or in camelCase, each as text or as its typed value. `width` and `height`
 * give the picture's size: in pixels, or as a length such as `8cm`. `lang` chooses among the languages that are imported.
 */
export type FigureAttributes = Record<string, unknown>;

/** A mark, a formula, a point, a variable, a stage, or a figure with the attribute `overlay`, which may have children of its own. */
export interface FigureChild {
  tag: string;
  attributes?: FigureAttributes;
  children?: readonly FigureChild[];
}

/** A figure as a standalone SVG file. Bad input throws an `Error` with the message that the element would show. */
export function renderSVG(
  tag: string,
  attributes: FigureAttributes = {},
  children: readonly FigureChild[] = [],
): string {
  return svgOf(figureOf(tag, attributes, children), attributes);
}

/** A figure as a `tikzpicture`; with `stage: 'all'`, with an overlay of Beamer's for each stage. Bad input throws an `Error` with the message that the element would show. */
export function renderTikZ(
  tag: string,
  attributes: FigureAttributes = {},
  children: readonly FigureChild[] = [],
): string {
  if (attributes.stage !== 'all') return tikzOf(figureOf(tag, attributes, children), attributes);
  return overlaysOf(figureOf(tag, { ...attributes, stage: 0 }, children), attributes);
}

/** A surface as a Wavefront OBJ file. Bad input throws an `Error` with the message that the element would show. */
export function renderOBJ(
  tag: string,
  attributes: FigureAttributes = {},
  children: readonly FigureChild[] = [],
): string {
  return objOf(figureOf(tag, attributes, children), attributes);
}

/**
 * A page, or a part of one, with what each figure, companion and `curve-value` would show as its fallback content. All
 * other text stays. Bad input throws an `Error` with the line and the message of each wrong element.
 */
export function prerender(html: string): string {
  const { splices, errors, warnings } = planPrerendering(html);
  const textOf = ({ line, message }: Located) => `line ${line}: ${message}`;
  if (errors.length) throw new InputError(errors.map(textOf).join('\n'));
  warnings.map(textOf).forEach(warn);
  return spliced(splices, (start, end) => html.slice(start, end), String).join('');
}
