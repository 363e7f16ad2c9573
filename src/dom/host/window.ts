import { memoize } from '../../memoize.js';

/** An element may have been moved into an iframe or a picture-in-picture window, which has frames and media of its own. */
export const windowOf = (element: Element): Window & typeof globalThis =>
  element.ownerDocument.defaultView ?? window;

/** One thing for each window, made when it is first asked for. */
export function perWindow<T>(make: (view: Window & typeof globalThis) => T): (element: Element) => T {
  const forDocument = memoize((document: Document) => make(document.defaultView ?? window));
  return (element) => forDocument(element.ownerDocument);
}

const reducedMotion = perWindow((view) => view.matchMedia('(prefers-reduced-motion: reduce)'));

export const prefersReducedMotion = (element: Element): boolean => reducedMotion(element).matches;

/** A callback for the next frame of an element's window, which can be called off. */
export class NextFrame {
  #cancel?: () => void;

  constructor(readonly element: Element) {}

  get pending(): boolean {
    return !!this.#cancel;
  }

  request(callback: (now: number) => void): void {
    this.cancel();
    const view = windowOf(this.element);
    const id = view.requestAnimationFrame((now) => {
      this.#cancel = undefined;
      callback(now);
    });
    this.#cancel = () => view.cancelAnimationFrame(id);
  }

  cancel(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }
}
