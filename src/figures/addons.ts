// What features add to a figure's element, under its plot or in its corner.
import type { CSSResult } from 'lit';
import type { BaseElement } from '../dom/base-element.js';
import type { Frame } from '../dom/host/frame.js';
import type { Playback } from '../dom/input/playback.js';
import type { Picture, Viewport } from '../dom/viewport/viewport.js';
import type { Phrase } from '../messages/message.js';
import type { Figure } from '../model/figure.js';
import type { Editor } from '../plot/editor.js';
import type { Plot } from '../plot/plot.js';
import { Collection, Slot } from '../registry.js';

/** What an addon can work with. */
export interface AddonHost {
  readonly element: BaseElement & { readonly frame: Frame };
  readonly editor: Editor;
  readonly plot: Plot;
  readonly viewport: Viewport;
  readonly playback: Playback;
  /** Shows the reader a few words, and has them read out. */
  readonly tell: (notice: Phrase) => void;
}

export interface AddonView {
  /** @param figure The host's; or what that is at another stage, to be measured. */
  render(figure: Figure): unknown;
}

export interface Addon {
  name: string;
  styles: CSSResult;
  isInCorner?: boolean;
  /** It is made when a figure first wants it, and then stays. */
  isWantedBy(figure: Figure): boolean;
  create(host: AddonHost): AddonView;
}

export const addons = new Collection<Addon>('addons');

/** Shows a figure's stages, and how it gets from one to the next. */
export interface Presenter {
  /** Before each drawing. */
  update(): void;
  /** While it glides. */
  picture(): Picture | undefined;
  /** Takes the place of what stands under the plot. */
  render(): unknown;
  renderCaption(): unknown;
}

export interface PresenterHost extends AddonHost {
  /** What stands under the plot, for its figure or for what that is at another stage. */
  renderUnder(figure: Figure): unknown;
}

/** It gives nothing for a figure that needs none yet. The feature `stages` fills it. */
export const presenters = new Slot<(host: PresenterHost) => Presenter | undefined>('presenters');
