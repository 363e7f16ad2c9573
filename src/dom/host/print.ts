import type { ReactiveController, ReactiveElement } from 'lit';
import { hasLightText } from './colors.js';
import { perWindow, windowOf } from './window.js';

/**
 * The connected elements of a window. `beforeprint` comes while the page is still laid out for the screen. The change of
 * media follows: in Chromium with the paper's layout, and in Firefox still with the screen's.
 */
const connectedIn = perWindow((view) => {
  const connected = new Set<PrintMode>();
  const paper = view.matchMedia('print');
  let screenWidth: number | undefined;
  const width = () => view.document.documentElement.clientWidth;
  const tell = (active: boolean) => {
    const hasPaperLayout = paper.matches && width() !== screenWidth;
    for (const mode of connected) mode.set(active, hasPaperLayout);
  };
  view.addEventListener('beforeprint', () => {
    screenWidth = width();
    tell(true);
  });
  view.addEventListener('afterprint', () => tell(paper.matches));
  paper.addEventListener('change', () => tell(paper.matches));
  return connected;
});

/** Whether the page has asked for its backgrounds to be printed, as a slide deck does. */
function printsBackgrounds(element: Element): boolean {
  const style = windowOf(element).getComputedStyle(element);
  return ['print-color-adjust', '-webkit-print-color-adjust'].some(
    (name) => style.getPropertyValue(name) === 'exact',
  );
}

/** Tells an element that it is being printed. No frame comes before the print, so it has to redraw at once. */
export class PrintMode implements ReactiveController {
  active = false;
  /** Whether the page's light colours would end up on white paper. */
  needsInk = false;
  #connected?: Set<PrintMode>;
  readonly #host: ReactiveElement;
  readonly #redraw: (layoutIsFinal: boolean) => void;

  constructor(host: ReactiveElement, redraw: (layoutIsFinal: boolean) => void) {
    (this.#host = host).addController(this);
    this.#redraw = redraw;
  }

  set(active: boolean, hasPaperLayout: boolean): void {
    this.active = active;
    this.needsInk = active && hasLightText(this.#host) && !printsBackgrounds(this.#host);
    this.#redraw(!active || hasPaperLayout);
  }

  hostConnected(): void {
    this.#connected = connectedIn(this.#host).add(this);
  }

  hostDisconnected(): void {
    this.#connected?.delete(this);
  }
}
