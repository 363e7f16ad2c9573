// What the feature `export` brings.
import type { Translator } from '../messages/message.js';
import type { Figure } from '../model/figure.js';
import { Slot } from '../registry.js';
import type { Scene } from '../scene/scene.js';

/** A figure element, as an export sees it. */
export interface Exported {
  readonly element: HTMLElement;
  readonly figure: Figure;
  /** The figure's accessible name. */
  description(): string;
  stillScene(): Scene;
  /** The `<svg>` that the page's styles apply to; nothing while the figure is not drawn by itself. */
  liveDrawing(): Element | null;
  /** Pixels of the page to one of the scene. */
  readonly scale: number;
}

export interface Exporter {
  toSVG(figure: Exported): string;
  toTikZ(figure: Exported): string;
  toHTML(figure: Exported): string;
  toOBJ(figure: Figure, translator: Translator): string;
}

export const exporter = new Slot<Exporter>('export');
