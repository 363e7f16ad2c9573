import type { ReactiveController, ReactiveElement } from 'lit';
import { windowOf } from '../../dom/host/window.js';
import type { Gesture } from '../../model/store/store.js';
import type { Editor } from '../../plot/editor.js';

const RELEASES = ['pointerup', 'pointercancel'];

/**
 * Makes the drag of a native slider one gesture. A slider that is removed, hidden or disabled under the pointer
 * fires no `change`, so the gesture also ends with the slider, and when the pointer is released anywhere.
 */
export class SliderDrags implements ReactiveController {
  readonly #open = new Map<HTMLInputElement, { gesture: Gesture; listening: AbortController }>();

  /** Whether a pointer is on one of the sliders, and not a key or a screen reader. */
  isHeld = false;

  constructor(host: ReactiveElement) {
    host.addController(this);
  }

  /** For `pointerdown`. A touch may give its only `input` as it ends. */
  readonly hold = ({ target }: Event): void => {
    this.isHeld = true;
    const window = windowOf(target as Element);
    const listening = new AbortController();
    const release = () => {
      listening.abort();
      window.setTimeout(() => (this.isHeld = false));
    };
    for (const type of RELEASES)
      window.addEventListener(type, release, { signal: listening.signal, capture: true });
  };

  /** For each `input` event. The first opens the gesture. */
  continue(slider: HTMLInputElement, editor: Editor): void {
    if (this.#open.has(slider)) return;
    const listening = new AbortController();
    const { signal } = listening;
    const end = () => this.#end(slider);
    for (const type of ['change', 'blur']) slider.addEventListener(type, end, { signal });
    for (const type of RELEASES) windowOf(slider).addEventListener(type, end, { signal, capture: true });
    this.#open.set(slider, { gesture: editor.begin(), listening });
  }

  hostUpdated(): void {
    for (const slider of this.#open.keys()) if (!slider.isConnected || slider.disabled) this.#end(slider);
  }

  hostDisconnected(): void {
    for (const slider of this.#open.keys()) this.#end(slider);
  }

  #end(slider: HTMLInputElement): void {
    const drag = this.#open.get(slider);
    this.#open.delete(slider);
    drag?.listening.abort();
    drag?.gesture.end();
  }
}
