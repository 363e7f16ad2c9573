// On a long page, what is near the screen is drawn first, and the rest follows in the browser's idle time.
import type { ReactiveController, ReactiveElement } from 'lit';
import { perWindow, windowOf } from './window.js';

/** How far beyond the screen an element counts as near, in screens. */
const MARGIN = 0.25;
/** A page that adds no more than this at one time has them all drawn at once. */
const FEW = 12;
/** In milliseconds: no further element is begun after so much of a slice, and no slice waits longer for idle time. */
const [SLICE, LONGEST_WAIT] = [12, 200];

interface Host extends ReactiveElement {
  /** Takes its measurements, for the next drawing. */
  measure(): void;
  redrawNow(): void;
  readonly preparations: unknown[];
}

/**
 * Draws them together, so that they cost few layouts between them. Unless it is `urgent`, a picture that has to be
 * prepared follows by itself, in the room that it then has.
 */
function draw(turns: FirstDrawing[], urgent = true): void {
  for (const turn of turns) turn.release();
  for (const { host } of turns) host.redrawNow();
  for (const { host } of turns) host.measure();
  for (const { host } of turns)
    if (host.isUpdatePending && (urgent || !host.preparations.length)) host.redrawNow();
}

/** The browser is about to scroll to where the reader was before, which it knows for the page as it was when all was drawn. */
function isRevisited(view: Window): boolean {
  const [visit] = view.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return view.document.readyState !== 'complete' && ['reload', 'back_forward'].includes(visit?.type);
}

/** The element that the address names. `:target` matches it only once the browser has gone there. */
const targetIn = ({ document, location }: Window): Element | null =>
  location.hash
    ? (document.getElementById(location.hash.slice(1)) ?? document.querySelector(':target'))
    : null;

const isOnLinkOrButton = (event: Event): boolean =>
  event.composedPath().some((node) => ['a', 'button'].includes((node as Element).localName));

/** The elements of a window that wait to be drawn. While there are none, nothing is scheduled. */
class Queue {
  readonly #waiting = new Set<FirstDrawing>();
  /** How many have come since the queue was last empty. */
  #arrivals = 0;
  #isFrameDue = false;
  #isSliceDue = false;

  constructor(readonly view: Window & typeof globalThis) {
    // A key may tab, search or scroll to any place, and so may a link or a button.
    const drawAll = () => draw([...this.#waiting]);
    view.addEventListener('keydown', drawAll, true);
    view.addEventListener('click', (event) => isOnLinkOrButton(event) && drawAll(), true);
    view.addEventListener('hashchange', () => {
      if (!this.#waiting.size) return;
      drawAll();
      targetIn(view)?.scrollIntoView();
    });
  }

  add(turn: FirstDrawing): void {
    if (!this.#waiting.size) {
      this.#arrivals = 0;
      queueMicrotask(() => this.#areFew && this.#waiting.forEach((one) => one.release()));
    }
    this.#arrivals++;
    this.#waiting.add(turn);
    this.#requestFrame();
    this.#requestSlice();
  }

  delete(turn: FirstDrawing): void {
    this.#waiting.delete(turn);
  }

  get #areFew(): boolean {
    return this.#arrivals <= FEW && this.view.document.readyState !== 'loading';
  }

  /** In every frame while some wait, before it is painted: the page may have scrolled, grown or shown something. */
  #requestFrame(): void {
    if (this.#isFrameDue || !this.#waiting.size) return;
    this.#isFrameDue = true;
    this.view.requestAnimationFrame(() => {
      this.#isFrameDue = false;
      // What is drawn may be lower than its placeholder, and bring others near.
      for (let near = this.#near(); near.length; near = this.#near()) this.#drawInPlace(near);
      this.#requestFrame();
    });
  }

  #requestSlice(): void {
    if (this.#isSliceDue || !this.#waiting.size) return;
    this.#isSliceDue = true;
    const { view } = this;
    const slice = () => {
      this.#isSliceDue = false;
      const end = performance.now() + SLICE;
      for (const turn of this.#waiting) {
        this.#drawInPlace([turn]);
        if (performance.now() > end) break;
      }
      this.#requestSlice();
    };
    if (typeof view.requestIdleCallback === 'function')
      view.requestIdleCallback(slice, { timeout: LONGEST_WAIT });
    else view.setTimeout(slice, SLICE);
  }

  /** Those on or beside the screen; and, if the address names a place on the page, all down to a screen below that. */
  #near(): FirstDrawing[] {
    if (this.#areFew) return [...this.#waiting];
    const { innerWidth, innerHeight } = this.view;
    const target = targetIn(this.view)?.getBoundingClientRect();
    const lowest = Math.max(target?.top ?? 0, 0) + (1 + MARGIN) * innerHeight;
    const highest = target ? -Infinity : -MARGIN * innerHeight;
    return [...this.#waiting].filter(({ host }) => {
      const { top, bottom, left, right, width } = host.getBoundingClientRect();
      return width > 0 && top < lowest && bottom > highest && right > 0 && left < innerWidth;
    });
  }

  /** What grows above the screen must not push down what is on it. Most browsers see to that themselves. */
  #drawInPlace(turns: FirstDrawing[]): void {
    const bottomOf = ({ host }: FirstDrawing) => host.getBoundingClientRect().bottom;
    const above = turns.findLast((turn) => bottomOf(turn) < 0);
    const before = above ? bottomOf(above) : 0;
    draw(turns, false);
    // Asking for a place lays the page out, so a slice's time includes that.
    const shift = bottomOf(above ?? turns[0]) - before;
    if (above && !CSS.supports('overflow-anchor', 'auto'))
      this.view.scrollBy({ top: shift, behavior: 'instant' });
  }
}

const queueOf = perWindow((view) => new Queue(view));

/** An element's turn to be drawn. Until then it shows its caption, and keeps room for the rest. */
export class FirstDrawing implements ReactiveController {
  isWaiting = true;
  #queue?: Queue;

  constructor(readonly host: Host) {
    host.addController(this);
  }

  /** Has it drawn in its next update, wherever it is. */
  release(): void {
    if (!this.isWaiting) return;
    this.isWaiting = false;
    this.#queue?.delete(this);
    this.host.requestUpdate();
  }

  /** Has it drawn at once, if it has been put off. */
  hurry(): void {
    if (this.isWaiting && this.host.hasUpdated) draw([this]);
  }

  hostConnected(): void {
    if (!this.isWaiting) return;
    if (isRevisited(windowOf(this.host))) return this.release();
    this.#queue = queueOf(this.host);
    this.#queue.add(this);
  }

  hostDisconnected(): void {
    this.#queue?.delete(this);
  }
}
