// Figures as text, with no DOM: for build tools, servers and the command.
import { translatorFor } from './messages/translators.js';
import { describe } from './model/description.js';
import { readSize, TEX_POINTS_PER_INCH } from './plot/picture-size.js';
import { Plot } from './plot/plot.js';
import { inLanguage } from './scene/numerals.js';
import type { Scene } from './scene/scene.js';
import { writeSVG } from './scene/svg.js';
import { POINTS_PER_PIXEL, writeTikZ } from './scene/tikz.js';
import { figureOf } from './standalone.js';

const CSS_PIXELS_PER_INCH = 96;

/**
 * A figure's attributes by name, as in HTML or in camelCase, each as text or as its typed value. `width` and `height`
 * give the picture's size: in pixels, or as a length such as `8cm`. `lang` chooses among the languages that are imported.
 */
export type FigureAttributes = Record<string, unknown>;

/** A mark, a formula, or a figure with the attribute `overlay`, which may have children of its own. */
export interface FigureChild {
  tag: string;
  attributes?: FigureAttributes;
  children?: readonly FigureChild[];
}

/** `pixelsPerInch` says how large a pixel of the scene is on paper. */
function picture(
  tag: string,
  attributes: FigureAttributes,
  children: readonly FigureChild[],
  pixelsPerInch: number,
): [scene: Scene, title: string] {
  const figure = figureOf(tag, attributes, children);
  const size = readSize(attributes.width, attributes.height, pixelsPerInch);
  const translator = translatorFor(String(attributes.lang ?? ''));
  return [
    inLanguage(new Plot(figure, { value: size }).stillScene(), translator),
    translator.translate(describe(figure)),
  ];
}

/** A figure as a standalone SVG file. Bad input throws an `Error` with the message that the element would show. */
export function renderSVG(
  tag: string,
  attributes: FigureAttributes = {},
  children: readonly FigureChild[] = [],
): string {
  return writeSVG(...picture(tag, attributes, children, CSS_PIXELS_PER_INCH));
}

/** A figure as a `tikzpicture`. Bad input throws an `Error` with the message that the element would show. */
export function renderTikZ(
  tag: string,
  attributes: FigureAttributes = {},
  children: readonly FigureChild[] = [],
): string {
  return writeTikZ(...picture(tag, attributes, children, TEX_POINTS_PER_INCH / POINTS_PER_PIXEL));
}
