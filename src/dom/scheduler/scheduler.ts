// Decides when each element is drawn. On a long page, what is near the screen comes first and the rest follows in idle
// time; new elements are measured together; and slow work takes breaks, in which the page can answer the reader.
import { perWindow } from '../host/window.js';
import { isRevisited, nearScreen, targetIn, withScreenInPlace } from './screen.js';

/** A page that adds no more than this at one time has them all drawn at once. */
const FEW = 12;
/** In milliseconds: no further elements are begun after so much of an idle slice, and no slice waits longer for idle time. */
const [SLICE, LONGEST_WAIT] = [20, 200];
/** No slice draws more elements. */
const MOST_IN_SLICE = 24;
/** In milliseconds: work that is quicker does not count, and a break is due after so much of that which does. */
const [SLOW, LONGEST_STRETCH] = [20, 100];

/** An element with a frame, as the scheduler sees it. */
export interface Scheduled {
  readonly host: Element;
  /** Whether its picture has to be prepared in steps. */
  readonly isHeavy: boolean;
  /** Has it drawn in its next update. */
  release(): void;
  /** Runs that update at once, if one is due. */
  updateNow(): void;
  /** Takes the size of the room that it keeps while it waits, which is most likely that of its picture. */
  estimate(): void;
  /** Takes its size, for the next update. */
  measure(): void;
}

/** Draws them together, so that they cost few layouts between them. Unless it is `urgent`, a heavy picture follows by itself. */
export function drawTogether(elements: Scheduled[], urgent = true): void {
  for (const element of elements) element.estimate();
  for (const element of elements) element.release();
  for (const element of elements) element.updateNow();
  for (const element of elements) element.measure();
  for (const element of elements) if (urgent || !element.isHeavy) element.updateNow();
}

/** Draws as many as there is time for, with no layout between them. */
function drawUntil(end: number, elements: Scheduled[]): void {
  for (const element of elements) element.estimate();
  for (const element of elements) {
    element.release();
    element.updateNow();
    if (performance.now() > end) return;
  }
}

const isOnLinkOrButton = (event: Event): boolean =>
  event.composedPath().some((node) => ['a', 'button'].includes((node as Element).localName));

/** There is one for each window. While no element waits, it schedules nothing. */
export class Scheduler {
  /** Settles when the measurements that are due have been taken. */
  measured?: Promise<void>;
  readonly #waiting = new Set<Scheduled>();
  readonly #unmeasured = new Set<Pick<Scheduled, 'measure'>>();
  /** How many have come since none was waiting. */
  #arrivals = 0;
  #isFrameDue = false;
  #isSliceDue = false;
  /** The time of the slow work in this task, and the end of the task. */
  #stretch?: { time: number; over: Promise<unknown> };

  constructor(readonly view: Window & typeof globalThis) {
    // A key may tab, search or scroll to any place, and so may a link or a button.
    const drawAll = () => drawTogether([...this.#waiting]);
    view.addEventListener('keydown', drawAll, true);
    view.addEventListener('click', (event) => isOnLinkOrButton(event) && drawAll(), true);
    view.addEventListener('hashchange', () => {
      if (!this.#waiting.size) return;
      drawAll();
      targetIn(view)?.scrollIntoView();
    });
  }

  /** Releases an element when its turn has come. */
  enqueue(element: Scheduled): void {
    if (isRevisited(this.view)) return element.release();
    if (!this.#waiting.size) {
      this.#arrivals = 0;
      queueMicrotask(() => this.#areFew && this.#waiting.forEach((one) => one.release()));
    }
    this.#arrivals++;
    this.#waiting.add(element);
    this.#requestFrame();
    this.#requestSlice();
  }

  dequeue(element: Scheduled): void {
    this.#waiting.delete(element);
  }

  /** While a page is being parsed, a layout would be of half a page, so that has to end first. */
  measureSoon(element: Pick<Scheduled, 'measure'>): void {
    const { document } = this.view;
    this.#unmeasured.add(element);
    this.measured ??= new Promise((parsed) => {
      if (document.readyState === 'loading')
        document.addEventListener('readystatechange', parsed, { once: true });
      else parsed(undefined);
    }).then(() => {
      this.measured = undefined;
      for (const one of this.#unmeasured) one.measure();
      this.#unmeasured.clear();
    });
  }

  /** Runs work that cannot pause, and counts its time towards the next break. */
  count(work: () => void): void {
    const start = performance.now();
    work();
    this.#addTime(performance.now() - start);
  }

  /** Runs the steps in order. If it has to take a break, it returns a promise of their end. */
  run(steps: Iterator<unknown>): Promise<void> | undefined {
    const left = LONGEST_STRETCH - (this.#stretch?.time ?? 0);
    if (left > 0) {
      const start = performance.now();
      let isDone, time;
      do {
        isDone = steps.next().done;
        time = performance.now() - start;
      } while (!isDone && time < left);
      this.#addTime(time);
      if (isDone) return undefined;
    }
    return this.#stretch!.over.then(() => this.run(steps));
  }

  #addTime(time: number): void {
    if (time < SLOW) return;
    this.#stretch ??= {
      time: 0,
      over: new Promise((done) => setTimeout(done)).then(() => (this.#stretch = undefined)),
    };
    this.#stretch.time += time;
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
      for (let near = this.#near(); near.length; near = this.#near())
        this.#keepingScreen(near, () => drawTogether(near, false));
      this.#requestFrame();
    });
  }

  #requestSlice(): void {
    if (this.#isSliceDue || !this.#waiting.size) return;
    this.#isSliceDue = true;
    const { view } = this;
    const slice = () => {
      this.#isSliceDue = false;
      const next = [...this.#waiting].slice(0, MOST_IN_SLICE);
      this.#keepingScreen(next, () => drawUntil(performance.now() + SLICE, next));
      this.#requestSlice();
    };
    if (typeof view.requestIdleCallback === 'function')
      view.requestIdleCallback(slice, { timeout: LONGEST_WAIT });
    else view.setTimeout(slice, SLICE);
  }

  #near(): Scheduled[] {
    if (this.#areFew || !this.#waiting.size) return [...this.#waiting];
    const isNear = nearScreen(this.view);
    return [...this.#waiting].filter(({ host }) => isNear(host));
  }

  #keepingScreen(elements: Scheduled[], draw: () => void): void {
    withScreenInPlace(
      this.view,
      elements.map(({ host }) => host),
      draw,
    );
  }
}

export const schedulerOf = perWindow((view) => new Scheduler(view));
