import type { ReactiveController, ReactiveElement } from 'lit';
import { windowOf } from './window.js';

type Host = ReactiveElement & { frame: { printing: boolean } };

type Mark = [on: Element, attribute: string, hasMore: boolean];

/** For each side on which a box may have more to show. A box of class `scroller` has the marks on its frame. */
function marksOf(box: Element): Mark[] {
  const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = box;
  if (!box.matches('.scroller'))
    return [[box, 'data-more-below', scrollTop + clientHeight < scrollHeight - 1]];
  return [
    [box.parentElement!, 'data-more-left', scrollLeft > 1],
    [box.parentElement!, 'data-more-right', scrollLeft + clientWidth < scrollWidth - 1],
  ];
}

/** All are measured before any is marked, which would cost a layout each. */
function markOverflow(boxes: Element[]): void {
  for (const [on, attribute, hasMore] of boxes.flatMap(marksOf)) on.toggleAttribute(attribute, hasMore);
}

/** Content that may be too wide for its element: a cue where it scrolls, and on paper a size at which it fits. */
export class Overflow implements ReactiveController {
  #observer?: ResizeObserver;
  #observed = new Set<HTMLElement>();
  readonly #host: Host;
  readonly #mark = () => markOverflow(this.#all('.scroller, figure'));

  constructor(host: Host) {
    (this.#host = host).addController(this);
  }

  hostConnected(): void {
    this.#host.renderRoot.addEventListener('scroll', this.#mark, { capture: true, passive: true });
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    const observer = (this.#observer ??= new (windowOf(this.#host).ResizeObserver)(this.#mark));
    const boxes = new Set(this.#all('figure, .scroller, .scroller > *'));
    for (const box of this.#observed) if (!boxes.has(box)) observer.unobserve(box);
    for (const box of boxes) if (!this.#observed.has(box)) observer.observe(box);
    this.#observed = boxes;
    if (this.#host.frame.printing) this.#measureForPaper();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#observed.clear();
  }

  /** Gives each line or table its least width in ems, from which the print styles work out a type size. */
  #measureForPaper(): void {
    const blocks = this.#all('.fitted');
    for (const block of blocks) block.classList.add('measured');
    const widths = blocks.map((block) => {
      const { width, fontSize } = windowOf(block).getComputedStyle(block);
      return parseFloat(width) / parseFloat(fontSize);
    });
    blocks.forEach((block, i) => {
      block.classList.remove('measured');
      block.style.setProperty('--least-width', String(widths[i] || 1));
    });
  }

  #all(selector: string): HTMLElement[] {
    return [...this.#host.renderRoot.querySelectorAll<HTMLElement>(selector)];
  }
}
