// What features add to a figure's element, under its plot or in its corner.
import type { CSSResult } from 'lit';
import type { BaseElement } from '../dom/base-element.js';
import type { Playback } from '../dom/input/playback.js';
import type { Viewport } from '../dom/viewport/viewport.js';
import type { Phrase } from '../messages/message.js';
import type { Figure } from '../model/figure.js';
import type { Editor } from '../plot/editor.js';
import type { Plot } from '../plot/plot.js';
import { Collection } from '../registry.js';

/** What an addon can work with. */
export interface AddonHost {
  readonly element: BaseElement;
  readonly editor: Editor;
  readonly plot: Plot;
  readonly viewport: Viewport;
  readonly playback: Playback;
  /** Shows the reader a few words, and has them read out. */
  readonly tell: (notice: Phrase) => void;
}

export interface Addon {
  name: string;
  styles: CSSResult;
  isInCorner?: boolean;
  /** It is made when a figure first wants it, and then stays. */
  isWantedBy(figure: Figure): boolean;
  create(host: AddonHost): { render(): unknown };
}

export const addons = new Collection<Addon>('addons');
