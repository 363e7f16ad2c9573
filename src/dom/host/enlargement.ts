import { css } from 'lit';
import type { ReactiveController, ReactiveElement } from 'lit';
import { memoize } from '../../memoize.js';
import type { BaseElement } from '../base-element.js';
import { consume } from '../input/keys.js';
import { backgroundOf } from './background.js';
import { windowOf } from './window.js';

const styles = css`
  [data-enlarged] {
    position: fixed;
    inset: 0;
    z-index: 2147483647;
    box-sizing: border-box;
    width: 100%;
    padding: 2vmin 3vmin;
    border: 0;
    overflow: hidden;
    background: var(--backdrop);
    color: inherit;
  }
  [data-enlarged] > * {
    font-size: max(1.2 * var(--type), 2.8vmin);
  }
`;

/** Fills the screen with a figure and its controls; or the window, where the host forbids full screen. */
export class Enlargement implements ReactiveController {
  #open?: { frame: HTMLElement; placeholder: HTMLElement; listening: AbortController };
  readonly #host: ReactiveElement;

  constructor(host: BaseElement) {
    (this.#host = host).addController(this);
    host.addStyles(styles);
  }

  get active(): boolean {
    return !!this.#open;
  }

  /** It has to be called from a click or a key press. */
  enter(): void {
    if (this.#open) return;
    const host = this.#host;
    const frame = host.renderRoot.querySelector('figure')!;
    // It keeps the page behind from closing up, and so from losing its place.
    const placeholder = host.ownerDocument.createElement('div');
    Object.assign(placeholder.style, {
      width: `${frame.offsetWidth}px`,
      height: `${frame.offsetHeight}px`,
      maxWidth: '100%',
    });
    host.renderRoot.prepend(placeholder);
    frame.style.setProperty('--backdrop', backgroundOf(host));
    frame.toggleAttribute('data-enlarged', true);
    this.#open = { frame, placeholder, listening: this.#listen(frame) };
    host.requestUpdate();
    void this.#fillScreen(frame);
  }

  leave(): void {
    if (!this.#open) return;
    const { frame, placeholder, listening } = this.#open;
    this.#open = undefined;
    listening.abort();
    if (this.#isFullScreen) void this.#host.ownerDocument.exitFullscreen().catch(() => {});
    // The button that leads back is about to go.
    if (frame.matches(':focus-within'))
      frame.querySelector<HTMLElement>('[part=enlarge], summary')?.focus({ preventScroll: true });
    frame.removeAttribute('popover');
    frame.removeAttribute('data-enlarged');
    placeholder.remove();
    this.#host.requestUpdate();
  }

  /** Without a button, a reader who has no Escape key could not come back. */
  hostUpdated(): void {
    if (this.#open && !this.#open.frame.querySelector('[part=controls], [part=enlarge]')) this.leave();
  }

  hostDisconnected(): void {
    this.leave();
  }

  get #isFullScreen(): boolean {
    return !!this.#host.shadowRoot?.fullscreenElement;
  }

  async #fillScreen(frame: HTMLElement): Promise<void> {
    try {
      if (this.#host.ownerDocument.fullscreenEnabled) await frame.requestFullscreen();
    } catch {
      // The window will do.
    }
    if (!this.#open && this.#isFullScreen) await this.#host.ownerDocument.exitFullscreen();
    // A popover lies over the page even inside a slide that is scaled or clipped, where a fixed box would not.
    if (this.#open && !this.#isFullScreen && frame.showPopover) {
      frame.popover = 'manual';
      frame.showPopover();
    }
  }

  #listen(frame: HTMLElement): AbortController {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const view = windowOf(frame);
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== 'Escape' || frame.querySelector('details[open], .picked')) return;
      consume(event);
      this.leave();
    };
    view.addEventListener('keydown', onKey, options);
    // The second is reveal.js's.
    for (const type of ['beforeprint', 'slidechanged'])
      view.addEventListener(type, () => this.leave(), options);
    view.addEventListener(
      'fullscreenchange',
      () => this.#isFullScreen || frame.popover || this.leave(),
      options,
    );
    // The focus must not wander over a page that cannot be seen.
    view.addEventListener(
      'focusin',
      (event) => event.composedPath().includes(this.#host) || this.leave(),
      options,
    );
    return listening;
  }
}

/** The menu and the layer `enlarge` share it. */
export const enlargementOf = memoize((host: BaseElement) => new Enlargement(host));
