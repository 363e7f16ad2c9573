import type { ReactiveController, ReactiveElement } from 'lit';
import { hasSameEntries } from '../../geometry/vector.js';
import { NATURAL_SIZE } from '../../scene/scene.js';
import type { Size } from '../../scene/scene.js';
import { signal } from '../../signals.js';
import { schedulerOf } from '../scheduler/scheduler.js';
import { perWindow, windowOf } from './window.js';

/** The font size at which a pixel of the scene is one of the page. */
const BASE_FONT_SIZE = 16;

const controllers = new WeakMap<Element, SizeController>();

const observerOf = perWindow(
  (view) =>
    new view.ResizeObserver((entries) => {
      for (const controller of new Set(entries.map(({ target }) => controllers.get(target)!)))
        controller.measure();
    }),
);

/**
 * The size of a host's viewport, and how much its type is enlarged. New figures are measured together, so that they cost
 * one layout between them and draw once, at their real size.
 */
export class SizeController implements ReactiveController {
  /** In pixels of the scene. A hidden viewport keeps the size it had, or the natural one. */
  readonly size = signal<Size>(NATURAL_SIZE);
  isMeasured = false;
  /** Whether the size is still that of a placeholder. */
  isEstimate = false;
  /** Pixels of the page to one of the scene. */
  scale = 1;
  /** The viewport, and a ruler of one em in it, whose size tells when the type has changed. */
  #watched?: { viewport: Element; ruler: Element; observer: ResizeObserver };
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    if (this.#watched?.viewport.isConnected || !this.#host.isConnected) return;
    this.hostDisconnected();
    const viewport = this.#host.renderRoot.querySelector('.viewport');
    if (!viewport) return;
    const { ruler, observer } = (this.#watched = {
      viewport,
      ruler: viewport.querySelector('.unseen')!,
      observer: observerOf(viewport),
    });
    for (const element of [viewport, ruler]) {
      controllers.set(element, this);
      observer.observe(element);
    }
    if (!this.isEstimate) schedulerOf(this.#host).measureSoon(this);
  }

  hostDisconnected(): void {
    if (!this.#watched) return;
    const { viewport, ruler, observer } = this.#watched;
    for (const element of [viewport, ruler]) observer.unobserve(element);
    this.#watched = undefined;
  }

  measure(): void {
    if (!this.#watched) return;
    this.isEstimate = false;
    this.#takeSizeOf(this.#watched.viewport);
  }

  /** Lets the first drawing be made with no layout before it. The observer corrects the size before that is painted. */
  estimateBy(placeholder: Element): void {
    this.isEstimate = true;
    this.#takeSizeOf(placeholder);
  }

  /** For a print whose layout is not known yet. A drawing made for a wide window would shrink, and its type with it. */
  measureForPaper(): void {
    const frame = this.#watched?.viewport.closest('figure');
    frame?.style.setProperty('max-width', `${NATURAL_SIZE.width}px`);
    this.measure();
    frame?.style.removeProperty('max-width');
  }

  #takeSizeOf(box: Element): void {
    // Computed lengths are fractional and ignore CSS transforms; without a box they are no numbers.
    const style = windowOf(this.#host).getComputedStyle(box);
    const scale = parseFloat(style.fontSize) / BASE_FONT_SIZE || 1;
    const [width, height] = [style.width, style.height].map((length) => +length.replace('px', '') / scale);
    const isResized = width > 0 && height > 0 && !hasSameEntries({ width, height }, this.size.value);
    if (this.isMeasured && !isResized && scale === this.scale) return;
    if (isResized) this.size.value = { width, height };
    [this.isMeasured, this.scale] = [true, scale];
    this.#host.requestUpdate();
  }
}
