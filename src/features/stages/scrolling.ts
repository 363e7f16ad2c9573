// A passage of the page's text is the current stage while it is the last one to have passed the middle of the screen.
import type { ReactiveController } from 'lit';
import { windowOf } from '../../dom/host/window.js';
import { same } from '../../geometry/vector.js';

/** All that lies above the middle of the screen. */
const UPPER_HALF = '1000000px 0px -50% 0px';

function hasPassed(passage: Element): boolean {
  const { top, width, height } = passage.getBoundingClientRect();
  return width + height > 0 && top <= windowOf(passage).innerHeight / 2;
}

export class Scrolling implements ReactiveController {
  #passages: Element[] = [];
  #current?: Element;
  #stop?: () => void;
  /** Whether it has looked since the passages came. */
  #hasLooked = false;

  /** @param onChange Gets no passage above the first. `isArriving` is for where a page opens. */
  constructor(readonly onChange: (passage: Element | undefined, isArriving: boolean) => void) {}

  watch(passages: Element[]): void {
    if (same(passages, this.#passages)) return;
    this.hostDisconnected();
    this.#passages = passages;
    if (!passages.length) return;
    const view = windowOf(passages[0]);
    // The observer also tells of changes in the layout, and the listener of scrolling within a box.
    const observer = new view.IntersectionObserver(this.#look, {
      root: view.document,
      rootMargin: UPPER_HALF,
    });
    for (const passage of passages) observer.observe(passage);
    view.addEventListener('scroll', this.#look, { capture: true, passive: true });
    this.#stop = () => {
      observer.disconnect();
      view.removeEventListener('scroll', this.#look, { capture: true });
    };
  }

  hostDisconnected(): void {
    this.#stop?.();
    [this.#passages, this.#stop, this.#hasLooked] = [[], undefined, false];
  }

  readonly #look = (): void => {
    if (!this.#passages.length || windowOf(this.#passages[0]).matchMedia('print').matches) return;
    const [current, isArriving] = [this.#passages.findLast(hasPassed), !this.#hasLooked];
    this.#hasLooked = true;
    if (current !== this.#current) this.onChange((this.#current = current), isArriving);
  };
}
