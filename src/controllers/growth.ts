import type { ReactiveController, ReactiveElement } from 'lit';
import { prefersReducedMotion } from './playback.js';

const DURATION = 600;

/** A value that eases from 0 to 1 once, for the level that the reader has just asked for. At rest it is 1. */
export class Growth implements ReactiveController {
  value = 1;
  #frame = 0;
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  start(): void {
    this.finish();
    if (prefersReducedMotion()) return;
    const started = performance.now();
    const advance = () => {
      const progress = Math.min((performance.now() - started) / DURATION, 1);
      this.value = progress ** 2 * (3 - 2 * progress);
      if (progress < 1) this.#frame = requestAnimationFrame(advance);
      this.#host.requestUpdate();
    };
    advance();
  }

  finish(): void {
    cancelAnimationFrame(this.#frame);
    this.value = 1;
  }

  hostDisconnected(): void {
    this.finish();
  }
}
