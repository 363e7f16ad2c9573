// Figures as text, with no DOM: for build tools, servers and the command.
import { stateOf } from './figures/catalog.js';
import { NATURAL_SIZE } from './scene/scene.js';
import { writeSVG } from './scene/svg.js';
import { writeTikZ } from './scene/tikz.js';

/** A figure's attributes by name, as in HTML or in camelCase, each as text or as its typed value. */
export type FigureAttributes = Record<string, unknown>;

/** A figure as a standalone SVG file. Bad input throws an `Error` with the message that the element would show. */
export function renderSVG(tag: string, attributes: FigureAttributes = {}): string {
  const state = stateOf(tag, attributes);
  return writeSVG(state.draw(NATURAL_SIZE).scene, state.description);
}

/** A figure as a `tikzpicture`. Bad input throws an `Error` with the message that the element would show. */
export function renderTikZ(tag: string, attributes: FigureAttributes = {}): string {
  const state = stateOf(tag, attributes);
  return writeTikZ(state.draw(NATURAL_SIZE).scene, state.description);
}
